package dev.coplanar.filter.output.ci;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

class JunitXmlTest {

    private final String xml = SampleRun.render(CiFiles.JUNIT, SampleRun.outcomes());

    @Test
    void meetsSurefiresPublishedSchema() throws Exception {
        validate(xml);

        assertThatThrownBy(() -> validate(xml.replace(" time=\"0\"", ""))).hasMessageContaining("time");
    }

    @Test
    void hasACaseForEachCheckAndOneForASpecThatWasNotJudged() throws Exception {
        assertThat(read(xml, "concat(/*/@tests, ' ', /*/@failures, ' ', /*/@errors, ' ', /*/@skipped)"))
                .isEqualTo("6 2 1 1");
        assertThat(read(xml, "count(//testcase)")).isEqualTo("6");
        assertThat(read(xml, "//testcase[@classname='board/src/main/filters/tx lo µ'][@name='returnLoss']/failure"))
                .isEqualTo(
                        "board/src/main/filters/tx lo µ.yaml:7: returnLoss is 9.0 dB and must be ≥ 12.0 dB; try refining");
        assertThat(read(xml, "//testcase[@name='stopbands[1]']/failure")).startsWith("shared/process.yaml:7: ");
        assertThat(read(xml, "//testcase[@name='stopbands[0]']/system-out")).contains("marginal");
        assertThat(read(xml, "//testcase[skipped]/system-err"))
                .endsWith("line.yaml:2: the substrate is too thick; thin it");
    }

    @Test
    void anInvalidSpecIsAnErrorWithEveryFault() throws Exception {
        assertThat(read(xml, "//testcase[@name='spec']/error")).isEqualTo("""
                board/src/main/filters/slip.yaml:3: `substrate.thickness: 25` has no unit; write `25 mil`
                board/src/main/filters/slip.yaml:5: board/src/main/filters/gone.yaml is missing; restore it""");
    }

    @Test
    void markupStaysText() throws Exception {
        String marked = SampleRun.render(CiFiles.JUNIT, SampleRun.marked(SampleRun.MARKUP));

        validate(marked);
        assertThat(read(marked, "//failure")).contains(SampleRun.MARKUP.replaceAll("[\u0001\n]", " "));
    }

    private static void validate(String text) throws SAXException, IOException {
        SchemaFactory.newDefaultInstance()
                .newSchema(JunitXmlTest.class.getResource("/resources/xsd/surefire-test-report.xsd"))
                .newValidator()
                .validate(new StreamSource(new StringReader(text)));
    }

    private static String read(String text, String path) throws XPathExpressionException {
        return XPathFactory.newDefaultInstance().newXPath().evaluate(path, new InputSource(new StringReader(text)));
    }
}

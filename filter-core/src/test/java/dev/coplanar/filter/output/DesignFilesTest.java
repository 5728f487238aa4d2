package dev.coplanar.filter.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Named.named;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.output.report.SampleDesign;
import dev.coplanar.filter.spec.GivenQ;
import dev.coplanar.filter.spec.MaterialNote;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;

class DesignFilesTest {
    static Stream<Named<SampleDesign>> designs() {
        SampleDesign lossless = SampleDesign.ofOrder(2);
        lossless.q = new QualityFactor(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        lossless.stackup = new Stackup(
                List.of(new Layer(3.9, 0, 1e-6), new Layer(11.7, 0, 5e-4)), Metal.perfect(0), OptionalDouble.of(3e-3));
        SampleDesign given = SampleDesign.ofOrder(3).withExcessLoss(3, 3.5);
        given.givenQ = Optional.of(new GivenQ(List.of(190.0, 75.0, 75.0, 190.0), OptionalDouble.empty()));
        SampleDesign mismatched = SampleDesign.drawn(Pattern.of(new SimpleGap(1e-4)));
        mismatched.ideal = SampleDesign.ofOrder(3).ideal;
        return Stream.of(
                named("one pole", SampleDesign.ofOrder(1)),
                named("fifteen poles", SampleDesign.ofOrder(15).withExcessLoss(9, 8)),
                named("refined", SampleDesign.ofOrder(3).refined(true).withReturnLoss(12, 14, 0.1, Optional.empty())),
                named("lossless, on layers, under a lid", lossless),
                named("given Q", given),
                named("fewer gaps than the response wants", mismatched),
                named("one gap", SampleDesign.drawn(Pattern.of(new FingerGap(13, 2e-5, 0, Side.RIGHT)))),
                named("plain line", SampleDesign.drawn(Pattern.of(List.of(), List.of(5e-3)))));
    }

    @ParameterizedTest
    @MethodSource("designs")
    void everyKindOfDesignGivesAllFilesWithOnlyRealNumbers(SampleDesign sample) throws Exception {
        Map<String, byte[]> files = Rendered.files("sample", sample.verdict());

        assertThat(files.keySet()).isSubsetOf(OutputNames.EXPORTED_PATHS);
        assertThat(files.keySet().stream()
                        .map(path -> path.replaceFirst("/.*", ""))
                        .distinct())
                .containsExactlyElementsOf(OutputNames.OF_A_DESIGN);
        assertThat(xml(files.get("layout.svg")).getElementsByTagName("polygon").getLength())
                .isGreaterThan(3);
        assertThat(files.values())
                .allSatisfy(bytes -> assertThat(new String(bytes, UTF_8))
                        .doesNotContain("NaN", "Infinity", "undefined", "private-folder"));
    }

    @Test
    void bytesDoNotDependOnTheLocale() {
        SampleDesign sample = SampleDesign.ofOrder(3).refined(true).withExcessLoss(1.4, 1.1);
        Map<String, byte[]> expected = Rendered.files("filter", sample.verdict());
        Locale original = Locale.getDefault();
        try {
            for (String language : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(language));
                assertThat(Rendered.files("filter", sample.verdict())).containsExactlyEntriesOf(expected);
            }
        } finally {
            Locale.setDefault(original);
        }
    }

    @Test
    void textFromASpecStaysText() throws Exception {
        String text = "</title><b onclick=\"x\">滤波器 & 100%s\n\u0001# Hz";
        SampleDesign sample = SampleDesign.ofOrder(3).withReturnLoss(12, 11, 0.1, Optional.of(text));
        sample.material = new MaterialNote(text, text, MaterialNote.Use.METAL);
        sample.warnings.add(SampleDesign.SOURCE.fault("limits", text, text));

        Map<String, byte[]> files = Rendered.files(text, sample.verdict());

        assertThat(new String(files.get("report.html"), UTF_8))
                .doesNotContain("<b ")
                .contains("&lt;b onclick", "滤波器");
        assertThat(xml(files.get("layout.svg"))
                        .getElementsByTagName("title")
                        .item(0)
                        .getTextContent())
                .isEqualTo("</title><b onclick=\"x\">滤波器 & 100%s  # Hz");
        assertThat(new String(files.get("response.s2p"), UTF_8)).doesNotContain("onclick");
        assertThat(new String(files.get("fabrication.html"), UTF_8))
                .doesNotContain("<b ")
                .contains("&lt;b onclick");
        assertThat(new ObjectMapper()
                        .readTree(files.get("gerber/layout-job.gbrjob"))
                        .at("/GeneralSpecs/Notes")
                        .asText())
                .startsWith("DO NOT FABRICATE. The design fails returnLoss.")
                .contains("</title><b onclick=\"x\">滤波器 & 100%s  # Hz");
    }

    private static Document xml(byte[] bytes) throws Exception {
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(bytes));
    }
}

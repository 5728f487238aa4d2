package dev.coplanar.filter.run;

import static dev.coplanar.filter.run.AwkwardProject.FAILING;
import static dev.coplanar.filter.run.AwkwardProject.FRAGMENT;
import static dev.coplanar.filter.run.AwkwardProject.INVALID;
import static dev.coplanar.filter.run.AwkwardProject.MEASURED;
import static dev.coplanar.filter.run.AwkwardProject.MEASUREMENT;
import static dev.coplanar.filter.run.AwkwardProject.PASSING;
import static dev.coplanar.filter.run.AwkwardProject.PLAIN;
import static dev.coplanar.filter.run.AwkwardProject.TABLE;
import static dev.coplanar.filter.run.AwkwardProject.TABLED;
import static dev.coplanar.filter.run.AwkwardProject.TEXT;
import static dev.coplanar.filter.run.AwkwardProject.TEXT_ON_A_LINE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.coplanar.filter.extension.DesignCheck;
import dev.coplanar.filter.extension.MaterialLibrary;
import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.PathText;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.io.StringReader;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.yaml.snakeyaml.Yaml;

/** Parses what the goals make of {@link AwkwardProject} in the POSIX locale. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "no file can have such a name there")
class AwkwardTextTest {
    private static final String ACTIVE = "(?s).*[\\p{Cc}\\u2028\\u202E&&[^\\n]].*";

    @TempDir
    static Path root;

    private static AwkwardProject project;

    @BeforeAll
    static void buildInTwoLocales() throws Exception {
        Path services = Files.createDirectories(root.resolve("extensions/META-INF/services"));
        Files.writeString(services.resolve(MaterialLibrary.class.getName()), AwkwardProject.Library.class.getName());
        Files.writeString(services.resolve(DesignCheck.class.getName()), AwkwardProject.Rule.class.getName());
        for (Process build : List.of(start("POSIX"), start("C.UTF-8"))) {
            assertThat(new String(build.getInputStream().readAllBytes(), UTF_8)).doesNotContain("Exception");
            assertThat(build.waitFor()).isZero();
        }
        project = new AwkwardProject(root.resolve("POSIX"));
    }

    private static Process start(String locale) throws IOException {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path") + File.pathSeparator + root.resolve("extensions"),
                AwkwardProject.class.getName(),
                root.resolve(locale).toString());
        java.environment().put("LC_ALL", locale);
        return java.redirectErrorStream(true).start();
    }

    @Test
    void theFilesAreTheSameInEitherLocale() throws IOException {
        AwkwardProject other = new AwkwardProject(root.resolve("C.UTF-8"));

        assertThat(OutputTree.of(project.output(""))).isEqualTo(OutputTree.of(other.output("")));
        assertThat(OutputTree.of(project.spec(""))).isEqualTo(OutputTree.of(other.spec("")));
    }

    @Test
    void aSecondBuildFindsAllUpToDate() throws IOException {
        assertThat(log("again"))
                .filteredOn(line -> line.endsWith(": up to date"))
                .hasSize(5);
    }

    @Test
    void noLineOfTheLogIsForged() throws IOException {
        for (String step : List.of("lock", "generate", "again", "curves")) {
            assertThat(log(step))
                    .isNotEmpty()
                    .allMatch(line -> line.matches("(INFO|WARNING|ERROR|FAILURE|MARKER) .*") && !line.matches(ACTIVE))
                    .noneMatch(line -> line.contains("##[") && !line.startsWith("MARKER"));
        }
        assertThat(log("generate"))
                .contains("FAILURE 1 spec is invalid or cannot be designed: " + InertLog.line(INVALID)
                        + "; 1 spec breaks its limits: " + InertLog.line(FAILING));
    }

    @Test
    void noPageGainsAnElementOrHoldsAControlCharacter() throws IOException {
        try (Stream<Path> files = Files.walk(project.output(""))) {
            List<Path> pages =
                    files.filter(file -> file.toString().endsWith(".html")).toList();

            assertThat(pages).hasSize(11).allSatisfy(file -> {
                String page = Files.readString(file);
                assertThat(Jsoup.parse(page).select("#x")).isEmpty();
                assertThat(page).doesNotMatch(ACTIVE);
            });
        }
    }

    @Test
    void thePagesShowEachTextAsItWasWritten() throws IOException {
        for (String file : List.of("report.html", "fabrication.html", "curves.html")) {
            Document page = page(PASSING + "/" + file);
            assertThat(page.expectFirst("h1").wholeText()).isEqualTo(InertText.lines(PASSING));
            assertThat(page.expectFirst(".description").wholeText()).isEqualTo(InertText.lines(TEXT));
        }
        assertThat(page(PASSING + "/report.html").select("li").eachText())
                .anyMatch(item -> item.startsWith(words(TEXT) + ": " + words(TEXT)));
        assertThat(page(FAILING + "/report.html").select(".checks").text())
                .contains(FRAGMENT + ":", words(TEXT), "<b>|*");
        assertThat(page(MEASURED + "/report.html")
                        .select("h2 code, .description")
                        .eachText())
                .containsExactly(words(TEXT), words(MEASUREMENT));
        assertThat(page(TABLED + "/report.html").select("code").eachText()).contains(words(TABLE));
    }

    @Test
    void theIndexLeadsToEveryReport() throws IOException {
        Document index = page("index.html");
        URI base = project.output("index.html").toUri();

        assertThat(index.select("a").eachAttr("href"))
                .map(link -> base.resolve(link).getPath())
                .containsExactlyInAnyOrderElementsOf(Stream.of(PLAIN, PASSING, FAILING, TABLED, MEASURED)
                        .map(name -> PathText.of(project.output(name + "/report.html")))
                        .toList());
        assertThat(index.select(".description").eachText()).containsOnly("plain", words(TEXT));
        assertThat(index.select("tr.invalid").text()).contains(words(INVALID), "<b id=\"x\">`");
    }

    @Test
    void theDrawingHasATitleAndADescription() throws Exception {
        assertThat(xml(PASSING + "/layout.svg", "title")).containsExactly(InertText.line(PASSING));
        assertThat(xml(PASSING + "/layout.svg", "desc")).containsExactly(InertText.lines(TEXT));
        assertThat(xml(PASSING + "/layout.svg", "*")).hasSameSizeAs(xml(PLAIN + "/layout.svg", "*"));
    }

    @Test
    void junitHasOneLineForEachFinding() throws Exception {
        assertThat(xml("junit.xml", "failure"))
                .hasSize(2)
                .allMatch(text -> text.lines().count() == 1 && !text.matches(ACTIVE))
                .anyMatch(text -> text.startsWith("φίλτρα/" + FRAGMENT + ":"))
                .anyMatch(text -> words(text).contains(words(TEXT)));
        assertThat(xml("junit.xml", "error"))
                .singleElement()
                .asString()
                .startsWith("φίλτρα/" + InertText.line(INVALID));
    }

    @Test
    void sarifLeadsToEachFileAndHasNoLinkOrPlaceholder() throws IOException {
        URI base = project.file("").toUri();
        JsonNode results = json("results.sarif").at("/runs/0/results");

        assertThat(results.findValuesAsText("uri"))
                .map(uri -> base.resolve(uri).getPath())
                .containsOnly(Stream.of(FAILING + ".yaml", INVALID + ".yaml", TABLED + ".yaml", FRAGMENT)
                        .map(name -> PathText.of(project.spec(name)))
                        .toArray(String[]::new));
        assertThat(results.findValuesAsText("text"))
                .noneMatch(text -> text.matches(ACTIVE + "|.*(\n|[^\\\\]]\\(|[^{]\\{0).*"))
                .map(text -> text.replaceAll("\\\\(.)", "$1").replace("{{", "{").replace("}}", "}"))
                .anyMatch(text ->
                        text.startsWith(InertText.line(FAILING)) && words(text).contains(words(TEXT)));
    }

    @Test
    void theSummaryHasOnlyItsOwnMarkup() throws IOException {
        List<Extension> tables = List.of(TablesExtension.create());
        Document summary = Jsoup.parse(HtmlRenderer.builder()
                .extensions(tables)
                .build()
                .render(Parser.builder().extensions(tables).build().parse(text("summary.md"))));

        assertThat(summary.select("body *"))
                .map(Element::tagName)
                .isSubsetOf("h2", "h3", "ul", "li", "code", "strong", "table", "thead", "tbody", "tr", "th", "td");
        assertThat(summary.expectFirst("table").select("td:first-child").eachText())
                .containsExactlyInAnyOrderElementsOf(Stream.of(PLAIN, PASSING, FAILING, INVALID, TABLED, MEASURED)
                        .map(AwkwardTextTest::words)
                        .toList());
        assertThat(text("summary.md")).doesNotMatch(ACTIVE);
    }

    @Test
    void jsonHoldsTheTexts() throws IOException {
        assertThat(json(PASSING + "/design.json").get("description").asText()).isEqualTo(TEXT);
        assertThat(json(MEASURED + "/design.json").at("/measurements/0/file").asText())
                .isEqualTo(MEASUREMENT);
        assertThat(json(FAILING + "/design.json").at("/checks/0/specFile").asText())
                .isEqualTo(FRAGMENT);
        assertThat(json(TABLED + "/design.json").has("description")).isFalse();
        assertThat(json(PASSING + "/gerber/layout-job.gbrjob")
                        .at("/GeneralSpecs/Notes")
                        .asText())
                .contains("Materials: " + TEXT_ON_A_LINE)
                .endsWith("Description: " + TEXT_ON_A_LINE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"layout.dxf", "gerber/layout-PTH.drl", "response.s2p", "openems.py"})
    void someFilesHoldNoTextOfASpec(String file) throws IOException {
        assertThat(text(PASSING + "/" + file)).isEqualTo(text(PLAIN + "/" + file));
    }

    @Test
    void aGerberLayerDiffersOnlyInItsComment() throws IOException {
        String[] blocks = text(PASSING + "/gerber/layout-F_Cu.gbr").split("\\*", 2);

        assertThat(blocks[0]).matches("G04 Coplanar filter [\\w.-]{1,64}");
        assertThat(blocks[1]).isEqualTo(text(PLAIN + "/gerber/layout-F_Cu.gbr").split("\\*", 2)[1]);
    }

    @Test
    void theMaskDiffersOnlyInItsNames() throws IOException {
        List<String> records = gdsRecords(PASSING);
        records.removeAll(gdsRecords(PLAIN));

        assertThat(records).hasSize(2).allMatch(name -> name.matches("[\2\6]\6\\w{32}"));
    }

    @Test
    void theFootprintDiffersOnlyInItsStrings() throws IOException {
        List<String> tokens = footprintTokens(PASSING);
        List<String> plain = footprintTokens(PLAIN);
        assertThat(tokens).hasSameSizeAs(plain);
        tokens.removeAll(plain);

        assertThat(tokens).hasSize(3);
        assertThat(tokens.get(0)).matches("[\\p{L}\\w.-]+").contains("滤波器").isEqualTo(tokens.get(2));
        assertThat(tokens.get(1)).endsWith(TEXT_ON_A_LINE.replace("${", "$ {"));
    }

    @Test
    void theTableOfCurvesHoldsNoFormula() throws IOException {
        assertThat(CsvReader.builder().ofCsvRecord(text(PASSING + "/curves.csv")).stream()
                        .flatMap(row -> row.getFields().stream()))
                .isNotEmpty()
                .allMatch(cell -> cell.matches("|-?[\\d.]+|[a-zA-Z][\\w ()]*"));
    }

    @Test
    void theZipHoldsOnlyOurNames() throws IOException {
        assertThat(zipEntries(PASSING)).contains("layout.gds").isEqualTo(zipEntries(PLAIN));
    }

    @Test
    void theLockFileKeepsTheMaterialAndHolds() throws IOException {
        String lock = Files.readString(project.spec(PASSING + ".lock"));
        Map<String, Map<String, Map<String, Object>>> keys = new Yaml().load(lock);

        assertThat(keys.get("inputs").get("substrate")).containsEntry("material", TEXT);
        assertThat(lock).doesNotMatch(ACTIVE);
        assertThat(json(PASSING + "/design.json").at("/lock/file").asText())
                .isEqualTo(PASSING.substring(PASSING.indexOf('/') + 1) + ".lock");
    }

    /** As a browser lays it out. */
    private static String words(String text) {
        return InertText.line(text).replaceAll(" +", " ");
    }

    private static List<String> log(String step) throws IOException {
        return Files.readAllLines(project.file(step));
    }

    private static String text(String output) throws IOException {
        return Files.readString(project.output(output));
    }

    private static Document page(String output) throws IOException {
        return Jsoup.parse(text(output));
    }

    private static JsonNode json(String output) throws IOException {
        return new ObjectMapper().readTree(text(output));
    }

    /** The text in each element of a name. */
    private static List<String> xml(String output, String name) throws Exception {
        NodeList elements = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Files.readAllBytes(project.output(output))))
                .getElementsByTagName(name);
        return IntStream.range(0, elements.getLength())
                .mapToObj(elements::item)
                .map(Node::getTextContent)
                .toList();
    }

    /** Each without its length, as a character for each byte. */
    private static List<String> gdsRecords(String spec) throws IOException {
        String stream = Files.readString(project.output(spec + "/layout.gds"), StandardCharsets.ISO_8859_1);
        List<String> records = new ArrayList<>();
        int start = 0;
        while (start < stream.length()) {
            int end = start + 256 * stream.charAt(start) + stream.charAt(start + 1);
            records.add(stream.substring(start + 2, end));
            start = end;
        }
        return records;
    }

    private static List<String> footprintTokens(String spec) throws IOException {
        StreamTokenizer reader = new StreamTokenizer(new StringReader(text(spec + "/layout.kicad_mod")));
        reader.resetSyntax();
        reader.whitespaceChars(0, ' ');
        reader.wordChars('*', '~');
        reader.quoteChar('"');
        List<String> tokens = new ArrayList<>();
        while (reader.nextToken() != StreamTokenizer.TT_EOF) {
            tokens.add(reader.sval == null ? Character.toString(reader.ttype) : reader.sval);
        }
        return tokens;
    }

    private static List<String> zipEntries(String spec) throws IOException {
        List<String> names = new ArrayList<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(project.output(spec + "/fabrication.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                names.add(entry.getName());
            }
        }
        return names;
    }
}

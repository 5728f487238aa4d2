package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.support.text.Decimals;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A requirement through the cache, the lock and the pages, with the real solver. */
class SearchedBuildTest {
    private static final String SPEC = """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.4 mm}
            process: thin film
            accuracy: draft
            limits:
              passband: [9.8 GHz, 10.2 GHz]
              insertionLoss: 2.2 dB
              returnLoss: 14 dB
              stopbands: [{from: 11.5 GHz, to: 12 GHz, attenuation: 6 dB}]
            """;

    private static final String STRICTER = SPEC.replace("attenuation: 6 dB", "attenuation: 28 dB");

    @TempDir
    Path root;

    private Bench bench() {
        return new Bench(root);
    }

    private Bench built(String yaml, boolean passes) throws IOException {
        Bench bench = bench();
        bench.put("specs/f.yaml", yaml);
        assertThat(bench.generate(bench.settings("specs")).failure().isEmpty())
                .as(bench.said())
                .isEqualTo(passes);
        return bench;
    }

    private JsonNode json() throws IOException {
        return new ObjectMapper().readTree(bench().out("f/design.json").toFile());
    }

    private byte[] mask() throws IOException {
        return Files.readAllBytes(bench().out("f/layout.gds"));
    }

    @Test
    void theCacheSeesTheLimitsAndNotTheWording() throws IOException {
        assertThat(built(SPEC, true).said()).contains("searching for the best margin", "f: chose order 2");
        JsonNode first = json();

        assertThat(built(SPEC + "# reworded\n", true).said())
                .contains("the cache has this design")
                .doesNotContain("searching");
        assertThat(json()).isEqualTo(first);

        assertThat(built(STRICTER, true).said()).contains("searching");
        assertThat(json().at("/search/chosen/order").intValue()).isGreaterThan(2);
    }

    @Test
    void aLockedMaskIsOnlyJudgedAgain() throws IOException {
        Bench bench = built(SPEC, true);
        byte[] searched = mask();
        JsonNode found = json();

        assertThat(Goals.lock(bench.settings("specs"), bench.log).failure()).isEmpty();
        assertThat(built(SPEC, true).said()).doesNotContain("searching");
        assertThat(mask()).isEqualTo(searched);
        assertThat(json().at("/search/chosen")).isEqualTo(found.at("/search/chosen"));
        assertThat(json().at("/checks/0/value").doubleValue())
                .isCloseTo(found.at("/checks/0/value").doubleValue(), within(0.01));

        for (String changed : List.of(STRICTER, SPEC.replace("9.8 GHz", "9.3 GHz"))) {
            assertThat(built(changed, false).said())
                    .contains("search again with")
                    .doesNotContain("searching");
            assertThat(mask()).isEqualTo(searched);
        }
        assertThat(built(SPEC + "optimize: loss\n", false).said()).contains("`optimize`", "lock");
    }

    /** The file holds its mask's fingerprint, and a build that draws another one fails. */
    @Test
    void aStoredLockOfASearchStillOpens() throws IOException {
        bench().put("specs/f.lock", Files.readString(Path.of("src/test/resources/searched.lock")));

        assertThat(built(SPEC, true).said()).doesNotContain("searching");
        assertThat(json().at("/search/chosen/order").intValue()).isEqualTo(2);
    }

    @Test
    void thePagesShowTheChoiceAndCompareTheSpecs() throws IOException {
        bench().put("specs/g.yaml", SPEC.replace("2.2 dB", "0.05 dB"));
        Bench bench = built(SPEC, false);

        assertThat(Jsoup.parse(bench.out("f/report.html")).text())
                .contains("Why this design", "chosen", "With one resonator fewer");
        assertThat(Jsoup.parse(bench.out("g/report.html")).text())
                .contains("Why nothing passes", "ease limits.insertionLoss to");
        Document index = Jsoup.parse(bench.out("index.html"));
        assertThat(index.select("h2:contains(Side by side) + * tbody tr")
                        .first()
                        .text())
                .contains(
                        Decimals.fixed(json().at("/checks/0/value").doubleValue(), 2),
                        Decimals.significant(json().at("/lengthMm").doubleValue(), 3));
        assertThat(index.select("svg > title:contains(S21 of 2 specs)")).hasSize(1);
    }

    @Test
    void aSteppedFilterIsLockedWithItsSectionsAndHasAYield() throws IOException {
        String yaml = SPEC.replace("2.2 dB", "3 dB")
                + "response: {resonators: stepped}\ntolerances: {etch: 1 um, permittivity: 0.3 %}\n";
        Bench bench = built(yaml, true);
        byte[] searched = mask();
        JsonNode found = json();

        assertThat(Goals.lock(bench.settings("specs"), bench.log).failure()).isEmpty();

        assertThat(Files.readString(root.resolve("specs/f.lock")))
                .contains("formatVersion: 4", "resonators: stepped", "type: strap");
        assertThat(built(yaml, true).said()).doesNotContain("searching");
        assertThat(mask()).isEqualTo(searched);
        assertThat(json().at("/geometry/sections/0/1/widthMm").doubleValue()).isBetween(0.0, 0.1);
        assertThat(json().at("/search/chosen")).isEqualTo(found.at("/search/chosen"));
        assertThat(json().has("yield")).isTrue();
        assertThat(Files.readString(bench().out("f/report.html"))).contains("The next passband lies near");
        assertThat(built(yaml.replace("stepped", "quarterWave"), false).said()).contains("resonators", "lock");
    }
}

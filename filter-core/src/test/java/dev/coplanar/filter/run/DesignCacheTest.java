package dev.coplanar.filter.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.spec.file.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which edits of a spec keep its stored design. */
class DesignCacheTest {

    private static final String SPEC = """
            response: {ripple: 0.2 dB, center: 10 GHz, bandwidth: 10 %}
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: perfect}
            sweep: {from: 8 GHz, to: 14 GHz}
            limits:
              returnLoss: 12 dB
              stopbands: [{from: 12 GHz, to: 13 GHz, attenuation: 25 dB}]
            """;

    @TempDir
    Path root;

    @ParameterizedTest(name = "{3}")
    @CsvSource(delimiter = '|', textBlock = """
            returnLoss: 12 dB | excessLoss: 1 dB  | true  | another limit
            returnLoss: 12 dB | yield: 90 %       | true  | a limit that brings tolerances
            25 dB             | 26 dB             | true  | an attenuation that the same order meets
            from: 12 GHz      | from: 12.1 GHz    | true  | a stopband's inner edge
            25 mil            | 0.635 mm          | true  | the same value in other words
            25 dB             | 50 dB             | false | an attenuation that needs a higher order
            to: 13 GHz        | to: 15 GHz        | false | a stopband that widens the band
            to: 13 GHz        | to: 13.5 GHz      | false | the highest frequency judged, which warnings name
            25 mil            | 25.001 mil        | false | a design input
            """)
    void onlyWhatReachesTheDesignChangesItsKey(String before, String after, boolean kept, String edit)
            throws IOException {
        assertThat(key("a.yaml", SPEC).equals(key("b.yaml", "# moved\n" + SPEC.replace(before, after))))
                .as(edit)
                .isEqualTo(kept);
    }

    @Test
    void aGapTableCountsByItsRowsAndNotItsFolder() throws IOException {
        String spec = Files.readString(Path.of("../src/main/filters/gap-table.yaml"));
        String table = Files.readString(Path.of("../src/main/filters/gap-table.csv"));
        Files.writeString(root.resolve("gap-table.csv"), table);
        String here = key("a.yaml", spec);
        assertThat(here).isEqualTo(DesignCache.key(SpecReader.read(Path.of("../src/main/filters/gap-table.yaml"))));

        Files.writeString(root.resolve("gap-table.csv"), table.replace("161.4", "161.5"));

        assertThat(key("a.yaml", spec)).isNotEqualTo(here);
    }

    @Test
    void everyKindOfSpecHasAKey() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("../src/main/filters"))) {
            List<String> keys = files.filter(file -> file.toString().endsWith(".yaml"))
                    .map(file -> DesignCache.key(SpecReader.read(file)))
                    .toList();
            assertThat(keys).hasSizeGreaterThan(10).doesNotHaveDuplicates();
        }
    }

    private String key(String name, String text) throws IOException {
        return DesignCache.key(SpecReader.read(Files.writeString(root.resolve(name), text)));
    }
}

package dev.coplanar.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.run.folder.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''           | ''         | rx.yaml rx/if.yaml rx/old/if.yml tx/lo.v2.yaml
            *.yaml       | ''         | rx.yaml
            rx/          | ''         | rx/if.yaml rx/old/if.yml
            rx/**        | ''         | rx/if.yaml rx/old/if.yml
            rx\\if       | ''         | rx/if.yaml
            **/if        | **/old/**  | rx/if.yaml
            rx, tx/lo.v? | ''         | rx.yaml tx/lo.v2.yaml
            ''           | rx/**      | rx.yaml tx/lo.v2.yaml
            RX           | ''         | ''
            """)
    void choosesByPatterns(String includes, String excludes, String chosen) {
        Selection selection = Patterns.selection(listed(includes), listed(excludes));

        assertThat(String.join(
                        " ",
                        Stream.of("rx.yaml", "rx/if.yaml", "rx/old/if.yml", "tx/lo.v2.yaml")
                                .filter(selection::takes)
                                .toList()))
                .isEqualTo(chosen);
    }

    private static List<String> listed(String patterns) {
        return Arrays.asList(patterns.split(",", -1));
    }
}

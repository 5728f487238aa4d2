package dev.coplanar.filter.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.extremes.Ending;
import dev.coplanar.filter.extremes.SmallHeap;
import dev.coplanar.filter.extremes.StatedLimits;
import dev.coplanar.filter.extremes.Trial;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
    @TestFactory
    Stream<DynamicTest> justPastALimitASpecIsRefusedInASmallHeap(@TempDir Path directory) throws Exception {
        List<Trial> trials = Stream.of(
                        StatedLimits.all().stream().map(StatedLimits.Limit::past),
                        StatedLimits.together().stream()
                                .filter(trial -> !trial.refusal().isEmpty()),
                        StatedLimits.bombs().stream(),
                        StatedLimits.pastTheRest().stream())
                .flatMap(part -> part)
                .toList();
        List<Ending> endings = SmallHeap.run(trials, directory);

        return IntStream.range(0, trials.size())
                .mapToObj(index -> DynamicTest.dynamicTest(trials.get(index).name(), () -> {
                    assertThat(endings.get(index).defects()).isEmpty();
                    assertThat(endings.get(index).errors())
                            .first()
                            .asString()
                            .containsPattern(trials.get(index).refusal());
                }));
    }
}

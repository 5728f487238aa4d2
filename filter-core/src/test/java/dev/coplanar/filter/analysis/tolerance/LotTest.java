package dev.coplanar.filter.analysis.tolerance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.spec.Tolerances;
import dev.coplanar.filter.spec.Tolerances.Cause;
import dev.coplanar.filter.spec.Tolerances.Distribution;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LotTest {
    /** Cutting a normal distribution at three standard deviations leaves 0.9866 of its spread. */
    @ParameterizedTest
    @CsvSource({"NORMAL, 0.3289", "UNIFORM, 0.5774"})
    void causesAreIndependentAndStayWithinTheirTolerances(Distribution distribution, double spread) {
        List<Deviation> lot = draw(distribution, 100_000, 1);
        double[] etch = shares(lot, Cause.ETCH);

        assertThat(StatUtils.mean(etch)).isCloseTo(0, within(0.01));
        assertThat(Math.sqrt(StatUtils.variance(etch))).isCloseTo(spread, within(0.005));
        assertThat(StatUtils.min(etch)).isBetween(-1.0, -0.95);
        assertThat(StatUtils.max(etch)).isBetween(0.95, 1.0);
        assertThat(new PearsonsCorrelation().correlation(etch, shares(lot, Cause.PERMITTIVITY)))
                .isCloseTo(0, within(0.03));
    }

    @Test
    void theSeedAloneChoosesTheSamples() {
        List<Deviation> lot = draw(Distribution.NORMAL, 20, 1);

        assertThat(draw(Distribution.NORMAL, 40, 1)).startsWith(lot.toArray(Deviation[]::new));
        assertThat(draw(Distribution.NORMAL, 20, 2)).doesNotContainAnyElementsOf(lot);
    }

    private static List<Deviation> draw(Distribution distribution, int samples, int seed) {
        return Lot.draw(new Tolerances(List.of(), distribution, samples, seed));
    }

    private static double[] shares(List<Deviation> lot, Cause cause) {
        return lot.stream().mapToDouble(sample -> sample.share(cause)).toArray();
    }
}

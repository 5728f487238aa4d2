package dev.coplanar.filter.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.LadderResponse;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.synthesis.Arrangement;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import dev.coplanar.filter.synthesis.Topology;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChosenResponseTest {
    private static final Band SWEPT = new Band(7e9, 14e9);
    private static final Band JUDGED = Band.around(10e9, 0.05);
    private static final Prototype SHAPE = new Prototype(Prototype.Type.CHEBYSHEV, 3, Prototype.complementDb(20));
    private static final IdealFilter WIDER = new IdealFilter(SHAPE, Band.around(10e9, 0.08));
    private static final Response FILTER = new LadderResponse(WIDER, Double.POSITIVE_INFINITY, SWEPT);

    @Test
    void aFilterIsNamedByItsWholeMatchedBand() {
        IdealFilter named = ChosenResponse.of(FILTER, JUDGED, new Arrangement(Topology.HALF_WAVE, 3, true));

        assertThat(named.prototype().returnLossDb()).isCloseTo(20, within(0.11));
        assertThat(named.passband().fractionalWidth()).isCloseTo(0.08, withinPercentage(0.5));
        assertThat(named.centerHz()).isCloseTo(10e9, withinPercentage(0.02));
    }

    @ParameterizedTest
    @CsvSource({"8.5e9, 1, true", "11.5e9, 1, true", "11.5e9, 0.1, false"})
    void aSecondPassbandIsSpuriousAndAFaintOneIsNot(double secondHz, double amplitude, boolean isSpurious) {
        Response second = new LadderResponse(
                new IdealFilter(SHAPE, Band.around(secondHz, 0.02)), Double.POSITIVE_INFINITY, SWEPT);
        Response both = new Response() {
            @Override
            public Band band() {
                return SWEPT;
            }

            @Override
            public TwoPort at(double frequencyHz) {
                return FILTER.at(frequencyHz).plus(second.at(frequencyHz), amplitude);
            }

            @Override
            public double[] resolvingFrequenciesHz(Band part) {
                return second.resolvingFrequenciesHz(part);
            }
        };

        assertThat(Skirts.haveSpuriousPeak(FILTER, JUDGED)).isFalse();
        assertThat(Skirts.haveSpuriousPeak(both, JUDGED)).isEqualTo(isSpurious);
    }
}

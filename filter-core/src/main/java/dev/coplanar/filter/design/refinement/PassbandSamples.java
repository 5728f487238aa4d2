package dev.coplanar.filter.design.refinement;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The frequencies at which refinement reads a filter: over the passband, closer towards its edges, and the skirts. */
final class PassbandSamples {
    private static final int SAMPLES_PER_RIPPLE = 6;
    private static final int SKIRT_SAMPLES = 4;
    private static final double SKIRT_REACH = 1.4;

    /** The band that is solved ends this factor away from the centre, at most. */
    private static final double FARTHEST_RATIO = 1.5;

    private final IdealFilter ideal;
    private final int order;
    private final double[] omegas;
    private final double[] frequenciesHz;

    PassbandSamples(IdealFilter ideal) {
        this.ideal = ideal;
        this.order = ideal.order();
        double width = ideal.passband().fractionalWidth();
        double farthest = Math.min(
                SKIRT_REACH * Math.max(1, ideal.prototype().halfPowerOmega()),
                Math.max(1.1, (FARTHEST_RATIO - 1 / FARTHEST_RATIO) / width));
        int steps = SAMPLES_PER_RIPPLE * order;
        omegas = IntStream.rangeClosed(-SKIRT_SAMPLES, steps + SKIRT_SAMPLES)
                .mapToDouble(step -> {
                    int beyond = Math.max(0, Math.max(-step, step - steps));
                    double inside = -Math.cos(Math.PI * Math.max(0, Math.min(steps, step)) / steps);
                    return inside * Math.pow(farthest, (double) beyond / SKIRT_SAMPLES);
                })
                .toArray();
        frequenciesHz = Arrays.stream(omegas)
                .map(omega -> Band.around(ideal.centerHz(), omega * width).toHz())
                .toArray();
    }

    Band band() {
        return new Band(frequenciesHz[0], frequenciesHz[frequenciesHz.length - 1]);
    }

    List<Chain> chains(ChainModel model) {
        return Arrays.stream(frequenciesHz).mapToObj(model::at).toList();
    }

    /** The prototype's frequency. */
    double omega(int sample) {
        return omegas[sample];
    }

    /** The order + 1 samples at which a Chebyshev response has its ripple peaks. */
    int[] peaks() {
        return IntStream.rangeClosed(0, order).map(PassbandSamples::sampleOf).toArray();
    }

    /** From edge to edge. */
    int[] inside() {
        return IntStream.rangeClosed(sampleOf(0), sampleOf(order)).toArray();
    }

    int[] all() {
        return IntStream.range(0, frequenciesHz.length).toArray();
    }

    /** For a polynomial of the filter's order, the alternating sum over the peaks goes as its highest coefficient. */
    Complex leading(IntFunction<Complex> polynomial) {
        Complex sum = Complex.ZERO;
        for (int peak = 0; peak <= order; peak++) {
            double weight = (peak % order == 0 ? 0.5 : 1) * ((order - peak) % 2 == 0 ? 1 : -1);
            sum = sum.add(polynomial.apply(sampleOf(peak)).multiply(weight));
        }
        return sum;
    }

    /** The 3 dB width over the ideal's, as far as the samples reach. */
    double relativeWidth(IntFunction<TwoPort> response) {
        return relativeWidth(response, Arrays.stream(lossesDb(response)).min().orElseThrow());
    }

    /** The same, 3 dB below the loss of one of the samples. */
    double relativeWidth(IntFunction<TwoPort> response, double topDb) {
        double[] lossesDb = lossesDb(response);
        double edgeDb = topDb + Extremes.HALF_POWER_DB;
        double widthHz = edgeHz(lossesDb, edgeDb, lossesDb.length - 1, -1) - edgeHz(lossesDb, edgeDb, 0, 1);
        return widthHz / ideal.halfPowerBand().widthHz();
    }

    private double[] lossesDb(IntFunction<TwoPort> response) {
        return IntStream.range(0, frequenciesHz.length)
                .mapToDouble(sample -> response.apply(sample).insertionLossDb())
                .toArray();
    }

    private double edgeHz(double[] lossesDb, double edgeDb, int outermost, int inwards) {
        int inside = outermost;
        while (lossesDb[inside] > edgeDb) {
            inside += inwards;
        }
        if (inside == outermost) {
            return frequenciesHz[inside];
        }
        int outside = inside - inwards;
        double fraction = (edgeDb - lossesDb[inside]) / (lossesDb[outside] - lossesDb[inside]);
        return frequenciesHz[inside] + fraction * (frequenciesHz[outside] - frequenciesHz[inside]);
    }

    private static int sampleOf(int peak) {
        return SKIRT_SAMPLES + SAMPLES_PER_RIPPLE * peak;
    }
}

package dev.coplanar.filter.design.refinement;

import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.synthesis.Predistortion;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The filter whose |S21| is the ideal one's less a flat loss, and that loss as small as it can be. The skirts are part
 * of the shape, so flatness cannot be bought by widening.
 */
final class FlatGoal implements PassbandGoal {
    /** A miss in the passband counts against the ripple, held within these. */
    private static final double FINEST_DB = 0.05;

    private static final double COARSEST_DB = 0.5;

    /** On the skirts a miss counts against this much more for each decibel that they have fallen. */
    private static final double SKIRT_SLACK = 2;

    /**
     * For each decibel that a skirt lies above the widest filter allowed, down to half power. Without it a resonance
     * can be tuned out of the passband, and leave that side with no skirt.
     */
    private static final double SKIRT_WEIGHT = 1;

    /** The price of the flat loss, over the predistorted ladder's. Many ladders have the shape; this picks the best. */
    private static final double LOSS_WEIGHT = 0.3;

    private static final double SETTLED_SHARE = 0.03;

    private final Predistortion predistortion;
    private final PassbandSamples samples;
    private final double[] idealDb;
    private final double[] widestDb;
    private final double[] scalesDb;
    private final double scaleDb;
    private final double ladderFlatLossDb;
    private final double ripple;

    /** The outer gaps differ, so the filter's S11 / S21 leads the ladder's by this phase, and S22 / S21 lags by it. */
    private final Complex turn;

    /** @param cascade the filter, however tuned, without the coupling past neighbours */
    FlatGoal(Predistortion predistortion, PassbandSamples samples, IntFunction<TwoPort> cascade) {
        this.predistortion = predistortion;
        this.samples = samples;
        Prototype prototype = predistortion.ideal().prototype();
        idealDb = Arrays.stream(samples.all())
                .mapToDouble(sample -> prototype.lossDb(samples.omega(sample)))
                .toArray();
        widestDb = Arrays.stream(samples.all())
                .mapToDouble(
                        sample -> Math.min(Extremes.HALF_POWER_DB, prototype.lossDb(samples.omega(sample) / WIDEST)))
                .toArray();
        scaleDb = Math.max(FINEST_DB, Math.min(COARSEST_DB, prototype.rippleDb()));
        scalesDb = Arrays.stream(idealDb)
                .map(lossDb -> scaleDb + SKIRT_SLACK * Math.max(0, lossDb - prototype.rippleDb()))
                .toArray();
        ladderFlatLossDb = flatLossDb(this::ladder);
        ripple = prototype.characteristic(1);
        Complex ratio = samples.leading(sample -> atInput(cascade.apply(sample)))
                .divide(samples.leading(sample -> atInput(ladder(sample))));
        turn = ratio.divide(ratio.abs());
    }

    @Override
    public double[] shapeResiduals(IntFunction<TwoPort> response) {
        return Arrays.stream(samples.peaks())
                .boxed()
                .flatMapToDouble(peak -> {
                    TwoPort filter = response.apply(peak);
                    TwoPort wanted = ladder(peak);
                    return DoubleStream.concat(
                            miss(atInput(filter).divide(turn), atInput(wanted)),
                            miss(atInput(filter.mirrored()).multiply(turn), atInput(wanted.mirrored())));
                })
                .toArray();
    }

    @Override
    public double[] residuals(IntFunction<TwoPort> response) {
        double flatDb = flatLossDb(response);
        DoubleStream shape = Arrays.stream(samples.all())
                .mapToDouble(sample -> (beyondIdealDb(response, sample) - flatDb) / scalesDb[sample]);
        DoubleStream prices = DoubleStream.of(
                LOSS_WEIGHT * flatDb / (scaleDb + ladderFlatLossDb), PassbandGoal.tooWide(relativeWidth(response)));
        DoubleStream skirts = Arrays.stream(samples.all())
                .filter(sample -> Math.abs(samples.omega(sample)) > WIDEST)
                .mapToDouble(sample -> SKIRT_WEIGHT
                        * Math.max(
                                0,
                                flatDb
                                        + widestDb[sample]
                                        - response.apply(sample).insertionLossDb()));
        return Stream.of(shape, prices, skirts).flatMapToDouble(part -> part).toArray();
    }

    @Override
    public String figureName() {
        return "variation in loss";
    }

    /** The most loss in the passband, less the least. */
    @Override
    public double figureDb(IntFunction<TwoPort> response) {
        DoubleSummaryStatistics lossDb = passbandLossDb(response);
        return lossDb.getMax() - lossDb.getMin();
    }

    /** From the passband's own level, so that a peak beside it counts as width. */
    @Override
    public double relativeWidth(IntFunction<TwoPort> response) {
        return samples.relativeWidth(response, passbandLossDb(response).getMin());
    }

    @Override
    public double settledDb() {
        return SETTLED_SHARE * scaleDb;
    }

    private DoubleSummaryStatistics passbandLossDb(IntFunction<TwoPort> response) {
        return Arrays.stream(samples.inside())
                .mapToDouble(sample -> response.apply(sample).insertionLossDb())
                .summaryStatistics();
    }

    private double flatLossDb(IntFunction<TwoPort> response) {
        return Arrays.stream(samples.inside())
                .mapToDouble(sample -> beyondIdealDb(response, sample))
                .average()
                .orElseThrow();
    }

    private double beyondIdealDb(IntFunction<TwoPort> response, int sample) {
        return response.apply(sample).insertionLossDb() - idealDb[sample];
    }

    private TwoPort ladder(int sample) {
        return predistortion.at(samples.omega(sample));
    }

    private DoubleStream miss(Complex ratio, Complex wanted) {
        Complex miss = ratio.subtract(wanted).divide(Math.max(ripple, wanted.abs()));
        return DoubleStream.of(miss.getReal(), miss.getImaginary());
    }

    private static Complex atInput(TwoPort twoPort) {
        return twoPort.s11().divide(twoPort.s21());
    }
}

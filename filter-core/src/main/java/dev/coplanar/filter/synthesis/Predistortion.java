package dev.coplanar.filter.synthesis;

import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A ladder that has the ideal filter's shape, lowered by a flat loss, when its resonators have a finite Q (Dishal,
 * Proc. IRE 37, 1949). Uniform loss moves every pole left by 1 / (w Q), so the ladder is made for poles that far to
 * the right.
 */
public record Predistortion(IdealFilter ideal, double unloadedQ, Ladder ladder) {
    private static final int SAMPLES_PER_RIPPLE = 60;

    /** The ladder's shape may depart from the ideal's by this much through rounding. */
    private static final double LARGEST_ERROR_DB = 1e-3;

    /** At this Q the poles nearest the frequency axis would reach it, and the flat loss would have no bound. */
    public static double leastQ(IdealFilter ideal) {
        double nearest = ideal.prototype().poles().stream()
                .mapToDouble(pole -> -pole.getReal())
                .min()
                .orElseThrow();
        return 1 / (ideal.passband().fractionalWidth() * nearest);
    }

    /**
     * Several ladders have the same S21. This is the one nearest to symmetry, which spares the gaps the extremes of
     * strength, with its stronger end first.
     *
     * @param unloadedQ above {@link #leastQ}
     */
    public static Predistortion of(IdealFilter ideal, double unloadedQ) {
        double shift = 1 / (ideal.passband().fractionalWidth() * unloadedQ);
        List<Complex> poles =
                ideal.prototype().poles().stream().map(pole -> pole.add(shift)).toList();
        return new Darlington(poles)
                .ladders().stream()
                        .filter(ladder -> imbalance(ladder, 0) > -1e-6)
                        .sorted(Comparator.comparingDouble(Predistortion::asymmetry))
                        .map(ladder -> new Predistortion(ideal, unloadedQ, ladder))
                        .filter(Predistortion::hasTheIdealShape)
                        .findFirst()
                        .orElseThrow(() -> new NumericalException(
                                "no ladder was found that is flat at this Q",
                                "lower the order, widen the band, or remove `response.predistort`"));
    }

    public List<Double> inverters() {
        return ideal.topology().inverters(ladder, ideal.passband().fractionalWidth());
    }

    /** With its loss, at a frequency of the prototype. */
    public TwoPort at(double omega) {
        return lossy(ladder, omega);
    }

    /** Of this ladder, with its loss. */
    public PassbandFigures figures() {
        return figures(ladder);
    }

    /** Of the ladder that is not predistorted, with the same loss. */
    public PassbandFigures plainFigures() {
        return figures(ideal.prototype().ladder());
    }

    /** What predistortion adds to the loss at the centre. */
    public double costDb() {
        return at(0).insertionLossDb() - lossy(ideal.prototype().ladder(), 0).insertionLossDb();
    }

    private PassbandFigures figures(Ladder ladder) {
        List<TwoPort> passband =
                omegas().stream().map(omega -> lossy(ladder, omega)).toList();
        DoubleSummaryStatistics lossDb =
                passband.stream().mapToDouble(TwoPort::insertionLossDb).summaryStatistics();
        return new PassbandFigures(
                lossy(ladder, 0).insertionLossDb(),
                lossDb.getMax() - lossDb.getMin(),
                passband.stream().mapToDouble(TwoPort::returnLossDb).min().orElseThrow());
    }

    private boolean hasTheIdealShape() {
        DoubleSummaryStatistics flatLossDb = omegas().stream()
                .mapToDouble(
                        omega -> at(omega).insertionLossDb() - ideal.prototype().lossDb(omega))
                .summaryStatistics();
        return ladder.g().stream().allMatch(g -> g > 0) && flatLossDb.getMax() - flatLossDb.getMin() < LARGEST_ERROR_DB;
    }

    /** From the edge to the centre, through every peak and trough of a Chebyshev response. */
    private List<Double> omegas() {
        int steps = SAMPLES_PER_RIPPLE * ideal.order();
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> Math.cos(Math.PI / 2 * step / steps))
                .toList();
    }

    private TwoPort lossy(Ladder ladder, double omega) {
        return ladder.scattering(new Complex(omega, -1 / (ideal.passband().fractionalWidth() * unloadedQ)));
    }

    private static double asymmetry(Ladder ladder) {
        return IntStream.rangeClosed(0, ladder.order())
                .mapToDouble(gap -> Math.pow(imbalance(ladder, gap), 2))
                .sum();
    }

    /** The logarithm of an inverter over its mirror image, which is the same at any bandwidth. */
    private static double imbalance(Ladder ladder, int gap) {
        List<Double> g = ladder.g();
        int mirror = ladder.order() - gap;
        return Math.log(g.get(mirror) * g.get(mirror + 1) / (g.get(gap) * g.get(gap + 1))) / 2;
    }
}

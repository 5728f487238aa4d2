package dev.coplanar.filter.search;

import dev.coplanar.filter.design.coupling.Row;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.support.numerics.Minimax;
import dev.coplanar.filter.synthesis.Arrangement;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the search may move in a filter of one arrangement. A <em>point</em> gives each free variable a value. */
sealed interface Freedom {
    /** Those of a {@code FilterModel}. */
    double[] entries(double[] point);

    /** The ideal filter that a point stands for; empty if it need not be one. */
    Optional<IdealFilter> ideal(double[] point);

    /** A change of each entry that moves the response about as much as a factor of e in one J does. */
    static double[] units(Arrangement arrangement, Band passband) {
        int gaps = arrangement.distinctCouplings();
        return IntStream.range(0, gaps + arrangement.distinctResonators())
                .mapToDouble(entry ->
                        entry < gaps ? 1 : arrangement.topology().slopeParameter() * passband.fractionalWidth())
                .toArray();
    }

    /**
     * The centre, the bandwidth and the return loss of a prototype, as far as the spec leaves them open. A point has
     * the logarithms of the first two over those of the judged passband, and then the third in decibels.
     *
     * @param centerHz at which entries are taken
     * @param strongest the J or K that each coupling does not exceed
     */
    record OfPrototype(Requirement held, Row row, Band passband, double centerHz, IntToDoubleFunction strongest)
            implements Freedom {
        private static final double WIDEST_RATIO = 3;
        private static final double NARROWEST_RATIO = 0.7;
        private static final double LEAST_RETURN_LOSS_DB = 5;
        private static final double MOST_RETURN_LOSS_DB = 40;
        private static final double RETURN_LOSS_UNIT_DB = 30;

        /** A little wider and better matched than is asked. */
        double[] start(Limits limits) {
            return new double[] {0, 0.12, limits.returnLossDb().orElse(12) + 3};
        }

        Minimax.Box box() {
            double width = passband.fractionalWidth();
            double[] lower = {-width, Math.log(NARROWEST_RATIO), LEAST_RETURN_LOSS_DB};
            double[] upper = {width, Math.log(Math.min(WIDEST_RATIO, 1 / width)), MOST_RETURN_LOSS_DB};
            boolean[] isHeld = {
                held.centerHz().isPresent(),
                held.width().isPresent(),
                held.rippleDb().isPresent()
            };
            Arrays.setAll(upper, axis -> isHeld[axis] ? lower[axis] : upper[axis]);
            return new Minimax.Box(lower, upper, new double[] {width / 2, 1, RETURN_LOSS_UNIT_DB});
        }

        @Override
        public Optional<IdealFilter> ideal(double[] point) {
            return Optional.of(held.filter(
                            row.arrangement().order(),
                            passband.centerHz() * Math.exp(point[0]),
                            passband.fractionalWidth() * Math.exp(point[1]),
                            point[2])
                    .of(row.arrangement().topology()));
        }

        /** A capacitor's B goes as the frequency, and so do an inductor's X and a resonator's length. */
        @Override
        public double[] entries(double[] point) {
            IdealFilter ideal = ideal(point).orElseThrow();
            double ratio = centerHz / ideal.centerHz();
            List<Double> strengths = row.strengths(ideal.inverters());
            return DoubleStream.concat(
                            IntStream.range(0, row.arrangement().distinctCouplings())
                                    .mapToDouble(gap -> Math.log(
                                            Math.min(strongest.applyAsDouble(gap), ratio * strengths.get(gap)))),
                            DoubleStream.generate(() -> ideal.topology().lengthRad() * (ratio - 1))
                                    .limit(row.arrangement().distinctResonators()))
                    .toArray();
        }
    }

    /** Every gap and every length. A point is the entries themselves. */
    record OfEntries(Arrangement arrangement, Band passband) implements Freedom {
        /** No J strays from where it started by more than this logarithm. */
        private static final double STRENGTH_REACH = 0.6;

        /** Beyond the passband's own width, for what the circuit model does not know. */
        private static final double DETUNING_REACH_RAD = 0.15;

        /** Around a start, and within what each gap, counted from 0, can be made to give. */
        Minimax.Box box(double[] start, IntToDoubleFunction weakest, IntToDoubleFunction strongest) {
            int gaps = arrangement.distinctCouplings();
            double[] lower = new double[start.length];
            double[] upper = new double[start.length];
            Arrays.setAll(
                    upper,
                    entry -> entry < gaps
                            ? Math.min(start[entry] + STRENGTH_REACH, Math.log(strongest.applyAsDouble(entry)))
                            : start[entry] + reachRad());
            Arrays.setAll(
                    lower,
                    entry -> entry < gaps
                            ? Math.min(
                                    upper[entry],
                                    Math.max(start[entry] - STRENGTH_REACH, Math.log(weakest.applyAsDouble(entry))))
                            : start[entry] - reachRad());
            return new Minimax.Box(lower, upper, units(arrangement, passband));
        }

        /** The point with all resonators longer or shorter by one amount, in steps that cannot miss the passband. */
        Stream<double[]> detuned(double[] point) {
            double stepRad =
                    Math.max(arrangement.topology().lengthRad() * passband.fractionalWidth() / 4, reachRad() / 200);
            int steps = (int) (reachRad() / stepRad);
            return IntStream.rangeClosed(-steps, steps)
                    .mapToObj(step -> IntStream.range(0, point.length)
                            .mapToDouble(entry ->
                                    point[entry] + (entry < arrangement.distinctCouplings() ? 0 : step * stepRad))
                            .toArray());
        }

        @Override
        public double[] entries(double[] point) {
            return point;
        }

        @Override
        public Optional<IdealFilter> ideal(double[] point) {
            return Optional.empty();
        }

        private double reachRad() {
            return arrangement.topology().lengthRad() * passband.fractionalWidth() + DETUNING_REACH_RAD;
        }
    }
}

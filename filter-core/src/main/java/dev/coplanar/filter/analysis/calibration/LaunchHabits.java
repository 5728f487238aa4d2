package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.trace.Window;
import dev.coplanar.filter.network.TwoPort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * What real launches are like, beyond being smooth. Any smooth launch could pose as a detuned end resonator, so without
 * these a filter of two poles would hardly show its own tuning. Each is used only where the file agrees with it.
 */
record LaunchHabits(FileModel file, FileModel.Launches launches, BitSet free) {

    /**
     * An intercept strays by this, by these shares of the loss and of the phase, and by the square of the reflection.
     */
    private static final double STRAY_RAD = 0.003;

    private static final double STRAY_PER_NEPER = 0.3;
    private static final double STRAY_PER_RAD = 0.002;

    /** Beyond this, the nearest half turn may be the wrong one. */
    private static final double LEAST_KNOWN_RAD = 0.5;

    /** In standard deviations. */
    private static final double CONTRADICTED = 3;

    /** How large the other echoes may be beside the main one, from the purest launch on. */
    private static final List<Double> OTHER_ECHOES = List.of(2e-4, 1e-3, 4e-3);

    private static final double BEYOND_THE_LEAST = 4;

    /** The Chebyshev terms that are compared with those of a single echo. */
    private static final int TERMS = 7;

    /** Those of the purest launch, whatever the file says. */
    List<Expectation> purest(Descent unbound, double[] values) {
        Descent rooted = unbound.expecting(intercepts(unbound, values));
        return bound(rooted, values, OTHER_ECHOES.get(0)).expectations();
    }

    /** Those that hold, from a fit that knows of none. */
    List<Expectation> holding(Descent unbound, double[] values) {
        List<Expectation> intercepts = intercepts(unbound, values);
        Descent rooted = unbound.expecting(intercepts);
        double[] start = rooted.lowest(values, free);
        double sum = rooted.sumOfSquares(start);
        for (double others : OTHER_ECHOES) {
            Descent bound = bound(rooted, start, others);
            int count = bound.expectations().size() - intercepts.size();

            if (bound.sumOfSquares(bound.lowest(start, free)) - sum < mostAdded(count)) {
                // A second mismatch that shows at all may well be larger than the least that the file admits.
                return (others == OTHER_ECHOES.get(0) ? bound : bound(rooted, start, BEYOND_THE_LEAST * others))
                        .expectations();
            }
        }
        return intercepts;
    }

    /** To a sum of squares, by so many expectations that hold. Each adds at most 1, with a variance of 2. */
    static double mostAdded(int expectations) {
        return expectations + CONTRADICTED * Math.sqrt(2.0 * expectations);
    }

    /** Each echo's delay is read off the fit, so that is done twice. */
    private Descent bound(Descent rooted, double[] values, double others) {
        return rooted.expecting(
                oneEcho(rooted.expecting(oneEcho(values, others)).lowest(values, free), others));
    }

    private List<Expectation> intercepts(Descent unbound, double[] values) {
        NormalEquations.Solver fit = unbound.equations(values, free::get).in(free, 0);
        return IntStream.range(0, 2)
                .boxed()
                .flatMap(port -> intercept(port, values, fit).stream())
                .toList();
    }

    /**
     * The phase leads back to zero, or to half a turn, at zero frequency. Behind a waveguide or a DC block it does not.
     */
    private Optional<Expectation> intercept(int port, double[] values, NormalEquations.Solver fit) {
        double[] perTermRad = launches.model().interceptsRad();
        int[] places = Arrays.copyOf(launches.sharedPlaces().get(port), perTermRad.length);
        Delay guess = launches.delays().get(port);
        double interceptRad = guess.phaseRad(0) + Expectation.sum(places, perTermRad, values);
        double variance = IntStream.range(0, places.length)
                .mapToDouble(
                        term -> perTermRad[term] * Expectation.sum(places, perTermRad, fit.covariances(places[term])))
                .sum();
        TwoPort launch = file.launch(port, file.samples().count() / 2, values);
        double strayRad = DoubleStream.of(
                        STRAY_PER_NEPER * Math.log(launch.s21().abs()),
                        STRAY_PER_RAD * 2 * Math.PI * guess.atHz() * guess.seconds(),
                        Math.pow(launch.s22().abs(), 2))
                .reduce(STRAY_RAD, Math::hypot);
        double nearestRad = Math.PI * Math.rint(interceptRad / Math.PI);
        double knownRad = Math.sqrt(variance + strayRad * strayRad);
        return knownRad < LEAST_KNOWN_RAD && Math.abs(interceptRad - nearestRad) < CONTRADICTED * knownRad
                ? Optional.of(Expectation.within(strayRad, places, perTermRad, nearestRad - guess.phaseRad(0)))
                : Optional.empty();
    }

    /** One mismatch outweighs the others: with its delay taken off, each figure is a straight line in frequency. */
    private List<Expectation> oneEcho(double[] values, double others) {
        List<Expectation> expectations = new ArrayList<>();
        for (int[] places : launches.sharedPlaces()) {
            double step = 0.1;
            double turnRad = reflection(-step, places, values)
                            .multiply(reflection(step, places, values).conjugate())
                            .getArgument()
                    / (2 * step);
            expectations.addAll(noTerm(LaunchModel.PHASE, 2, 0, places, others));
            for (int order = 2; order < TERMS; order++) {
                expectations.addAll(noTerm(LaunchModel.INNER, order, turnRad, places, others));
                expectations.addAll(noTerm(LaunchModel.OUTER, order, turnRad, places, others));
            }
        }
        return expectations;
    }

    /** That a pair of figures, turned back, has no Chebyshev term of this order. */
    private List<Expectation> noTerm(int figure, int order, double turnRad, int[] places, double stray) {
        double[] real = new double[places.length];
        double[] imaginary = new double[places.length];
        for (int node = 0; node < TERMS; node++) {
            double angleRad = Math.PI * (node + 0.5) / TERMS;
            Complex weight =
                    Window.turn(turnRad * Math.cos(angleRad)).multiply(2.0 / TERMS * Math.cos(order * angleRad));
            List<Complex> terms = launches.model().pairs(figure, Math.cos(angleRad));
            for (int term = 0; term < places.length; term++) {
                Complex part = terms.get(term).multiply(weight);
                real[term] += part.getReal();
                imaginary[term] += part.getImaginary();
            }
        }
        return List.of(Expectation.within(stray, places, real, 0), Expectation.within(stray, places, imaginary, 0));
    }

    private Complex reflection(double x, int[] places, double[] values) {
        List<Complex> terms = launches.model().pairs(LaunchModel.INNER, x);
        return IntStream.range(0, places.length)
                .mapToObj(term -> terms.get(term).multiply(values[places[term]]))
                .reduce(Complex.ZERO, Complex::add);
    }
}

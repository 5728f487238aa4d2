package dev.coplanar.filter.design.refinement;

import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Ladder;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/**
 * The filter nearest in shape to the ideal one that has the ideal return loss from edge to edge. Return loss
 * beyond that earns nothing, so there is no gain in widening. Nor should a tilted passband be narrower than that of
 * the ideal filter with the same Q.
 */
final class MatchGoal implements PassbandGoal {
    /** So that a limit equal to the ideal return loss is met, and not missed by a rounding. */
    private static final double HEADROOM_DB = 0.15;

    private static final double SETTLED_DB = 0.08;

    private static final double SHAPE_WEIGHT = 0.03;
    /** Divided by the order squared, which is how the skirt that widening gives up steepens. */
    private static final double TOO_NARROW_WEIGHT = 10;

    private static final double CENTERING_WEIGHT = 0.5;

    private final PassbandSamples samples;
    private final int order;
    private final Complex[] shape;
    private final double ripple;
    private final double allowedReflection;
    private final double narrowest;

    /** Makes the highest power of S11 / j S21 real and positive: a sign, if the filter is symmetric. */
    private final Complex turn;

    private final boolean symmetric;

    /**
     * @param inverseQ typical of the resonators
     * @param cascade the filter, however tuned, without the coupling past neighbours
     */
    MatchGoal(
            IdealFilter ideal,
            PassbandSamples samples,
            double inverseQ,
            boolean symmetric,
            IntFunction<TwoPort> cascade) {
        this.symmetric = symmetric;
        this.samples = samples;
        this.order = ideal.order();
        // Uniform loss moves the prototype's frequency off the real axis by 1 / (w Q).
        IntFunction<Complex> lossyOmega = sample ->
                new Complex(samples.omega(sample), -inverseQ / ideal.passband().fractionalWidth());
        shape = Arrays.stream(samples.peaks())
                .mapToObj(peak -> ideal.prototype().characteristic(lossyOmega.apply(peak)))
                .toArray(Complex[]::new);
        ripple = ideal.prototype().characteristic(1);
        allowedReflection = Math.pow(10, -(ideal.prototype().returnLossDb() + HEADROOM_DB) / 20);
        Ladder ladder = ideal.prototype().ladder();
        narrowest = Math.min(1, samples.relativeWidth(sample -> ladder.scattering(lossyOmega.apply(sample))));
        Complex leading = samples.leading(sample -> atInput(cascade.apply(sample)));
        turn = symmetric ? new Complex(Math.signum(leading.getReal())) : leading.divide(leading.abs());
    }

    @Override
    public double[] shapeResiduals(IntFunction<TwoPort> response) {
        int[] peaks = samples.peaks();
        return IntStream.range(0, shape.length)
                .boxed()
                .flatMap(peak -> characteristics(response.apply(peaks[peak]))
                        .map(own -> own.subtract(shape[peak]).divide(Math.max(ripple, shape[peak].abs()))))
                .flatMapToDouble(miss -> DoubleStream.of(miss.getReal(), miss.getImaginary()))
                .toArray();
    }

    @Override
    public double[] residuals(IntFunction<TwoPort> response) {
        DoubleStream shapes = Arrays.stream(shapeResiduals(response)).map(miss -> SHAPE_WEIGHT * miss);
        double[] reflections = reflections(response);
        DoubleStream matches = Arrays.stream(reflections).map(size -> Math.max(0, size / allowedReflection - 1));
        // Radiation tilts the passband, so it is the matched band that is centred: its two edges reflect alike.
        DoubleStream centering = DoubleStream.of(
                CENTERING_WEIGHT * (reflections[0] - reflections[reflections.length - 1]) / allowedReflection);
        double relative = samples.relativeWidth(response);
        DoubleStream width = DoubleStream.of(
                PassbandGoal.tooWide(relative),
                TOO_NARROW_WEIGHT / (order * order) * Math.max(0, narrowest - relative));
        return Stream.of(shapes, matches, centering, width)
                .flatMapToDouble(part -> part)
                .toArray();
    }

    @Override
    public String figureName() {
        return "return loss";
    }

    /** The worst return loss in the passband. */
    @Override
    public double figureDb(IntFunction<TwoPort> response) {
        return -20 * Math.log10(Arrays.stream(reflections(response)).max().orElseThrow());
    }

    @Override
    public double relativeWidth(IntFunction<TwoPort> response) {
        return samples.relativeWidth(response);
    }

    @Override
    public double settledDb() {
        return SETTLED_DB;
    }

    /** Over the passband. A sample beside a peak stands for the peak, by a parabola through its neighbours. */
    private double[] reflections(IntFunction<TwoPort> response) {
        double[] sizes = Arrays.stream(samples.inside())
                .mapToObj(response)
                .mapToDouble(
                        twoPort -> Math.max(twoPort.s11().abs(), twoPort.s22().abs()))
                .toArray();
        double[] peaks = sizes.clone();
        for (int i = 1; i < sizes.length - 1; i++) {
            if (sizes[i] > sizes[i - 1] && sizes[i] >= sizes[i + 1]) {
                peaks[i] +=
                        Math.pow(sizes[i + 1] - sizes[i - 1], 2) / (8 * (2 * sizes[i] - sizes[i - 1] - sizes[i + 1]));
            }
        }
        return peaks;
    }

    /** Real for a lossless filter that is on tune. Unlike ends lead and lag by one phase, and each is read alone. */
    private Stream<Complex> characteristics(TwoPort twoPort) {
        Complex left = atInput(twoPort).divide(turn);
        Complex right = atInput(twoPort.mirrored()).multiply(turn);
        return symmetric ? Stream.of(left.add(right).divide(2)) : Stream.of(left, right);
    }

    private static Complex atInput(TwoPort twoPort) {
        return twoPort.s11().divide(twoPort.s21().multiply(Complex.I));
    }
}

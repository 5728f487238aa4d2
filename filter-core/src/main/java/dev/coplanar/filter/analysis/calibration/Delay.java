package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.trace.Window;
import dev.coplanar.filter.network.TwoPort;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** A phase that grows evenly with frequency, as a launch's does to first order. */
record Delay(double atHz, double phaseRad, double seconds) {

    /** In periods of the band's width. */
    private static final double SEARCH_STEP = 1.0 / 16;

    private static final int HALVINGS = 12;

    double phaseRad(double frequencyHz) {
        return phaseRad + 2 * Math.PI * (frequencyHz - atHz) * seconds;
    }

    /** Of port 1 and of port 2, as far as a file shows them over its model. */
    static List<Delay> ofLaunches(Samples file, List<TwoPort> bare) {
        Delay both = between(file, bare, Samples.Entry.S21);
        if (!file.showsLaunches()) {
            return List.of(both.half(), both.half());
        }
        boolean isFirst = file.entries().contains(Samples.Entry.S11);
        Delay near = between(file, bare, isFirst ? Samples.Entry.S11 : Samples.Entry.S22)
                .half();
        Delay far = new Delay(both.atHz, both.phaseRad - near.phaseRad, both.seconds - near.seconds);
        return isFirst ? List.of(near, far) : List.of(far, near);
    }

    /** That which best turns the model into the measurement: the peak of their matched filter. */
    static Delay between(Samples file, List<TwoPort> bare, Samples.Entry entry) {
        double centerHz = file.band().atFraction(0.5);
        List<Complex> products = IntStream.range(0, file.count())
                .mapToObj(point -> file.measured(entry, point)
                        .multiply(entry.of(bare.get(point)).conjugate()))
                .toList();
        DoubleFunction<Complex> match = seconds -> {
            Complex sum = Complex.ZERO;
            for (int point = 0; point < products.size(); point++) {
                sum = sum.add(products.get(point)
                        .multiply(Window.turn(2 * Math.PI * (file.frequencyHz(point) - centerHz) * seconds)));
            }
            return sum;
        };
        double stepS = SEARCH_STEP / file.band().widthHz();
        // Evenly spaced points cannot tell apart delays that differ by one period of their step.
        int steps = (int) ((file.count() - 1) / SEARCH_STEP);
        double bestS =
                strongest(match, IntStream.range(-steps / 8, steps - steps / 8).mapToDouble(step -> step * stepS));
        for (int halving = 1; halving <= HALVINGS; halving++) {
            double finerS = Math.scalb(stepS, -halving);
            bestS = strongest(match, DoubleStream.of(bestS, bestS - finerS, bestS + finerS));
        }
        return new Delay(centerHz, -match.apply(bestS).getArgument(), bestS);
    }

    private Delay half() {
        return new Delay(atHz, phaseRad / 2, seconds / 2);
    }

    private static double strongest(DoubleFunction<Complex> match, DoubleStream delaysS) {
        return delaysS.mapToObj(
                        seconds -> Map.entry(seconds, match.apply(seconds).abs()))
                .max(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }
}

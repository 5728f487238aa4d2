package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Minimax;
import dev.coplanar.filter.synthesis.Arrangement;
import dev.coplanar.filter.synthesis.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** The frequencies at which a filter of one order is read, and the harm that each demand finds there. */
final class Gauge {
    private static final int SAMPLES_PER_RESONATOR = 6;
    private static final int SAMPLES_PER_STOPBAND = 8;
    private static final int SKIRT_SAMPLES_PER_WIDTH = 8;
    private static final int MOST_HARMONIC_SAMPLES = 64;

    private final double[] frequenciesHz;

    /** Each band's first sample, and the one after its last. */
    private final Map<Band, int[]> ranges = new HashMap<>();

    private final Band passband;
    private final Topology topology;

    Gauge(Band passband, List<Demand> demands, Arrangement arrangement) {
        this.topology = arrangement.topology();
        this.passband = passband;
        List<Double> all = new ArrayList<>();
        for (Demand demand : Stream.concat(
                        Stream.of(Demand.of(ResponseLimit.INSERTION_LOSS, passband, 0)), demands.stream())
                .toList()) {
            Band band = demand.band();
            int first = all.size();
            if (!ranges.containsKey(band)) {
                (band.widthHz() == 0
                                ? DoubleStream.of(band.fromHz())
                                : band.equals(passband)
                                        ? inPassband(arrangement.order())
                                        : demand.kind() == Demand.Kind.RISE ? onSkirt(band) : inStopband(band))
                        .forEach(all::add);
                ranges.put(band, new int[] {first, all.size()});
            }
        }
        frequenciesHz = all.stream().mapToDouble(hz -> hz).toArray();
    }

    double[] frequenciesHz() {
        return frequenciesHz.clone();
    }

    /** Every demand's soft margin at each of its samples. */
    double[] marginsDb(TwoPort[] response, List<Demand> demands) {
        double[][] margins = new double[demands.size()][];
        for (int index = 0; index < margins.length; index++) {
            Demand demand = demands.get(index);
            double[] harms = harms(response, demand.kind(), demand.band());
            for (int sample = 0; sample < harms.length; sample++) {
                harms[sample] = demand.softMarginDb(harms[sample]);
            }
            margins[index] = harms;
        }
        return joined(margins);
    }

    /** The greatest in the demand's band. */
    double harm(TwoPort[] response, Demand demand) {
        return Arrays.stream(harms(response, demand.kind(), demand.band()))
                .max()
                .orElseThrow();
    }

    /** The most in the passband. */
    double lossDb(TwoPort[] response) {
        return Arrays.stream(harms(response, Demand.Kind.LOSS, passband)).max().orElseThrow();
    }

    static double[] joined(double[][] parts) {
        double[] all =
                new double[Arrays.stream(parts).mapToInt(part -> part.length).sum()];
        int next = 0;
        for (double[] part : parts) {
            System.arraycopy(part, 0, all, next, part.length);
            next += part.length;
        }
        return all;
    }

    private double[] harms(TwoPort[] response, Demand.Kind kind, Band band) {
        int[] range = Objects.requireNonNull(ranges.get(band));
        double[] harms = new double[range[1] - range[0] - (kind == Demand.Kind.DELAY ? 1 : 0)];
        for (int index = 0; index < harms.length; index++) {
            int sample = range[0] + index;
            TwoPort at = response[sample];
            harms[index] = switch (kind) {
                case LOSS, RISE -> -10 * Math.log10(power(at.s21()));
                case REFLECTION -> Math.sqrt(Math.max(power(at.s11()), power(at.s22())));
                case TRANSMISSION -> Math.sqrt(power(at.s21()));
                case DELAY ->
                    1e9
                            * at.turnRadFrom(response[sample + 1])
                            / (2 * Math.PI * (frequenciesHz[sample + 1] - frequenciesHz[sample]));
            };
        }
        if (kind == Demand.Kind.DELAY) {
            double leastNs = Minimax.least(harms);
            Arrays.setAll(harms, index -> harms[index] - leastNs);
        }
        return kind == Demand.Kind.RISE ? Skirts.risesDb(harms, band, passband, lossDb(response)) : withPeaks(harms);
    }

    /** Each local maximum is raised to the vertex of the parabola through it and its neighbours. */
    private static double[] withPeaks(double[] harms) {
        double[] raised = harms.clone();
        for (int index = 1; index < harms.length - 1; index++) {
            double overBelow = harms[index] - harms[index - 1];
            double overAbove = harms[index] - harms[index + 1];
            if (overBelow >= 0 && overAbove > 0) {
                raised[index] += (overBelow - overAbove) * (overBelow - overAbove) / (8 * (overBelow + overAbove));
            }
        }
        return raised;
    }

    private static double power(Complex wave) {
        return wave.getReal() * wave.getReal() + wave.getImaginary() * wave.getImaginary();
    }

    /** Closer towards the edges, as the ripples are. */
    private DoubleStream inPassband(int order) {
        int steps = SAMPLES_PER_RESONATOR * Math.max(2, order);
        return IntStream.rangeClosed(0, steps)
                .mapToDouble(step -> passband.atFraction((1 - Math.cos(Math.PI * step / steps)) / 2));
    }

    private DoubleStream onSkirt(Band skirt) {
        int steps = (int) Math.ceil(SKIRT_SAMPLES_PER_WIDTH * skirt.widthHz() / passband.widthHz());
        return IntStream.rangeClosed(0, steps).mapToDouble(step -> skirt.atFraction((double) step / steps));
    }

    /** At distances from the passband in equal ratios, and where that repeats at steps of half its width too. */
    private DoubleStream inStopband(Band band) {
        double centerHz = passband.centerHz();
        double ratio = (band.toHz() - centerHz) / (band.fromHz() - centerHz);
        int steps = SAMPLES_PER_STOPBAND - 1;
        DoubleStream skirt = IntStream.range(1, steps)
                .mapToDouble(step -> centerHz + (band.fromHz() - centerHz) * Math.pow(ratio, (double) step / steps));
        Band harmonic = new Band(Math.max(band.fromHz(), topology.secondPassbandRatio() * centerHz), band.toHz());
        int harmonicSteps =
                (int) Math.min(MOST_HARMONIC_SAMPLES, Math.ceil(2 * harmonic.widthHz() / passband.widthHz()));
        DoubleStream repeats = IntStream.range(1, harmonicSteps)
                .mapToDouble(step -> harmonic.atFraction((double) step / harmonicSteps));
        return Stream.of(DoubleStream.of(band.fromHz(), band.toHz()), skirt, repeats)
                .flatMapToDouble(part -> part)
                .sorted();
    }
}

package dev.coplanar.filter.search.circuit;

import dev.coplanar.filter.design.refinement.Surrogate;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Vectors;
import java.util.Arrays;
import java.util.function.Function;

/** A {@link Surrogate} as a model. Each response costs a dense solve, so nearby ones come from its slopes. */
final class SolvedModel implements FilterModel {
    private final Surrogate solved;
    private final double[] own;
    private final int samples;

    SolvedModel(Surrogate solved, double[] own, int samples) {
        this.solved = solved;
        this.own = own.clone();
        this.samples = samples;
    }

    @Override
    public TwoPort[] response(double[] entries, double impedanceFactor) {
        double[] change = difference(entries, own);
        TwoPort[] response = new TwoPort[samples];
        Arrays.setAll(response, sample -> solved.at(sample, change, impedanceFactor));
        return response;
    }

    @Override
    public Function<double[], TwoPort[]> near(double[] entries, double impedanceFactor) {
        double[] change = difference(entries, own);
        Surrogate.Point[] points = new Surrogate.Point[samples];
        Arrays.parallelSetAll(points, sample -> solved.withSlopes(sample, change, impedanceFactor));
        return moved -> {
            double[] step = difference(moved, entries);
            TwoPort[] response = new TwoPort[samples];
            Arrays.setAll(response, sample -> points[sample].after(step));
            return response;
        };
    }

    private static double[] difference(double[] to, double[] from) {
        double[] difference = to.clone();
        Vectors.add(difference, -1, from);
        return difference;
    }
}

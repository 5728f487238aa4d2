package dev.coplanar.filter.em.basis;

import dev.coplanar.filter.support.numerics.Vectors;
import java.util.Arrays;
import java.util.List;

/** A function of one position that is linear on each of its cells, may jump between them, and is zero outside. */
public final class PiecewiseLinear {
    private final double[] edgesM;
    private final double[] starts;
    private final double[] ends;

    /** With its value at the start and at the end of each cell. */
    public PiecewiseLinear(double[] edgesM, double[] starts, double[] ends) {
        this.edgesM = edgesM;
        this.starts = starts;
        this.ends = ends;
    }

    public static PiecewiseLinear constant(double fromM, double toM, double value) {
        return new PiecewiseLinear(new double[] {fromM, toM}, new double[] {value}, new double[] {value});
    }

    /** Every edge of any of them, rising. */
    static double[] commonEdgesM(List<PiecewiseLinear> profiles) {
        return profiles.stream()
                .flatMapToDouble(profile -> Arrays.stream(profile.edgesM))
                .map(edgeM -> edgeM + 0.0) // One zero, not two.
                .sorted()
                .distinct()
                .toArray();
    }

    public double startM() {
        return edgesM[0];
    }

    public double endM() {
        return edgesM[edgesM.length - 1];
    }

    double mean(int cell) {
        return (ends[cell] + starts[cell]) / 2;
    }

    double tilt(int cell) {
        return (ends[cell] - starts[cell]) / 2;
    }

    /** On other cells, none of which holds one of its own edges inside. */
    PiecewiseLinear on(double[] cellsM) {
        PiecewiseLinear other =
                new PiecewiseLinear(cellsM, new double[cellsM.length - 1], new double[cellsM.length - 1]);
        int own = 0;
        for (int cell = 0; cell < other.starts.length; cell++) {
            if (cellsM[cell] >= startM() && cellsM[cell] < endM()) {
                while (edgesM[own + 1] <= cellsM[cell]) {
                    own++;
                }
                double slope = (ends[own] - starts[own]) / (edgesM[own + 1] - edgesM[own]);
                other.starts[cell] = starts[own] + slope * (cellsM[cell] - edgesM[own]);
                other.ends[cell] = starts[own] + slope * (cellsM[cell + 1] - edgesM[own]);
            }
        }
        return other;
    }

    /** Cut off or padded with zeros to a range. */
    public PiecewiseLinear over(double fromM, double toM) {
        return on(Arrays.stream(commonEdgesM(List.of(this, constant(fromM, toM, 0))))
                .filter(edgeM -> edgeM >= fromM && edgeM <= toM)
                .toArray());
    }

    public PiecewiseLinear plus(PiecewiseLinear other, double factor) {
        double[] cellsM = commonEdgesM(List.of(this, other));
        PiecewiseLinear sum = on(cellsM);
        PiecewiseLinear added = other.on(cellsM);
        Vectors.add(sum.starts, factor, added.starts);
        Vectors.add(sum.ends, factor, added.ends);
        return sum;
    }

    public PiecewiseLinear shifted(double byM) {
        return new PiecewiseLinear(
                Arrays.stream(edgesM).map(edgeM -> edgeM + byM).toArray(), starts, ends);
    }

    /** From its start, over its own range. It is exact on the edges, and between them for flat cells. */
    public PiecewiseLinear integral() {
        PiecewiseLinear integral = new PiecewiseLinear(edgesM, new double[starts.length], new double[starts.length]);
        for (int cell = 0; cell < starts.length; cell++) {
            integral.starts[cell] = cell == 0 ? 0 : integral.ends[cell - 1];
            integral.ends[cell] = integral.starts[cell] + mean(cell) * (edgesM[cell + 1] - edgesM[cell]);
        }
        return integral;
    }

    public double area() {
        return integral().ends[ends.length - 1];
    }
}

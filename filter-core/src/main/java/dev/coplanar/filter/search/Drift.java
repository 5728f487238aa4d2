package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.tolerance.Deviation;
import dev.coplanar.filter.analysis.tolerance.Lot;
import dev.coplanar.filter.analysis.tolerance.Variants;
import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.design.coupling.Inverter;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.spec.Tolerances;
import dev.coplanar.filter.support.numerics.Vectors;
import dev.coplanar.filter.synthesis.Topology;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * How the tolerances move a filter, to first order. A <em>shift</em> is a change of each of a {@link FilterModel}'s
 * entries, and last of the logarithm of the line's impedance.
 */
final class Drift {
    /** Not a seed that a spec can give, so the yield that is reported is never that of the search's own lot. */
    static final int SEED = -1;

    private static final int SAMPLES = 400;
    private static final int DIRECTIONS = 8;

    private final Tolerances tolerances;

    /** At the upper end of each cause's tolerance. */
    private final Map<Tolerances.Cause, double[]> shifts = new EnumMap<>(Tolerances.Cause.class);

    private final int size;
    private final List<double[]> ring;

    /**
     * From one solve of each gap and of the line for each cause, at the centre frequency.
     *
     * @param units the shifts of each entry that move the response about equally
     */
    Drift(Circuit drawn, Tolerances tolerances, Function<Circuit, GalerkinSolver> solvers, double[] units) {
        this.tolerances = tolerances;
        Variants variants = new Variants(drawn, tolerances);
        variants.requireBuildable();
        double[] nominal = state(drawn, solvers.apply(drawn));
        size = nominal.length;
        List<double[]> moved = variants.causes().parallelStream()
                .map(cause -> variants.made(Deviation.NONE.with(cause, 1)))
                .map(made -> state(made, solvers.apply(made)))
                .toList();
        for (int index = 0; index < moved.size(); index++) {
            Vectors.add(moved.get(index), -1, nominal);
            shifts.put(variants.causes().get(index), moved.get(index));
        }
        ring = shifts.isEmpty() ? List.of() : ring(Arrays.copyOf(units, size));
    }

    /**
     * The filter as drawn, and eight that lie this many standard deviations from it in the plane where it is most
     * moved.
     */
    List<double[]> scenarios(double radius) {
        Stream<double[]> others = radius == 0
                ? Stream.empty()
                : ring.stream()
                        .map(shift ->
                                Arrays.stream(shift).map(part -> radius * part).toArray());
        return Stream.concat(Stream.of(new double[size]), others).toList();
    }

    /** The shifts of a Monte Carlo lot, which is the same for every candidate. */
    List<double[]> lot() {
        return Lot.draw(new Tolerances(tolerances.each(), tolerances.distribution(), SAMPLES, SEED)).stream()
                .map(sample -> {
                    double[] sum = new double[size];
                    shifts.forEach((cause, shift) -> Vectors.add(sum, sample.share(cause), shift));
                    return sum;
                })
                .toList();
    }

    /** One standard deviation along the first two principal axes. */
    private List<double[]> ring(double[] units) {
        units[size - 1] = 1;
        double sigma = tolerances.distribution() == Tolerances.Distribution.NORMAL ? 1.0 / 3 : 1 / Math.sqrt(3);
        double[][] scaled = shifts.values().stream()
                .map(shift -> IntStream.range(0, size)
                        .mapToDouble(entry -> sigma * shift[entry] / units[entry])
                        .toArray())
                .toArray(double[][]::new);
        SingularValueDecomposition axes = new SingularValueDecomposition(new Array2DRowRealMatrix(scaled, false));
        RealMatrix principal = axes.getS().multiply(axes.getVT());
        int directions = shifts.size() > 1 ? DIRECTIONS : 2;
        return IntStream.range(0, directions)
                .mapToDouble(step -> 2 * Math.PI * step / directions)
                .mapToObj(angle -> IntStream.range(0, size)
                        .mapToDouble(entry -> units[entry]
                                * (Math.cos(angle) * principal.getEntry(0, entry)
                                        + (shifts.size() > 1 ? Math.sin(angle) * principal.getEntry(1, entry) : 0)))
                        .toArray())
                .toList();
    }

    private static double[] state(Circuit circuit, GalerkinSolver solver) {
        Pattern pattern = circuit.pattern();
        int order = pattern.stripsM().size();
        int resonators = Draft.distinctResonators(order);
        double perM = solver.wavenumberPerM().getReal();
        List<Inverter> gaps = pattern.gaps().subList(0, resonators + 1).stream()
                .map(solver::scattering)
                .map(Inverter::of)
                .toList();
        return Stream.of(
                        gaps.stream().limit(Draft.distinctGaps(order)).mapToDouble(gap -> Math.log(gap.strength())),
                        IntStream.range(0, resonators)
                                .mapToDouble(index -> perM
                                        * (pattern.stripsM().get(index)
                                                - Inverter.resonantStripM(
                                                        Topology.HALF_WAVE,
                                                        gaps.get(index),
                                                        gaps.get(index + 1),
                                                        perM))),
                        DoubleStream.of(Math.log(solver.impedanceOhm().getReal())))
                .flatMapToDouble(part -> part)
                .toArray();
    }
}

package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.tolerance.Deviation;
import dev.coplanar.filter.analysis.tolerance.Lot;
import dev.coplanar.filter.analysis.tolerance.Variants;
import dev.coplanar.filter.design.coupling.Inverter;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Tolerances;
import dev.coplanar.filter.support.numerics.Once;
import dev.coplanar.filter.support.numerics.Vectors;
import dev.coplanar.filter.synthesis.Arrangement;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * How the tolerances and the temperature move a filter, to first order. A <em>shift</em> is a change of each of a
 * {@code FilterModel}'s entries, and last of the logarithm of the line's impedance.
 */
final class Drift {
    /** Not a seed that a spec can give, so the yield that is reported is never that of the search's own lot. */
    static final int SEED = -1;

    private static final int SAMPLES = 400;
    private static final int DIRECTIONS = 8;

    private final Optional<Tolerances> tolerances;

    /** At the upper end of each cause's tolerance. */
    private final Map<Tolerances.Cause, double[]> shifts = new EnumMap<>(Tolerances.Cause.class);

    private final int size;
    private final List<double[]> ring;

    /** At each end of the range of temperature, or else none at all. */
    private final List<double[]> temperatures;

    /**
     * From one solve of each gap and of the line for each cause, at the centre frequency.
     *
     * @param units the shifts of each entry that move the response about equally
     */
    Drift(
            Circuit drawn,
            Arrangement arrangement,
            FilterSpec spec,
            Function<Circuit, GalerkinSolver> solvers,
            double[] units) {
        tolerances = spec.tolerances();
        size = units.length + 1;
        Supplier<double[]> nominal = Once.of(() -> state(drawn.pattern(), arrangement, solvers.apply(drawn)));
        Function<Stream<Circuit>, List<double[]>> shiftsTo = others -> {
            List<double[]> moved = others.toList().parallelStream()
                    .map(made -> state(made.pattern(), arrangement, solvers.apply(made)))
                    .toList();
            moved.forEach(shift -> Vectors.add(shift, -1, nominal.get()));
            return moved;
        };
        if (tolerances.isPresent()) {
            Variants variants = new Variants(drawn, tolerances.get());
            variants.requireBuildable();
            List<double[]> moved = shiftsTo.apply(
                    variants.causes().stream().map(cause -> variants.made(Deviation.NONE.with(cause, 1))));
            for (int index = 0; index < moved.size(); index++) {
                shifts.put(variants.causes().get(index), moved.get(index));
            }
        }
        ring = shifts.isEmpty() ? List.of() : ring(Arrays.copyOf(units, size));
        temperatures = spec.temperatureEnds().isEmpty()
                ? List.of(new double[size])
                : shiftsTo.apply(spec.temperatureEnds().stream().map(state -> state.of(drawn)));
    }

    boolean hasTolerances() {
        return tolerances.isPresent();
    }

    /**
     * The filter as drawn, and eight that lie this many standard deviations from it in the plane where it is most
     * moved; each at every temperature.
     */
    List<double[]> scenarios(double radius) {
        Stream<double[]> others = radius == 0
                ? Stream.empty()
                : ring.stream()
                        .map(shift ->
                                Arrays.stream(shift).map(part -> radius * part).toArray());
        return Stream.concat(Stream.of(new double[size]), others)
                .flatMap(shift -> atEachTemperature(shift).stream())
                .toList();
    }

    /**
     * The shifts of each sample of a Monte Carlo lot, which is the same for every candidate. Empty without tolerances.
     */
    List<List<double[]>> lot() {
        return tolerances.stream()
                .flatMap(given -> Lot.draw(new Tolerances(given.each(), given.distribution(), SAMPLES, SEED)).stream())
                .map(sample -> {
                    double[] sum = new double[size];
                    shifts.forEach((cause, shift) -> Vectors.add(sum, sample.share(cause), shift));
                    return atEachTemperature(sum);
                })
                .toList();
    }

    private List<double[]> atEachTemperature(double[] shift) {
        return temperatures.stream()
                .map(warmed -> {
                    double[] sum = shift.clone();
                    Vectors.add(sum, 1, warmed);
                    return sum;
                })
                .toList();
    }

    /** One standard deviation along the first two principal axes. */
    private List<double[]> ring(double[] units) {
        units[size - 1] = 1;
        double sigma =
                tolerances.orElseThrow().distribution() == Tolerances.Distribution.NORMAL ? 1.0 / 3 : 1 / Math.sqrt(3);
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

    private static double[] state(Pattern pattern, Arrangement arrangement, GalerkinSolver solver) {
        int resonators = arrangement.distinctResonators();
        double perM = solver.wavenumberPerM().getReal();
        List<Inverter> gaps = IntStream.rangeClosed(0, resonators)
                .mapToObj(gap -> Inverter.of(solver, pattern.coupling(gap)))
                .toList();
        return Stream.of(
                        gaps.stream()
                                .limit(arrangement.distinctCouplings())
                                .mapToDouble(gap -> Math.log(gap.strength())),
                        IntStream.range(0, resonators)
                                .mapToDouble(index -> perM
                                        * (pattern.strips().get(index).mainM()
                                                - Inverter.resonantStripM(gaps.get(index), gaps.get(index + 1), perM))),
                        DoubleStream.of(Math.log(solver.impedanceOhm().getReal())))
                .flatMapToDouble(part -> part)
                .toArray();
    }
}

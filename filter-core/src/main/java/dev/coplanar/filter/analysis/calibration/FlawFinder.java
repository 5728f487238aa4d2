package dev.coplanar.filter.analysis.calibration;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * Seeks the one or two parts of a filter that would explain what its process does not.
 *
 * @param fit from some values, in the unknowns that are free
 * @param badness of the values that it gives, as an amplitude
 * @param slight a badness that needs no explaining
 */
record FlawFinder(
        FileModel file,
        Descent descent,
        BiFunction<double[], BitSet, double[]> fit,
        ToDoubleFunction<double[]> badness,
        double slight) {

    /** Of a whole wave. The solver's own error is about this. */
    private static final double SLIGHT_MISFIT = 0.003;

    /** Of the badness, for each flaw. Many small errors, or one of the model, leave more than this. */
    private static final double MOST_LEFT = 0.3;

    /**
     * A flaw that leaves nothing to explain need only take this share of a slight badness's square: about 5 deviations.
     */
    private static final double LEAST_GAIN = 0.4;

    private static final int TRIED = 3;
    private static final int MOST_FLAWS = 2;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Trial(List<Flaw> flaws, BitSet free, double[] values, double badness) {}

    /** For flaws that no launch can pose as. It leaves the files with other weights. */
    static FlawFinder ofMisfit(FileModel file, Descent descent) {
        return new FlawFinder(file, descent, descent::settled, file::misfit, SLIGHT_MISFIT);
    }

    /**
     * For those that only an odd launch could.
     *
     * @param plain expects plain launches
     * @param oddSum the sum of squares where nothing is expected of them
     */
    static FlawFinder ofOddLaunches(FileModel file, Descent plain, double oddSum) {
        int count = plain.expectations().size();
        return new FlawFinder(
                file,
                plain,
                plain::lowest,
                values -> Math.sqrt(Math.max(0, plain.sumOfSquares(values) - oddSum)),
                Math.sqrt(LaunchHabits.mostAdded(count)));
    }

    /** Empty if none stands out. */
    Optional<Trial> find(double[] start, BitSet free) {
        Trial found = trial(List.of(), start, free);
        Trial best = found;
        double leastGain = LEAST_GAIN * slight * slight;
        while (best.flaws.size() < Math.min(MOST_FLAWS, file.flawPlaces().size() - 1)
                && best.badness * best.badness > leastGain) {
            best = withOneMore(best);

            int added = best.flaws.size() - found.flaws.size();
            if (best.badness < slight
                    ? found.badness * found.badness - best.badness * best.badness > added * leastGain
                    : best.badness < found.badness * Math.pow(MOST_LEFT, added)) {
                found = best;
            }
        }
        return Optional.of(found)
                .filter(trial -> file.flaws(trial.values).stream().anyMatch(Flaw.Found::exceedsTheSolversError));
    }

    private Trial withOneMore(Trial from) {
        NormalEquations.Solver solver =
                descent.equations(from.values, any -> true).in(from.free, 0);
        return file.flawPlaces().entrySet().stream()
                .filter(flaw -> !from.flaws.contains(flaw.getKey()))
                .map(flaw -> Map.entry(flaw, -solver.score(flaw.getValue())))
                .sorted(Map.Entry.comparingByValue())
                .limit(TRIED)
                .map(Map.Entry::getKey)
                .map(flaw -> {
                    BitSet free = (BitSet) from.free.clone();
                    free.set(flaw.getValue());
                    return trial(
                            Stream.concat(from.flaws.stream(), Stream.of(flaw.getKey()))
                                    .toList(),
                            from.values,
                            free);
                })
                .min(Comparator.comparingDouble(Trial::badness))
                .orElseThrow();
    }

    private Trial trial(List<Flaw> flaws, double[] start, BitSet free) {
        double[] values = fit.apply(start, free);
        return new Trial(flaws, free, values, badness.applyAsDouble(values));
    }
}

package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.ChainSolver;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Vectors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;

/** Fits the files of one piece, and solves it again wherever the fit has moved. */
final class BoardFitter {
    /** Beyond this a fit has lost its way. */
    private static final double HOPELESS_MISFIT = 3 * Plausibility.WORST_MISFIT;

    /** The solved band reaches this share beyond the fitted one, for a model that is not yet on tune. */
    private static final double TUNING_ROOM = 0.06;

    private static final int MOST_SOLVES = 6;

    /** The work grows as the cube of their number. */
    private static final int MOST_FILES = 8;

    /** The fit has settled when a new solve moves no cause by more than this, in its deviation or in its usual size. */
    private static final double SETTLED_DEVIATIONS = 1;

    private static final double SETTLED_SIZE = 0.02;

    private final Plausibility plausibility;
    private final Specimen leading;

    private final Map<Boolean, Linearization.Structure> structures = new HashMap<>();
    private final Unknowns unknowns;
    private final List<FileModel> files = new ArrayList<>();
    private Descent descent = new Descent(files, List.of());
    private final FileModel.Launches launches;
    private final int sharedTerms;
    private double[] values;
    private double flawlessMisfit;
    private Map<Calibration.Cause, String> held = new EnumMap<>(Calibration.Cause.class);

    /** The first of them is a filter or a resonator, if any is. */
    static BoardFit fit(String name, List<Specimen> specimens, AsMade nominal, ChainSolver solver) {
        List<MeasurementRequest> requests =
                specimens.stream().map(Specimen::request).toList();
        try {
            return new BoardFitter(specimens, nominal, solver).fit(name, requests);
        } catch (NumericalException failure) {
            Specimen.Refusal refusal = failure.subject().orElse(null) instanceof Specimen.Refusal own
                    ? own
                    : specimens.get(0).refusal("cannot be fitted: " + failure.cause(), failure.remedy());
            return new BoardFit(name, requests, List.of(), List.of(), Optional.of(refusal));
        } catch (NonPositiveDefiniteMatrixException diverged) {
            return new BoardFit(
                    name,
                    requests,
                    List.of(),
                    List.of(),
                    Optional.of(new Plausibility(specimens, nominal).unsettled()));
        }
    }

    private BoardFitter(List<Specimen> specimens, AsMade nominal, ChainSolver solver) {
        plausibility = new Plausibility(specimens, nominal);
        leading = specimens.get(0);
        if (specimens.size() > MOST_FILES) {
            throw specimens
                    .get(MOST_FILES)
                    .refusal(
                            "is on a board with more than " + MOST_FILES + " files",
                            "share them among several with `board`")
                    .thrown();
        }
        FilterDesign design = leading.design();
        unknowns = new Unknowns(nominal, design);
        boolean resonates = leading.resonance().isPresent();
        Band window = specimens.stream()
                .filter(specimen -> specimen.resonance().isPresent() == resonates)
                .map(Specimen::window)
                .reduce(Band::span)
                .orElseThrow();
        List<Samples> samples = specimens.stream()
                .map(specimen -> Samples.of(specimen, specimen.resonance().isPresent() ? specimen.window() : window))
                .toList();
        Band fitted = samples.stream().map(Samples::band).reduce(Band::span).orElseThrow();
        Band solved =
                resonates ? new Band(fitted.fromHz() * (1 - TUNING_ROOM), fitted.toHz() * (1 + TUNING_ROOM)) : fitted;
        specimens.forEach(specimen -> structures.put(
                isLine(specimen), new Linearization.Structure(design, isLine(specimen), solved, solver)));

        AsMade start = plausibility.required(resonates ? FirstGuess.fromPrediction(leading, nominal) : nominal);
        Map<Boolean, Linearization> rough = each(structure -> Linearization.rough(structure, start));
        Linearization first = of(rough, leading);
        AsMade near = plausibility.required(
                resonates
                        ? FirstGuess.aligned(
                                leading,
                                first,
                                start,
                                leading.resonance().orElseThrow().centerHz())
                        : FirstGuess.fromLines(samples, first, start));
        List<Delay> delays = Delay.ofLaunches(
                samples.get(0), FileModel.bare(samples.get(0), first.at(near), UnaryOperator.identity()));
        // An analyser may have taken the delay off, and left the echoes of a feed's end.
        double feedS = design.ports().feedM()
                / design.line().wavelengthM()
                / design.line().frequencyHz();
        LaunchModel model = new LaunchModel(
                fitted, 2 * delays.stream().mapToDouble(Delay::seconds).reduce(2 * feedS, Math::max));
        sharedTerms = model.shared(fitted.fromHz()).size();
        launches = new FileModel.Launches(
                model,
                delays,
                List.of(unknowns.add(sharedTerms, true), unknowns.add(sharedTerms, true)),
                samples.size() > 1);
        samples.forEach(file -> files.add(new FileModel(file, of(rough, file.specimen()), unknowns, launches)));
        values = unknowns.valuesAt(near);
        // In S21 alone, less loss and more mismatch fit as well as the truth does.
        if (resonates && !showsLaunches()) {
            unknowns.hold(Unknowns.place(Calibration.Cause.LOSS));
        }
    }

    private BoardFit fit(String name, List<MeasurementRequest> requests) {
        descend();
        boolean settled = settle();
        if (releaseFlaws()) {
            settled = settle();
        }
        Optional<double[]> rival = settled && flawlessMisfit == 0 ? behindPlainLaunches() : Optional.empty();
        List<Estimate> estimates = settled ? estimates(rival.orElse(values)) : List.of();
        List<FileFit> fits =
                files.stream().map(file -> FileFit.of(file, values, rival)).toList();
        Optional<Specimen.Refusal> refusal = IntStream.range(0, files.size())
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -fits.get(index).misfit()))
                .flatMap(
                        index -> plausibility
                                .refusal(
                                        fits.get(index),
                                        flawlessMisfit,
                                        files.get(index).ownDelay(values, sharedTerms))
                                .stream())
                .findFirst()
                .or(() -> Optional.of(plausibility.unsettled()).filter(any -> estimates.isEmpty()));
        return new BoardFit(name, requests, refusal.isPresent() ? List.of() : estimates, fits, refusal);
    }

    /** What is hopeless is not solved again. */
    private boolean settle() {
        for (int solve = 0;
                solve < MOST_SOLVES && misfit() < HOPELESS_MISFIT && flawlessMisfit <= Plausibility.WORST_MISFIT;
                solve++) {
            double[] before = values;
            solveAgain(solve == 0);
            descend();
            if (hasSettledSince(before)) {
                return true;
            }
        }
        return false;
    }

    /** Those that no launch can pose as. */
    private boolean releaseFlaws() {
        FileModel file = files.get(0);
        Optional<FlawFinder.Trial> found =
                showsLaunches() ? FlawFinder.ofMisfit(file, descent).find(values, free()) : Optional.empty();
        found.ifPresent(trial -> {
            flawlessMisfit = file.misfit(values);
            trial.flaws()
                    .forEach(flaw -> unknowns.release(
                            Objects.requireNonNull(file.flawPlaces().get(flaw))));
            values = trial.values();
        });
        files.forEach(each -> each.reweigh(values));
        return found.isPresent();
    }

    /**
     * The values of another fit that is as good, with a flaw in the place of a launch's second mismatch. Behind fewer
     * than three resonators there always is one, and the uncertainty has it already.
     */
    private Optional<double[]> behindPlainLaunches() {
        FileModel file = files.get(0);
        if (!showsLaunches() || leading.design().circuit().pattern().strips().size() < 3) {
            return Optional.empty();
        }
        Descent unbound = new Descent(files, List.of());
        double[] odd = unbound.lowest(values, free());
        Descent plain = unbound.expecting(new LaunchHabits(file, launches, free()).purest(unbound, odd));
        return FlawFinder.ofOddLaunches(file, plain, unbound.sumOfSquares(odd))
                .find(values, free())
                .map(FlawFinder.Trial::values);
    }

    /** With all causes free, and then without those that it cannot tell. */
    private void descend() {
        Descent unbound = new Descent(files, List.of());
        values = unbound.settled(values, unknowns.free());
        if (showsLaunches()) {
            descent = unbound.expecting(
                    new LaunchHabits(files.get(0), launches, unknowns.free()).holding(unbound, values));
            values = descent.settled(values, unknowns.free());
        }
        Resolving resolving = resolving();
        held = resolving.held(unknowns.free());
        if (!unknowns.free().get(Unknowns.place(Calibration.Cause.LOSS))) {
            held.put(Calibration.Cause.LOSS, "cannot be told from the launches with no reflection measured");
        }

        if (!held.isEmpty()) {
            // The others take up what these did, so that a sharp resonance stays where it is.
            NormalEquations.Solver solver = resolving.equations().in(free(), 0);
            double[] without = values.clone();
            for (Calibration.Cause cause : held.keySet()) {
                Vectors.add(without, values[Unknowns.place(cause)], solver.absorbing(Unknowns.place(cause)));
                without[Unknowns.place(cause)] = 0;
            }
            values = without;
            retune();
            values = descent.settled(values, free());
        }
    }

    private void solveAgain(boolean withSlopes) {
        AsMade point = plausibility.required(unknowns.made(values));
        Map<Boolean, Linearization> solved = new HashMap<>();
        for (FileModel file : files) {
            Linearization.Structure structure = of(structures, file.samples().specimen());
            file.use(solved.computeIfAbsent(
                    structure.isLine(),
                    any -> withSlopes
                            ? Linearization.of(structure, point)
                            : file.structure().through(structure, point)));
        }
        retune();
    }

    /** A resonance that has moved by more than its width would leave a fit nothing to follow. */
    private void retune() {
        if (leading.resonance().isPresent()
                && !held.containsKey(Calibration.Cause.PERMITTIVITY)
                && misfit() > HOPELESS_MISFIT) {
            AsMade near = FirstGuess.aligned(
                    leading,
                    files.get(0).structure(),
                    unknowns.made(values),
                    leading.resonance().get().centerHz());
            int place = Unknowns.place(Calibration.Cause.PERMITTIVITY);
            values = values.clone();
            values[place] = unknowns.valuesAt(near)[place];
        }
    }

    private boolean hasSettledSince(double[] before) {
        NormalEquations.Solver solver = resolving().equations().in(free(), 0);
        return IntStream.range(0, Unknowns.CAUSES)
                .allMatch(place -> Math.abs(values[place] - before[place])
                        <= Math.max(
                                SETTLED_SIZE / Unknowns.LATITUDE,
                                free().get(place) ? SETTLED_DEVIATIONS * solver.deviation(place) : 0));
    }

    /** Their uncertainty reaches to the values of a rival fit. */
    private List<Estimate> estimates(double[] rival) {
        Resolving resolving = resolving();
        AsMade made = plausibility.required(unknowns.made(values));
        return Stream.of(Calibration.Cause.values())
                .map(cause -> new Estimate(
                        cause,
                        made.value(cause),
                        held.containsKey(cause)
                                ? 0
                                : unknowns.unit(cause)
                                        * Math.hypot(
                                                resolving.deviation(cause, free()),
                                                rival[Unknowns.place(cause)] - values[Unknowns.place(cause)]),
                        Optional.ofNullable(held.get(cause))))
                .toList();
    }

    private boolean showsLaunches() {
        return files.get(0).samples().showsLaunches();
    }

    private Resolving resolving() {
        return new Resolving(descent.equations(values, unknowns.free()::get), values);
    }

    private BitSet free() {
        BitSet free = unknowns.free();
        held.keySet().forEach(cause -> free.clear(Unknowns.place(cause)));
        return free;
    }

    private double misfit() {
        return files.stream().mapToDouble(file -> file.misfit(values)).max().orElseThrow();
    }

    private Map<Boolean, Linearization> each(Function<Linearization.Structure, Linearization> solve) {
        return structures.values().stream().collect(Collectors.toMap(Linearization.Structure::isLine, solve));
    }

    private static <T> T of(Map<Boolean, T> byKind, Specimen specimen) {
        return Objects.requireNonNull(byKind.get(isLine(specimen)));
    }

    private static boolean isLine(Specimen specimen) {
        return specimen.resonance().isEmpty();
    }
}

package dev.coplanar.filter.analysis.advice;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.Prediction;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.spec.Covers;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.LineRequest;
import dev.coplanar.filter.spec.file.LockFile;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Once;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Topology;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Gives each broken limit its cause and a remedy that was seen to work. A {@link Forecast} picks the least change that
 * should do, and a rough design of it decides.
 */
public final class Advisor {

    private static final int MOST_TRIALS = 12;
    private static final int MOST_FORECASTS = 4;
    private static final double WIDER_STRIP = 1.5;

    /** A remedy's design, and its limits in the order of the spec's. */
    private record Trial(Remedy remedy, FilterDesign design, List<ResponseCheck> checks) {}

    private final FilterDesign design;
    private final FilterSpec spec;
    private final List<ResponseCheck> checks;
    private final Workbench bench;
    private final Supplier<List<IdealFilter>> responses;

    /** Empty for one that was refused. */
    private final Map<Remedy, Optional<Trial>> trials = new LinkedHashMap<>();

    public Advisor(FilterDesign design, List<ResponseCheck> checks, Workbench bench) {
        this.design = design;
        this.spec = design.spec();
        this.checks = checks;
        this.bench = bench;
        this.responses = Once.of(() -> Responses.near(spec));
    }

    public List<ResponseCheck> advised() {
        return limits().mapToObj(limit -> {
                    ResponseCheck check = checks.get(limit);
                    return check.passes() || !check.trusted() ? check : check.withCure(cure(limit));
                })
                .toList();
    }

    private String cure(int limit) {
        Diagnosis diagnosis = Diagnosis.of(checks.get(limit), design);
        String easing = Easing.of(checks.get(limit), design.judgedResponses());
        if (spec.requirement().isPresent()) {
            return searched(diagnosis, easing);
        }
        if (spec.ideal().isEmpty()) {
            return diagnosis.words() + "; with no `response`, nothing can be tried in its place, so redraw it or "
                    + easing;
        }
        return diagnosis.words() + "; "
                + best(limit, diagnosis.kind())
                        .map(trial -> trial.remedy.words(spec) + ", which gave "
                                + checks.get(limit)
                                        .printed(trial.checks.get(limit).value()) + " in a trial"
                                + drawback(trial))
                        .orElseGet(() -> nothing() + ", so "
                                + (diagnosis.kind() == Diagnosis.Kind.HARMONIC ? "add a low-pass filter, or " : "")
                                + easing);
    }

    /** A search has tried more than a few remedies could, or will when the lock is renewed. */
    private String searched(Diagnosis diagnosis, String easing) {
        if (spec.lock().isPresent()) {
            return diagnosis.words() + "; search again with " + LockFile.RELOCK + ", or " + easing;
        }
        boolean isShared = diagnosis.kind() == Diagnosis.Kind.RESPONSE || diagnosis.kind() == Diagnosis.Kind.MISTUNING;
        boolean hasConcession =
                design.search().filter(found -> !found.concessions().isEmpty()).isPresent();
        return Stream.of(isShared ? "" : diagnosis.words(), hasConcession ? "" : "for this design, " + easing)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining("; "));
    }

    private String nothing() {
        if (trials.size() >= MOST_TRIALS) {
            return "nothing that was tried would do";
        }
        return "nothing would do: no bandwidth, order or ripple "
                + (trials.containsValue(Optional.<Trial>empty()) ? "that can be made on this line and process " : "")
                + "was found to meet it";
    }

    /** Of the remedies that meet a limit, the first that harms no other; failing that, the one that harms fewest. */
    private Optional<Trial> best(int limit, Diagnosis.Kind cause) {
        boolean mistuned =
                cause == Diagnosis.Kind.MISTUNING || checks.get(limit).name().equals(ResponseLimit.RETURN_LOSS);
        Remedy start = new Remedy(
                spec.ideal().orElseThrow(),
                spec.line(),
                spec.refine() || spec.drawn().isPresent() || mistuned);
        boolean isAsBuilt = start.refine() == spec.refine() && spec.lock().isEmpty();
        (isAsBuilt ? Optional.of(new Trial(start, design, checks)) : tried(start))
                .ifPresent(anchor -> search(limit, anchor));
        if (!isCured(limit)) {
            beyondForecast(start, cause).flatMap(this::tried).ifPresent(anchor -> search(limit, anchor));
        }
        return meeting(limit).min(Comparator.comparingInt(trial -> harmed(trial).size()));
    }

    /** Each forecast starts from the last design, which is nearer to the answer. */
    private void search(int limit, Trial first) {
        Trial anchor = first;
        for (int round = 0; round < MOST_FORECASTS && !isCured(limit); round++) {
            Optional<Remedy> next = forecast(limit, anchor);
            if (next.isEmpty()) {
                return;
            }
            anchor = tried(next.get())
                    .filter(trial -> trial.checks.get(limit).trusted())
                    .orElse(anchor);
        }
    }

    /** The least change that should meet every limit; or this one, and harm no other; or this one alone. */
    private Optional<Remedy> forecast(int limit, Trial anchor) {
        Forecast forecast = new Forecast(anchor.design);
        List<ToDoubleFunction<IdealFilter>> margins =
                anchor.checks.stream().map(forecast::margin).toList();
        // Giving up part of the passband is no cure for what is wrong within it, unless the limits keep their own.
        double narrowestHz = spec.limits().passband().isEmpty()
                        && checks.get(limit)
                                .band()
                                .overlaps(spec.ideal().orElseThrow().passband())
                ? spec.ideal().orElseThrow().passband().widthHz()
                : 0;
        List<IdealFilter> promising = responses.get().stream()
                .filter(ideal -> ideal.passband().widthHz() >= narrowestHz)
                .filter(ideal -> margins.get(limit).applyAsDouble(ideal) >= 1.5 * headroom(limit))
                .toList();
        Stream<IntToDoubleFunction> demands = Stream.of(
                other -> checks.get(other).passes() ? 0 : headroom(other),
                this::kept,
                other -> Double.NEGATIVE_INFINITY);
        return demands.limit(meeting(limit).findAny().isPresent() ? 2 : 3)
                .flatMap(needed -> promising.stream()
                        .filter(ideal -> limits().noneMatch(other ->
                                margins.get(other).applyAsDouble(ideal) < needed.applyAsDouble(other))))
                .map(anchor.remedy::with)
                .filter(remedy -> !trials.containsKey(remedy) && !isPastARefusal(remedy.ideal()))
                .findFirst();
    }

    /** A change that the ladder knows nothing of, if the cause points to one. */
    private Optional<Remedy> beyondForecast(Remedy start, Diagnosis.Kind cause) {
        IdealFilter ideal = start.ideal();
        return switch (cause) {
            case PREDISTORTION ->
                Optional.of(new Remedy(
                        new IdealFilter(ideal.prototype(), ideal.passband()).of(ideal.topology()),
                        start.line(),
                        start.refine()));
            case DISSIPATION -> withStripTimes(start, WIDER_STRIP);
            case RADIATION, MISTUNING -> withStripTimes(start, 1 / WIDER_STRIP);
            case HARMONIC ->
                Optional.of(new Remedy(ideal.of(Topology.STEPPED), start.line(), start.refine()))
                        .filter(remedy -> ideal.topology() != Topology.STEPPED
                                && spec.gapTable().isEmpty()
                                && spec.givenQ().isEmpty());
            case RESPONSE -> Optional.empty();
        };
    }

    /** Measured gaps hold for one line only. */
    private Optional<Remedy> withStripTimes(Remedy start, double factor) {
        LineRequest line = new LineRequest(
                OptionalDouble.of(
                        Printed.rounded(factor * design.circuit().line().stripM())),
                OptionalDouble.empty(),
                OptionalDouble.of(Printed.rounded(design.line().impedanceOhm())));
        return Optional.of(new Remedy(start.ideal(), line, start.refine()))
                .filter(remedy -> spec.gapTable().isEmpty() && spec.givenQ().isEmpty());
    }

    /** A gap out of the process's reach is the usual refusal, so this stays well short of that gap. */
    private boolean isPastARefusal(IdealFilter ideal) {
        double own = strongest(spec.ideal().orElseThrow());
        return trials.entrySet().stream()
                .filter(trial -> trial.getValue().isEmpty())
                .mapToDouble(trial -> Math.log(strongest(trial.getKey().ideal()) / own))
                .anyMatch(refused -> refused != 0 && Math.log(strongest(ideal) / own) / refused > 0.6);
    }

    private static double strongest(IdealFilter ideal) {
        return Collections.max(ideal.inverters());
    }

    private Optional<Trial> tried(Remedy remedy) {
        if (!trials.containsKey(remedy) && trials.size() < MOST_TRIALS) {
            bench.progress("trying a remedy: " + remedy.words(spec));
            trials.put(remedy, designed(remedy));
        }
        return trials.getOrDefault(remedy, Optional.empty());
    }

    private Optional<Trial> designed(Remedy remedy) {
        // What covers a drawing is counted by its gaps, which need not be those of its response.
        if (design.budget().isEmpty() && !spec.covers().equals(Covers.NONE)) {
            return Optional.empty();
        }
        try {
            FilterDesign trial = bench.trial(remedy.trialOf(spec));
            return Optional.of(new Trial(
                    remedy,
                    trial,
                    new Prediction(trial, Mask.of(trial.circuit(), trial.layoutSpec()), bench).checks()));
        } catch (SpecException refusal) {
            return Optional.empty();
        }
    }

    private boolean isCured(int limit) {
        return meeting(limit).anyMatch(trial -> harmed(trial).isEmpty());
    }

    private Stream<Trial> meeting(int limit) {
        return trials.values().stream().flatMap(Optional::stream).filter(trial -> {
            ResponseCheck check = trial.checks.get(limit);
            return check.margin() - check.uncertainty().doubted() >= headroom(limit);
        });
    }

    /** What a trial must have to spare, because the real design is solved finer. */
    private double headroom(int limit) {
        ResponseCheck check = checks.get(limit);
        return check.bound() == Check.Bound.AT_MOST ? 0.04 * check.limit() : 0.3 + 0.01 * check.limit();
    }

    /** The margin that a remedy should leave to another limit. */
    private double kept(int limit) {
        ResponseCheck check = checks.get(limit);
        return check.passes() ? 0 : check.margin() - headroom(limit);
    }

    /** The limits that a remedy breaks, or breaks by more. */
    private List<ResponseCheck> harmed(Trial trial) {
        return limits().filter(limit -> !trial.checks.get(limit).passes()
                        && (checks.get(limit).passes()
                                || trial.checks.get(limit).margin() < kept(limit)))
                .mapToObj(trial.checks::get)
                .toList();
    }

    private String drawback(Trial trial) {
        return harmed(trial).isEmpty()
                ? ""
                : harmed(trial).stream()
                        .map(check -> check.name() + " failed at " + check.printed(check.value()))
                        .collect(Collectors.joining(
                                " and ", ", but ", "; nothing that was tried meets these limits together"));
    }

    private IntStream limits() {
        return IntStream.range(0, checks.size());
    }
}

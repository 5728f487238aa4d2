package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.GapShapes;
import dev.coplanar.filter.spec.Job;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The key {@code optimize}, and what else makes a spec one that is searched for. */
public final class RequirementReader {
    private static final String OPTIMIZE = "optimize";
    private static final String CURE = "remove it, or give the whole `response` and no `optimize`";

    private final Section spec;
    private final Optional<ResponseReader> response;
    private final Requirement requirement;

    private RequirementReader(Section spec, Optional<ResponseReader> response) {
        this.spec = spec;
        this.response = response;
        Optional<Requirement.Aim> aim = spec.optional(OPTIMIZE).flatMap(value -> value.choice(Requirement.Aim.class));
        requirement = response.map(reader -> reader.toHold(aim))
                .orElse(new Requirement(
                        aim,
                        OptionalInt.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        OptionalDouble.empty(),
                        Optional.empty(),
                        OptionalDouble.empty()));
    }

    /** With {@code optimize}, or with a passband among its limits and too little {@code response} to design from. */
    public static boolean isSearched(Section spec) {
        return !spec.has("geometry")
                && (spec.has(OPTIMIZE)
                        || (LimitsReader.hasPassband(spec)
                                && spec.optional("response")
                                        .filter(ResponseReader::isComplete)
                                        .isEmpty()));
    }

    /** Empty if the spec is not searched for. */
    public static Optional<RequirementReader> of(Section spec, Optional<ResponseReader> response) {
        if (!isSearched(spec)) {
            spec.forbid(
                    List.of(OPTIMIZE),
                    "has no effect beside `geometry`, which is analysed as drawn",
                    "remove one of the two");
            return Optional.empty();
        }
        spec.forbid(
                List.of("gapTable", "givenQ"), "holds for one filter on one line, and this spec is searched for", CURE);
        return Optional.of(new RequirementReader(spec, response));
    }

    public Requirement requirement() {
        return requirement;
    }

    /** Whether the aim needs tolerances, as a limit on the yield does. */
    public boolean aimsAtYield() {
        return requirement.named().equals(Optional.of(Requirement.Aim.YIELD));
    }

    /** The filter that stands in until one is found. Both it and the limits are empty after a fault. */
    public Optional<IdealFilter> provisional(Optional<Limits> limits) {
        return limits.flatMap(this::passband)
                .map(requirement::provisional)
                .flatMap(ideal -> response.map(reader -> reader.checked(ideal)).orElse(Optional.of(ideal)));
    }

    /**
     * The gaps that covers are counted by. With the order free, a cover must stand on all of them. Empty after a fault.
     */
    public Optional<Integer> gaps() {
        if (requirement.order().isEmpty()) {
            String remedy = "add `response.order`, or remove it";
            spec.forbid(List.of("tuning"), "stands over resonators whose number is not yet known", remedy);
            if (CoversReader.namesGaps(spec)) {
                spec.forbid(
                        List.of("overlay"),
                        "names gaps whose number is not yet known",
                        "add `response.order`, or write `gaps: all`");
                return Optional.empty();
            }
        }
        return Optional.of(requirement.order().orElse(Prototype.HIGHEST_ORDER) + 1);
    }

    /** The search draws plain gaps, and always corrects the whole filter. */
    public Job job(boolean refine, GapShapes gapShapes) {
        if (!refine && !spec.has("gapTable")) {
            spec.forbid(List.of("refine"), "cannot be false in a spec that is searched for", CURE);
        }
        if (gapShapes != GapShapes.PLAIN) {
            spec.forbid(List.of("gapShapes"), "must be `plain` in a spec that is searched for", CURE);
        }
        return new Job.Searched(requirement);
    }

    private Optional<Band> passband(Limits limits) {
        Optional<Band> passband = limits.passband().or(requirement::band);
        boolean limitsPassband =
                limits.insertionLossDb().isPresent() || limits.returnLossDb().isPresent();
        boolean holdsPassband =
                requirement.band().isPresent() && requirement.rippleDb().isPresent();
        // A faulty `response` may be what was meant to say it, and has its own message.
        boolean mayBeAtFault =
                spec.optional("response").filter(ResponseReader::isComplete).isPresent() && !holdsPassband;
        if (mayBeAtFault) {
            return Optional.empty();
        }
        Value blamed = spec.optional(OPTIMIZE).or(() -> spec.optional("limits")).orElseThrow();
        if (passband.isEmpty()) {
            return blamed.refuse("has no passband to search for", "add `limits.passband`, as in [9.5 GHz, 10.5 GHz]");
        }
        if (!limitsPassband && !holdsPassband) {
            return spec.optional("limits")
                    .orElse(blamed)
                    .refuse(
                            "leaves the passband's loss and match both free, so that any metal would do",
                            "add `limits.insertionLoss` or `limits.returnLoss`");
        }
        return passband;
    }
}

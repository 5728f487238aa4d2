package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.design.Refusals;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.Optional;
import java.util.stream.Collectors;

/** One order of one kind on one line, on its way from a circuit model to a verdict. For one thread. */
final class Candidate {
    /** How far a sketch's size, and that of a drawing that is not yet settled, may be from the final one. */
    private static final double SKETCH_ALLOWANCE = 0.02;

    private static final double DRAWING_ALLOWANCE = 0.004;

    private final Sites.Key key;
    private Prospect prospect;
    private Standing standing;
    private double disappointmentDb;
    private Optional<Realization> drawing = Optional.empty();
    private Optional<Verification> verification = Optional.empty();
    private Optional<SpecException> refusal = Optional.empty();

    Candidate(Sites.Key key, Prospect screened) {
        this.key = key;
        prospect = screened;
        standing = screened.standing(SKETCH_ALLOWANCE);
    }

    Sites.Key key() {
        return key;
    }

    int order() {
        return prospect.order();
    }

    Prospect prospect() {
        return prospect;
    }

    Standing standing() {
        return standing;
    }

    SearchResult.Stage stage() {
        return verification.isPresent()
                ? SearchResult.Stage.VERIFIED
                : drawing.isPresent() ? SearchResult.Stage.SOLVED : SearchResult.Stage.SCREENED;
    }

    Optional<Verification> verification() {
        return verification;
    }

    /** Why it could not be drawn or solved, if so. */
    Optional<SpecException> refusal() {
        return refusal;
    }

    /** The margin that the circuit model promised, and that solves of the whole filter did not find. */
    double disappointmentDb() {
        return disappointmentDb;
    }

    int solves() {
        return drawing.map(Realization::solves).orElse(0);
    }

    /** To its next stage, or to a refusal. */
    void advance(Workbench bench) {
        try {
            standing = Refusals.located(
                    prospect.goal().spec(), () -> drawing.isEmpty() ? solve() : verify(drawing.get(), bench));
        } catch (SpecException refused) {
            refusal = Optional.of(refused);
        }
    }

    /** For one that was verified against eased limits. */
    void judgeBy(Limits limits, Workbench bench) {
        verification = Optional.of(verification.orElseThrow().judgedBy(limits, bench));
        standing = verification.get().standing();
    }

    private Standing solve() {
        Realization drawn = new Realization(prospect);
        prospect = drawn.forecast();
        drawing = Optional.of(drawn);
        Standing solved = prospect.standing(DRAWING_ALLOWANCE);
        disappointmentDb =
                Math.max(0, Math.min(Tuner.AMPLE_DB, standing.responseMarginDb()) - solved.responseMarginDb());
        return solved;
    }

    private Standing verify(Realization drawn, Workbench bench) {
        Verification verified = Verification.of(drawn, prospect, bench);
        prospect = verified.prospect();
        verification = Optional.of(verified);
        return verified.standing();
    }

    SearchResult.Candidate summary() {
        SolvedLine host = prospect.site().host();
        Optional<String> drawback = refusal.map(refused -> "cannot be made or solved")
                .or(() -> standing.broken().stream()
                        .findFirst()
                        .map(name -> name.equals(Skirts.SPURIOUS) ? "has " + name : "breaks " + name));
        return new SearchResult.Candidate(
                order(),
                key.topology(),
                host.line(),
                host.impedanceOhm(),
                stage(),
                standing.lengthM(),
                standing.lossDb(),
                standing.responseMarginDb(),
                standing.yieldShare(),
                standing.doubts(),
                drawback);
    }

    /** As a line of the log. */
    String description() {
        SearchResult.Candidate summary = summary();
        return "order " + order() + ", " + key.topology().adjective() + ", on a strip of "
                + Printed.length(summary.line().stripM()) + ", " + stage().word() + ": "
                + (refusal.isPresent()
                        ? ""
                        : "loss " + Printed.number(summary.lossDb()) + " dB, least margin "
                                + Printed.number(summary.marginDb()) + " dB, "
                                + summary.yieldShare().stream()
                                        .mapToObj(share -> "yield " + Printed.percent(share) + ", ")
                                        .collect(Collectors.joining()))
                + refusal.map(refused -> refused.faults().get(0).cause())
                        .or(summary::drawback)
                        .orElse("meets the limits");
    }
}

package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.Analysis;
import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.Prediction;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.SizeCheck;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.analysis.tolerance.Yield;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.design.Sizing;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.mask.FeedShape;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A drawing that has been put through all that a drawn filter is, on a lot of its own.
 *
 * @param design as it was before the verdict, which may have solved it finer
 */
record Verification(Prospect prospect, Sizing sizing, FilterDesign design, Verdict verdict, boolean hasSpuriousPeak) {
    /** A check that fails only for a doubt, and a spurious peak, count as this far short. */
    private static final double DISTRUSTED_DB = -2;

    /** Errors that take less than this from every demand are not worth another solve. */
    private static final double SLIGHT_RESERVE_DB = 0.3;

    /** A design that a finer solve fails by less than this is tuned again on that solve. */
    private static final double NEAR_MISS_DB = -1.5;

    /** Settles the drawing at the spec's accuracy, keeps each limit clear of its error, and judges it. */
    static Verification of(Realization drawing, Prospect forecast, Workbench bench) {
        FieldSolver field = forecast.site().host().field();
        Prospect prospect = drawing.settled(field, forecast.goal());
        FilterDesign design = analysed(drawing, prospect);
        Optional<Goal> worthwhile = waryGoal(
                prospect, new Prediction(design, Mask.of(design.circuit(), design.layoutSpec()), bench).checks());
        if (worthwhile.isPresent()) {
            prospect = drawing.settled(field, worthwhile.get());
            design = analysed(drawing, prospect);
        }
        Verification first = judged(drawing, prospect, design, bench);
        Accuracy judgedAt = first.verdict.design().accuracy();
        if (first.standing().meets()
                || first.standing().shortfallDb() < NEAR_MISS_DB
                || judgedAt == design.accuracy()) {
            return first;
        }
        Prospect finer = drawing.settled(
                field.with(SolvedLine.resolution(judgedAt)),
                prospect.goal().with(forecast.goal().demands()));
        Verification second = judged(drawing, finer, analysed(drawing, finer), bench);
        return second.standing().shortfallDb() > first.standing().shortfallDb() ? second : first;
    }

    /** The same design against other limits, which hold in the same bands. */
    Verification judgedBy(Limits limits, Workbench bench) {
        FilterDesign other = design.serving(design.spec().with(copy -> copy.limits = limits), Optional.empty());
        return limits.equals(design.spec().limits())
                ? this
                : new Verification(prospect, sizing, other, Judge.judgeBySpec(other, bench), hasSpuriousPeak);
    }

    Standing standing() {
        Map<String, Double> marginsDb = new LinkedHashMap<>();
        for (Check check : verdict.limitChecks()) {
            double marginDb = marginDb(check);
            marginsDb.put(
                    check.name(),
                    check.passes()
                            ? Math.max(0, marginDb)
                            : check.trusted()
                                    ? Math.min(-Double.MIN_NORMAL, marginDb)
                                    : marginDb < DISTRUSTED_DB ? marginDb : DISTRUSTED_DB);
        }
        if (hasSpuriousPeak) {
            marginsDb.put(Skirts.SPURIOUS, DISTRUSTED_DB);
        }
        int brokenRules = (int)
                verdict.ruleChecks().stream().filter(check -> !check.passes()).count();
        // No tuning makes the fast model of tolerances fit, but another candidate may.
        boolean hasLooseYield = verdict.yieldCheck()
                .filter(check -> check.passes() && check.marginal())
                .isPresent();
        return new Standing(
                marginsDb,
                prospect.merit(),
                prospect.site().doubts(prospect.pattern(), prospect.goal().demands())
                        + brokenRules
                        + (restsOnTheEdges() || hasLooseYield ? 1 : 0),
                design.circuit().pattern().lengthM(),
                verdict.design().response().mostLoss(prospect.goal().passband()).value(),
                verdict.underTolerances().flatMap(Yield::estimate).stream()
                        .mapToDouble(Yield.Estimate::share)
                        .findAny());
    }

    /** No tuning shrinks what open edges leave in doubt, but a line that radiates less does. */
    boolean restsOnTheEdges() {
        return verdict.responseChecks().stream()
                .anyMatch(check -> check.passes()
                        && check.marginal()
                        && check.uncertainty().isMostlyResidual());
    }

    private double marginDb(Check check) {
        if (check instanceof ResponseCheck response) {
            Demand demand = Demand.of(check.name(), response.band(), check.limit());
            return demand.marginDb(demand.kind().harm(check.value()));
        }
        return check instanceof SizeCheck
                ? Standing.sizeMarginDb(check.value(), check.limit())
                : Standing.yieldMarginDb(check.value(), check.limit());
    }

    private static Verification judged(Realization drawing, Prospect prospect, FilterDesign design, Workbench bench) {
        return new Verification(
                prospect,
                drawing.sizing(),
                design,
                Judge.judgeBySpec(design, bench),
                Skirts.haveSpuriousPeak(design.response(), prospect.goal().passband()));
    }

    private static FilterDesign analysed(Realization drawing, Prospect prospect) {
        Goal goal = prospect.goal();
        IdealFilter chosen = prospect.tuner()
                .freedom()
                .ideal(prospect.tuning().point())
                .orElseGet(() -> ChosenResponse.of(drawing.response(), goal.passband(), prospect.arrangement()));
        FilterSpec spec = goal.spec().with(copy -> {
            copy.ideal = Optional.of(chosen);
            copy.limits = goal.limits(prospect.tuning().tightenedDb());
        });
        SolvedLine host = prospect.site().host().serving(spec);
        return new Analysis(fittingOutline(host, prospect), drawing.sizing()).complete(step -> {});
    }

    /**
     * Feeds that were lengthened to keep the slot-line resonance away give way to the outline. A warning then names
     * that resonance.
     */
    private static SolvedLine fittingOutline(SolvedLine host, Prospect prospect) {
        FilterSpec spec = host.spec();
        Pattern pattern = prospect.pattern();
        boolean isTooLong = spec.limits()
                .outline()
                .filter(outline -> Mask.of(
                                        prospect.site().circuit(pattern),
                                        spec.withFeedLength(host.feeds().lengthM(pattern)))
                                .lengthM()
                        > outline.lengthM())
                .isPresent();
        return isTooLong
                ? host.serving(spec.withFeedLength(Math.min(
                        host.feeds().lengthM(pattern),
                        FeedShape.of(spec, host.line(), pattern).uniformM())))
                : host;
    }

    /** Each demand keeps back what its check, at the bad end of its error, finds beyond the model. */
    private static Goal reservingErrors(Prospect prospect, List<ResponseCheck> checks) {
        ToDoubleFunction<Demand> modelled =
                prospect.tuner().harms(prospect.tuning().point());
        return prospect.goal()
                .with(prospect.goal().demands().stream()
                        .map(demand -> checks.stream()
                                .filter(check -> check.name().equals(demand.name())
                                        && Double.isFinite(check.value() + check.error()))
                                .findAny()
                                .map(check -> demand.reserving(Math.max(
                                        0,
                                        demand.kind().harm(check.atBadEnd(check.value()))
                                                - modelled.applyAsDouble(demand))))
                                .orElse(demand))
                        .toList());
    }

    /**
     * A yield is beyond doubt only if its samples are clear of the errors too. If they cannot be, it stays marginal, and
     * is spent on the filter as drawn only if that would fail.
     */
    private static Optional<Goal> waryGoal(Prospect prospect, List<ResponseCheck> checks) {
        Goal wary = reservingErrors(prospect, checks);
        List<Goal> goals = new ArrayList<>();
        wary.spec().limits().leastYield().ifPresent(least -> goals.add(wary.withReservesInTheLot()));
        if (goals.isEmpty() || !checks.stream().allMatch(Check::passes)) {
            goals.add(wary);
        }
        return goals.stream()
                .filter(goal -> isWorthRetuning(prospect, goal) && canAfford(prospect, goal))
                .findFirst();
    }

    /** If the errors take a margin that the design cannot spare. */
    private static boolean isWorthRetuning(Prospect prospect, Goal wary) {
        double leftDb =
                prospect.tuner().towards(wary).measured(prospect.tuning()).marginDb();
        boolean isNearItsLimits = leftDb < 0 && prospect.tuning().marginDb() > NEAR_MISS_DB;
        return isNearItsLimits
                && (prospect.tuning().radius() == 0 || prospect.tuning().marginDb() - leftDb > SLIGHT_RESERVE_DB);
    }

    /** A marginal pass is worth more than a design that breaks one limit to keep clear of another. */
    private static boolean canAfford(Prospect prospect, Goal wary) {
        Tuner tuner = prospect.tuner().towards(wary);
        Prospect retuned = new Prospect(prospect.site(), tuner, tuner.tune(prospect.tuning()), prospect.pattern());
        return retuned.standing(0).responseShortfallDb() >= prospect.standing(0).responseShortfallDb()
                && (!wary.lotKeepsReserves()
                        || tuner.sureShare(retuned.tuning()).orElseThrow()
                                >= wary.spec().limits().leastYield().orElseThrow());
    }
}

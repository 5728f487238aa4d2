package dev.coplanar.filter.check;

import dev.coplanar.filter.design.FilterDesign;
import dev.coplanar.filter.input.SpecException;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.numerics.NumericalException;
import dev.coplanar.filter.spec.Tolerances.Cause;
import dev.coplanar.filter.tolerance.ChainSolver;
import dev.coplanar.filter.tolerance.Deviation;
import dev.coplanar.filter.tolerance.FastModel;
import dev.coplanar.filter.tolerance.FullSolver;
import dev.coplanar.filter.tolerance.Lot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.interval.ConfidenceInterval;
import org.apache.commons.math3.stat.interval.IntervalUtils;

/** Judges a lot of made filters, and every corner, on one fast model; then tries that model against full solves. */
public final class YieldStudy {
    /** Of samples, times the frequencies at which each is read, times what a reading costs. */
    private static final double MOST_READING_WORK = 1e9;

    private final FilterDesign design;
    private final List<ResponseCheck> checks;
    private final FullSolver solver;
    private final FastModel model;
    private final VariantReader reader;
    private final List<Deviation> lot;
    private final List<List<Double>> samplesDb;
    private final List<Yield.Figures> corners;
    private final Optional<Integer> critical;
    private final List<Yield.Trial> trials;

    private YieldStudy(FilterDesign design, List<ResponseCheck> checks, FullSolver solver, FastModel model) {
        this.design = design;
        this.checks = checks;
        this.solver = solver;
        this.model = model;
        reader = new VariantReader(design, checks);
        lot = Lot.draw(solver.variants().tolerances());
        // Drawn beforehand and collected in order, so the threads change nothing.
        samplesDb = lot.parallelStream()
                .map(sample -> checks.isEmpty() ? List.<Double>of() : reader.valuesDb(model.response(sample)))
                .toList();
        List<Yield.Figures> unranked = Deviation.corners(solver.variants().causes()).stream()
                .map(this::fast)
                .toList();
        critical = limits().boxed()
                .max(Comparator.comparingInt(this::broken).thenComparingDouble(limit -> marginUsed(limit, unranked)));
        corners = unranked.stream()
                .sorted(Comparator.comparingDouble(this::harm).reversed())
                .toList();
        // The corner shows what pairs of causes add. The polynomials are worst halfway, where most samples lie.
        trials = Stream.of(worstCorner(), worstCorner().halved())
                .map(this::trial)
                .toList();
    }

    /**
     * Empty if the spec asks for none.
     *
     * @param checks the design's own, of its response
     */
    static Optional<Yield> of(FilterDesign design, List<ResponseCheck> checks, ChainSolver field) {
        if (design.spec().tolerances().isEmpty()) {
            return Optional.empty();
        }
        try {
            return Optional.of(run(design, checks, field).result());
        } catch (NumericalException failure) {
            // With no `tolerances`, it was the limit that brought in their defaults.
            boolean written = design.spec().source().lines().containsKey("tolerances");
            throw new SpecException(List.of(design.spec()
                    .source()
                    .fault(
                            written ? failure.specKey(design.spec().source().lines()::containsKey) : "limits.yield",
                            failure.cause(),
                            failure.remedy())));
        }
    }

    /** With every variant solved afresh. */
    public static YieldStudy run(FilterDesign design, List<ResponseCheck> checks) {
        return run(design, checks, ChainSolver::afresh);
    }

    /** With the cheaper model if that passes its trials, and otherwise with every term of second order. */
    private static YieldStudy run(FilterDesign design, List<ResponseCheck> checks, ChainSolver field) {
        requireReadable(design, checks);
        FullSolver solver = new FullSolver(design, field);
        YieldStudy first = new YieldStudy(design, checks, solver, FastModel.separable(solver));
        return first.trials.stream().allMatch(Yield.Trial::agrees)
                ? first
                : new YieldStudy(design, checks, solver, FastModel.quadratic(solver, first.worstCorner()));
    }

    private static void requireReadable(FilterDesign design, List<ResponseCheck> checks) {
        int frequencies = checks.stream()
                .map(ResponseCheck::band)
                .distinct()
                .mapToInt(band -> band.widthHz() == 0 ? 1 : design.response().resolvingFrequenciesHz(band).length)
                .sum();
        // A chain's matrix has two ports to a gap, and the rest of a reading costs about two more gaps.
        int gaps = design.structure().pattern().gaps().size();
        double affordable = Math.floor(MOST_READING_WORK / (frequencies * Math.pow(Math.max(2, gaps) + 2, 2)));
        int samples = design.spec().tolerances().orElseThrow().samples();
        if (samples > affordable) {
            throw new NumericalException(
                    "the yield reads each of " + samples + " samples at " + frequencies
                            + " frequencies, and for this structure takes at most " + (long) affordable + " samples",
                    "give that many as `tolerances.samples`, or narrow the stopbands",
                    "tolerances.samples");
        }
    }

    /** One variant by the model that the yield rests on, and solved in full. */
    public Yield.Trial trial(Deviation deviation) {
        return reader.compare(fast(deviation), reader.figures(deviation, solver.response(deviation)));
    }

    public Yield result() {
        List<Yield.Spread> spreads = limits().mapToObj(this::spread).toList();
        Stream<Response> solved = Stream.concat(
                model.probed().stream(),
                Stream.of(Deviation.NONE, worstCorner(), worstCorner().halved()).map(solver::response));
        return new Yield(
                solver.variants(),
                critical.map(limit -> estimate()),
                spreads,
                critical.map(spreads::get),
                corners,
                solver.variants().causes().stream()
                        .map(this::effect)
                        .sorted(Comparator.comparingDouble(
                                        (Yield.Effect effect) -> Math.max(harm(effect.lower()), harm(effect.upper())))
                                .reversed())
                        .toList(),
                trials,
                solved.allMatch(reader::converged),
                solver.solves(),
                YieldEnvelope.of(
                        design.spec(),
                        design.response(),
                        model,
                        lot,
                        corners.stream().map(Yield.Figures::deviation).toList()));
    }

    private Yield.Estimate estimate() {
        Yield.Trial halfway = trials.get(1);
        IntToDoubleFunction errorDb = limit -> checks.get(limit).errorDb()
                + Math.abs(halfway.fast().valuesDb().get(limit)
                        - halfway.solved().valuesDb().get(limit));
        int passed = passing(limit -> 0);
        return new Yield.Estimate(
                passed,
                (double) passed / lot.size(),
                interval(passed),
                new Yield.Range(
                        interval(passing(errorDb)).least(),
                        interval(passing(limit -> -errorDb.applyAsDouble(limit)))
                                .most()));
    }

    private int passing(IntToDoubleFunction leastMarginDb) {
        return (int) samplesDb.stream()
                .filter(valuesDb -> limits().allMatch(
                                limit -> reader.marginDb(limit, valuesDb) >= leastMarginDb.applyAsDouble(limit)))
                .count();
    }

    /** Wilson's, which keeps a width when every sample passes. */
    private Yield.Range interval(int passed) {
        ConfidenceInterval wilson = IntervalUtils.getWilsonScoreInterval(lot.size(), passed, Yield.CONFIDENCE);
        return new Yield.Range(
                passed == 0 ? 0 : wilson.getLowerBound(), passed == lot.size() ? 1 : wilson.getUpperBound());
    }

    private Yield.Spread spread(int limit) {
        return new Yield.Spread(
                checks.get(limit),
                broken(limit),
                worst(limit, samplesDb.stream()).get(limit),
                worst(limit, corners.stream().map(Yield.Figures::valuesDb)).get(limit));
    }

    private Yield.Effect effect(Cause cause) {
        Yield.Figures lower = fast(Deviation.NONE.with(cause, -1));
        Yield.Figures upper = fast(Deviation.NONE.with(cause, 1));
        return new Yield.Effect(
                cause,
                lower,
                upper,
                critical.map(limit -> checks.get(limit).margin() + Math.max(harm(lower), harm(upper)))
                        .orElse(Double.NaN));
    }

    private int broken(int limit) {
        return (int) samplesDb.stream()
                .filter(valuesDb -> reader.marginDb(limit, valuesDb) < 0)
                .count();
    }

    /** The share of the design's margin that the worst of these variants takes. */
    private double marginUsed(int limit, List<Yield.Figures> variants) {
        double leftDb = reader.marginDb(limit, worst(limit, variants.stream().map(Yield.Figures::valuesDb)));
        return (checks.get(limit).margin() - leftDb)
                / Math.abs(checks.get(limit).margin());
    }

    private List<Double> worst(int limit, Stream<List<Double>> variantsDb) {
        return variantsDb
                .min(Comparator.comparingDouble(valuesDb -> reader.marginDb(limit, valuesDb)))
                .orElseThrow();
    }

    private double harm(Yield.Figures figures) {
        return critical.map(limit -> -reader.marginDb(limit, figures.valuesDb()))
                .orElseGet(() -> reader.movement(figures));
    }

    private Deviation worstCorner() {
        return corners.get(0).deviation();
    }

    private Yield.Figures fast(Deviation deviation) {
        return reader.figures(deviation, model.response(deviation));
    }

    private IntStream limits() {
        return IntStream.range(0, checks.size());
    }
}

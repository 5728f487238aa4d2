package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.trace.Noise;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.analysis.trace.Window;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Fits the simplest {@link PoleModel} that the data allow to one peak, and refuses a fit that cannot be trusted. */
final class ResonanceFit {
    private static final int MOST_POLES = 3;
    private static final int MOST_LEAKAGE_TERMS = 3;

    /** The F statistic that a richer model must reach; noise does so less than once in a thousand. */
    private static final double SIGNIFICANT = 8;

    /** As shares of the peak: a misfit that needs no cure, and one that no figure survives. */
    private static final double SLIGHT_MISFIT = 5e-4;

    private static final double WORST_MISFIT = 0.03;

    private static final double WORST_Q_ERROR = 0.1;
    private static final double WIDEST_STEP_BANDWIDTHS = 3;

    /** Delay and leakage can stand in for each other, which leaves two minima about this far apart at most. */
    private static final double DELAY_SPREAD_RAD = 0.4;

    /** Unrelated resonances keep their wings, unless they happen to be equal and opposite. */
    private static final double LEAST_WING_SHARE = 0.3;

    private final Window window;
    private final PoleModel model;
    private final int pole;

    private ResonanceFit(Window window, Peaks.Shape shape) {
        this.window = window;
        // The window's own guess of the delay takes the resonance for a plain peak.
        PoleModel simplest = DoubleStream.concat(
                        DoubleStream.of(0, -DELAY_SPREAD_RAD / 2, DELAY_SPREAD_RAD / 2),
                        DoubleStream.of(-window.removedRad()).filter(any -> shape != Peaks.Shape.PEAK))
                .mapToObj(delayRad -> PoleModel.simplest(window, delayRad))
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(PoleModel::squaredError))
                .orElseThrow(() -> poor("the fit does not converge"));
        model = enriched(simplest);
        // The window is centred on the peak that was asked for.
        pole = IntStream.range(0, model.poles())
                .boxed()
                .max(Comparator.comparingDouble(
                        index -> model.part(index, 0).abs() / Math.hypot(1, model.position(index))))
                .orElseThrow();
    }

    /** @throws NumericalException with a cause that reads on from the file's name */
    static Resonance of(Trace trace, OptionalDouble nearHz) {
        ResonanceFit fit = Peaks.find(trace, Peaks.Shape.PEAK, nearHz)
                .map(peak -> at(trace, peak))
                .or(() -> hidden(trace, Peaks.Shape.NOTCH, nearHz))
                .or(() -> hidden(trace, Peaks.Shape.LEAKY, nearHz))
                .orElseThrow(() -> Peaks.none(trace, nearHz));
        fit.refuseNotch();
        return fit.resonance();
    }

    private static ResonanceFit at(Trace trace, Peaks.Peak peak) {
        ResonanceFit first =
                new ResonanceFit(Window.around(trace, peak.frequencyHz(), peak.halfWidthHz()), peak.shape());
        first.refuseUnless(peak);
        // Noise and coarse steps misjudge the flanks, so the fit chooses its own window.
        ResonanceFit fit = new ResonanceFit(Window.around(trace, first.centerHz(), first.halfWidthHz()), peak.shape());
        fit.refuseUnless(peak);
        return fit;
    }

    /** Any ripple has such a shape, so it counts only if one resonance fits it, with its bandwidth in the sweep. */
    private static Optional<ResonanceFit> hidden(Trace trace, Peaks.Shape shape, OptionalDouble nearHz) {
        try {
            return Peaks.find(trace, shape, nearHz)
                    .map(peak -> at(trace, peak))
                    .filter(fit -> fit.model.poles() == 1
                            && fit.isNotch() == (shape == Peaks.Shape.NOTCH)
                            && fit.model.widthError(fit.pole) <= WORST_Q_ERROR
                            && trace.spans(Band.around(fit.centerHz(), fit.inverseQ())));
        } catch (NumericalException noResonance) {
            return Optional.empty();
        }
    }

    /** More passes beside the resonance than at it. */
    private boolean isNotch() {
        double x = model.position(pole);
        return model.poles() == 1
                && model.sumFrom(0, x).abs() < model.sumFrom(1, x).abs();
    }

    private void refuseNotch() {
        if (isNotch()) {
            throw new NumericalException(
                    "shows a notch at " + Printed.frequency(centerHz(), halfWidthHz()) + ", with a loaded Q of about "
                            + Printed.number(1 / inverseQ())
                            + ": that is a resonator beside a through line, which has no two gaps to give a J",
                    "measure a resonator that lies in the line, between two equal gaps");
        }
    }

    private PoleModel enriched(PoleModel current) {
        if (misfit(current) < SLIGHT_MISFIT) {
            return current;
        }
        Optional<PoleModel> smoother =
                current.leakageTerms() < MOST_LEAKAGE_TERMS ? current.refittedWithMoreLeakageTerms() : Optional.empty();
        PoleModel rival = smoother.orElse(current);
        Optional<PoleModel> neighboured =
                current.poles() < MOST_POLES && misfit(rival) > 10 * SLIGHT_MISFIT && !leavesOnlyNoise(rival)
                        ? current.refittedWithAnotherPole()
                        : Optional.empty();
        return neighboured
                .filter(richer -> improves(rival, richer))
                .map(ResonanceFit::withBestDelay)
                .or(() -> smoother.filter(richer -> improves(current, richer)))
                .map(this::enriched)
                .orElse(current);
    }

    private static PoleModel withBestDelay(PoleModel found) {
        return DoubleStream.of(-DELAY_SPREAD_RAD, DELAY_SPREAD_RAD)
                .mapToObj(offsetRad -> found.refittedFromDelay(found.delayRad() + offsetRad))
                .flatMap(Optional::stream)
                .reduce(found, (one, other) -> other.squaredError() < one.squaredError() ? other : one);
    }

    private static boolean improves(PoleModel simpler, PoleModel richer) {
        int added = simpler.degreesOfFreedom() - richer.degreesOfFreedom();
        return simpler.squaredError() - richer.squaredError() > SIGNIFICANT * added * richer.variance();
    }

    /** The root mean square of the residuals, over the largest S21 within the peak. */
    private double misfit(PoleModel candidate) {
        double height = window.points().stream()
                .filter(point -> Math.abs(point.x()) <= Math.max(1, window.step()))
                .mapToDouble(point -> point.s21().abs())
                .max()
                .orElse(0);
        return Math.sqrt(2 * candidate.variance()) / height;
    }

    /** Noise is uncorrelated, within four standard deviations, and not much larger than the magnitudes show it to be. */
    private boolean leavesOnlyNoise(PoleModel candidate) {
        double[] magnitudes =
                window.points().stream().mapToDouble(point -> point.s21().abs()).toArray();
        return candidate.serialCorrelation() < 4 / Math.sqrt(2.0 * magnitudes.length)
                && Math.sqrt(candidate.variance()) < 4 * Noise.deviation(magnitudes);
    }

    private void refuseUnless(Peaks.Peak peak) {
        if (!peak.mayBeAt(centerHz()) || !(halfWidthHz() < centerHz() / 4)) {
            throw poor("the fit finds no resonance at the peak of S21 near " + Printed.frequency(peak.frequencyHz()));
        }
    }

    private Resonance resonance() {
        if (window.step() > WIDEST_STEP_BANDWIDTHS * 2 * model.width(pole)) {
            throw new NumericalException(
                    "steps over the resonance at " + Printed.frequency(centerHz()) + " by more than "
                            + Printed.number(WIDEST_STEP_BANDWIDTHS) + " times its bandwidth",
                    "measure with finer steps around it");
        }
        if (misfit(model) > WORST_MISFIT && !leavesOnlyNoise(model)) {
            throw poor("the fit misses S21 by " + Printed.percent(misfit(model)) + " of its peak");
        }
        double widthError = model.widthError(pole);
        if (!(widthError <= WORST_Q_ERROR)) {
            throw poor("the fit leaves Q uncertain by " + Printed.percent(widthError));
        }
        PoleModel leastLeaking = leastLeaking();
        PoleModel mirrored = model.withDelay(2 * leastLeaking.delayRad() - model.delayRad());
        boolean proven = isPlain() && !fitsAsWell(leastLeaking) && !fitsAsWell(mirrored);
        PoleModel chosen = proven ? model : leastLeaking;
        double transmission = chosen.amplitude(pole).abs();
        refuseUnlessAlone(chosen);
        double loadedQ = 1 / inverseQ();
        return new Resonance(
                centerHz(),
                loadedQ,
                transmission,
                loadedQ * widthError,
                Math.hypot(transmission * Math.max(widthError, SLIGHT_MISFIT), undecided(chosen, leastLeaking)),
                window.band(),
                hz -> model.sumFrom(0, (hz - window.centerHz()) / window.halfWidthHz())
                        .abs());
    }

    /**
     * To first order, more delay looks just like a higher peak with leakage against it. The pole is the same either way,
     * but the peak sets the unloaded Q, so leakage in phase with it is believed only if the wings prove it.
     */
    private PoleModel leastLeaking() {
        return model.withDelay(new BrentOptimizer(1e-10, 1e-6)
                .optimize(
                        new MaxEval(200),
                        new UnivariateObjectiveFunction(delayRad -> leakage(model.withDelay(delayRad))),
                        GoalType.MINIMIZE,
                        new SearchInterval(
                                model.delayRad() - 2 * DELAY_SPREAD_RAD,
                                model.delayRad() + 2 * DELAY_SPREAD_RAD,
                                model.delayRad()))
                .getPoint());
    }

    private boolean isPlain() {
        return model.poles() == 1 && model.leakageTerms() == 1;
    }

    /** At the centre, as a share of the peak. */
    private double leakage(PoleModel candidate) {
        return candidate.sumFrom(candidate.poles(), candidate.position(pole)).abs()
                / candidate.amplitude(pole).abs();
    }

    /**
     * How far the peak may be off for leakage in phase with it: by as much as there is out of phase, unless the wings
     * rule that out. A gap's own rise with frequency looks like leakage of 1 / Q, and does not count.
     */
    private double undecided(PoleModel chosen, PoleModel leastLeaking) {
        double height = chosen.amplitude(pole).abs();
        // Sloping leakage could undo the proof.
        if (isPlain() && !fitsAsWell(leastLeaking) && fitsAsWell(leastLeaking.withOneMoreLeakageTerm())) {
            return Math.abs(
                    model.amplitude(pole).abs() - leastLeaking.amplitude(pole).abs());
        }
        double share = Math.max(0, leakage(chosen) - 2 * inverseQ());
        boolean open = !isPlain()
                || fitsAsWell(model.withDelay(chosen.delayRad() + share))
                || fitsAsWell(model.withDelay(chosen.delayRad() - share));
        return open ? share * height : 0;
    }

    /** Within three standard deviations, and the x / Q^2 of the peak that a line resonator's other modes add. */
    private boolean fitsAsWell(PoleModel other) {
        double inverseQ = inverseQ();
        double height = model.amplitude(pole).abs();
        double otherModes = window.points().stream()
                .mapToDouble(point -> Math.pow(height * (point.x() * inverseQ * inverseQ + SLIGHT_MISFIT), 2))
                .sum();
        return other.squaredError() <= model.squaredError() + 9 * model.variance() + otherModes;
    }

    /** The poles of a filter fit as well as any, but none of them is a resonator's. */
    private void refuseUnlessAlone(PoleModel chosen) {
        if (chosen.wingShare() < LEAST_WING_SHARE) {
            throw poor("the skirts of the peak at " + Printed.frequency(centerHz())
                    + " fall as those of coupled resonators");
        }
        // Constant leakage only moves the resonance's circle.
        double mostShare = isPlain() ? 1 : 0.5;
        for (int widths = -2; widths <= 2; widths++) {
            double x = chosen.position(pole) + widths * chosen.width(pole);
            if (!(chosen.sumFrom(0, x).subtract(chosen.part(pole, x)).abs()
                    < mostShare * chosen.amplitude(pole).abs())) {
                throw poor("leakage or other resonances reach " + (isPlain() ? "" : "half ")
                        + "the height of the peak at " + Printed.frequency(centerHz()));
            }
        }
    }

    /** Eq. 12, with the pole's width for the 3 dB bandwidth. */
    private double inverseQ() {
        return 2 * halfWidthHz() / centerHz();
    }

    private double centerHz() {
        return window.centerHz() + model.position(pole) * window.halfWidthHz();
    }

    private double halfWidthHz() {
        return model.width(pole) * window.halfWidthHz();
    }

    private static NumericalException poor(String reason) {
        return new NumericalException(
                "does not fit a single resonance: " + reason,
                "measure one resonator with its phase, in finer steps or with more averaging; a filter takes `of: filter`");
    }
}

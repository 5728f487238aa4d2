package dev.coplanar.filter.analysis.advice;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Job;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.LineRequest;
import dev.coplanar.filter.spec.file.LockFile;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.text.Decimals;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What a spec would ask for in place of its own, to have its filter sized afresh.
 *
 * @param refine whether the solver corrects the whole filter, which rules out a gap table
 */
record Remedy(IdealFilter ideal, LineRequest line, boolean refine) {

    /** With another's prototype and passband. */
    Remedy with(IdealFilter other) {
        return new Remedy(
                new IdealFilter(other.prototype(), other.passband(), ideal.predistort(), ideal.topology()),
                line,
                refine);
    }

    /** With no more than its limits need, at the lowest accuracy. */
    FilterSpec trialOf(FilterSpec spec) {
        return spec.with(trial -> {
            trial.ideal = Optional.of(ideal);
            trial.line = line;
            trial.job = spec.gapTable().isPresent() && !refine
                    ? spec.job().asWritten()
                    : new Job.Synthesized(refine, spec.gapShapes());
            trial.tolerances = Optional.empty();
            trial.covers = spec.covers().withoutTuningCurve();
            trial.sweep = new Sweep(ideal.passband(), 2);
            trial.accuracy = Accuracy.DRAFT;
        });
    }

    /** Every edit that turns the spec into this. */
    String words(FilterSpec spec) {
        IdealFilter own = spec.ideal().orElseThrow();
        List<String> edits = new ArrayList<>();
        if (spec.drawn().isPresent()) {
            edits.add("remove geometry to have the filter sized");
        } else if (refine && !spec.refine()) {
            edits.add(spec.gapTable().isPresent() ? "remove gapTable and any `refine`" : "set refine: true");
        }
        if (own.predistort() && !ideal.predistort()) {
            edits.add("remove response.predistort");
        }
        if (ideal.topology() != own.topology()) {
            edits.add("set response.resonators to " + ideal.topology().word());
        }
        Band band = ideal.passband();
        if (!band.equals(own.passband())) {
            edits.add((band.widthHz() > own.passband().widthHz() ? "widen" : "narrow") + " the band to about "
                    + Printed.percent(band.fractionalWidth()) + " (" + gigahertz(band.fromHz(), band) + " to "
                    + gigahertz(band.toHz(), band) + " GHz)");
        }
        if (!readsOrder(spec, ideal)) {
            edits.add("set response.order to " + ideal.order());
        }
        if (ideal.prototype().rippleDb() != own.prototype().rippleDb()) {
            edits.add("set response.returnLoss to "
                    + Printed.number(ideal.prototype().returnLossDb()) + " dB in place of any ripple");
        }
        if (!line.equals(spec.line())) {
            edits.add("set line to {impedance: "
                    + Printed.number(line.impedanceOhm().orElseThrow()) + " ohm, strip: "
                    + Printed.length(line.stripM().orElseThrow()) + "}");
        }
        if (spec.lock().isPresent()) {
            edits.add("design it again with " + LockFile.RELOCK);
        }
        return String.join(" and ", edits);
    }

    /**
     * Whether the spec would have this filter's order without being told. A lock hides whether the spec gives its own.
     */
    static boolean readsOrder(FilterSpec spec, IdealFilter ideal) {
        boolean asGiven = ideal.order() == spec.ideal().orElseThrow().order();
        List<Limits.Stopband> stopbands = spec.limits().stopbands();
        boolean asChosen = Limits.metBy(ideal, stopbands)
                && (ideal.order() == 1 || !Limits.metBy(ideal.ofOrder(ideal.order() - 1), stopbands));
        if (spec.lock().isPresent()) {
            return asGiven && (asChosen || stopbands.isEmpty());
        }
        return spec.source().lines().containsKey("response.order") ? asGiven : asChosen && !stopbands.isEmpty();
    }

    /** To a thousandth of the band's width. */
    private static String gigahertz(double frequencyHz, Band band) {
        return Decimals.fixed(frequencyHz / 1e9, Math.max(0, 3 + Decimals.leadingPlace(band.widthHz() / 1e9)));
    }
}

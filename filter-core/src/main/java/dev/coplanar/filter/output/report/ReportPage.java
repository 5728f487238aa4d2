package dev.coplanar.filter.output.report;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.mask.MaskLock;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.output.drawing.LayoutDrawing;
import dev.coplanar.filter.output.table.FrequencyUnit;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.text.Decimals;
import dev.coplanar.filter.support.text.Label;
import dev.coplanar.filter.support.text.PathText;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.Optional;

/** What the templates of report.html are given. */
record ReportPage(Label label, Verdict verdict, LayoutDrawing drawing) {
    FilterDesign design() {
        return verdict.design();
    }

    FilterSpec spec() {
        return design().spec();
    }

    /** Without its folder, which differs from one machine to the next. */
    String specFile() {
        return PathText.name(spec().source().file());
    }

    String maskName() {
        return MaskLock.shortened(MaskLock.sha256(verdict.mask()));
    }

    String accuracy() {
        return design().accuracy().word();
    }

    String frequency(double frequencyHz) {
        return FrequencyUnit.suiting(spec()).quantity(frequencyHz);
    }

    /** Stated whether or not the spec limits them, so that a pass cannot hide a poor passband. */
    String passbandFigures(Band passband) {
        Response response = design().response();
        double centerDb = response.at(passband.centerHz()).insertionLossDb();
        double worstDb = response.mostLoss(passband).value();
        double returnDb = response.worstReturnLoss(passband).value();
        return "Insertion loss: %s\u00a0dB at the centre, %s\u00a0dB at worst in the passband. Worst return loss: %s\u00a0dB."
                .formatted(Decimals.fixed(centerDb, 2), Decimals.fixed(worstDb, 2), Decimals.fixed(returnDb, 2));
    }

    /** Empty with no resonator. */
    Optional<String> nextPassband() {
        return design().nextPassband().map(next -> {
            FrequencyUnit unit = FrequencyUnit.suiting(next.frequencyHz());
            boolean isFilter = spec().ideal().isPresent();
            String place = unit.quantity(Printed.rounded(next.frequencyHz()))
                    + (isFilter
                            ? ", " + Decimals.fixed(next.frequencyHz() / spec().centerHz(), 1) + " times the centre"
                            : "");
            String noun = isFilter ? "The next passband" : "The second resonance";
            return next.solvedLossDb().isPresent()
                    ? noun + " peaks at " + place + ", where the loss is "
                            + Decimals.fixed(next.solvedLossDb().getAsDouble(), 1) + "\u00a0dB."
                    : noun + " lies near " + place
                            + ". That is an estimate from a circuit of the solved parts; a sweep that reaches past it solves it.";
        });
    }

    /** The figure that Cohn's formula estimates, read off the solved response. */
    double solvedExcessLossDb(IdealFilter ideal) {
        return design().response().at(ideal.centerHz()).insertionLossDb() - ideal.insertionLossDb(ideal.centerHz());
    }
}

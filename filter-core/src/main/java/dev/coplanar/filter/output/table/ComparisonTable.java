package dev.coplanar.filter.output.table;

import dev.coplanar.filter.analysis.tolerance.YieldText;
import dev.coplanar.filter.output.outcome.Glance;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.support.text.Decimals;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The main figures of several specs, one to a row. */
public final class ComparisonTable {
    private ComparisonTable() {}

    /** Of outcomes that each have a glance. */
    public static Table of(List<Outcome> compared) {
        return new Table(
                List.of(
                        "Spec",
                        "Resonators",
                        "Passband",
                        "Loss (dB)",
                        "Match (dB)",
                        "Rejection (dB)",
                        "Length (mm)",
                        "Outline (mm)",
                        "Yield"),
                compared.stream()
                        .map(outcome -> row(outcome.name(), outcome.glance().orElseThrow()))
                        .toList());
    }

    private static List<String> row(String name, Glance glance) {
        Function<Function<Glance.Passing, String>, String> inPassband =
                cell -> glance.passband().map(cell).orElse(Table.NOT_APPLICABLE);
        return List.of(
                name,
                String.valueOf(glance.resonators()),
                inPassband.apply(passing ->
                        FrequencyUnit.suiting(passing.band().centerHz()).range(passing.band())),
                inPassband.apply(passing -> Decimals.fixed(passing.lossDb(), 2)),
                inPassband.apply(passing -> Decimals.fixed(passing.returnLossDb(), 1)),
                glance.rejectionsDb().isEmpty()
                        ? Table.NOT_APPLICABLE
                        : glance.rejectionsDb().stream()
                                .map(lossDb -> Decimals.fixed(lossDb, 1))
                                .collect(Collectors.joining(" / ")),
                millimetres(glance.lengthM()),
                glance.outlineM().stream().map(ComparisonTable::millimetres).collect(Collectors.joining(" × ")),
                share(glance.yieldShare()));
    }

    static String millimetres(double lengthM) {
        return Decimals.significant(1e3 * lengthM, 3);
    }

    static String share(OptionalDouble yieldShare) {
        return yieldShare.isPresent() ? YieldText.percent(yieldShare.getAsDouble()) : Table.NOT_APPLICABLE;
    }
}

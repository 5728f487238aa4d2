package dev.coplanar.filter.output.table;

import dev.coplanar.filter.design.coupling.LossBudget;
import dev.coplanar.filter.design.coupling.LossBudget.Resonator;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.output.drawing.Svg;
import dev.coplanar.filter.support.text.Decimals;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Cohn's estimate by resonator and by cause, in figures and as bars. */
public record LossTable(LossBudget budget) {
    private static final double BAR_WIDTH_PX = 150;
    private static final double BAR_HEIGHT_PX = 11;

    public record Cause(
            String name, String color, ToDoubleFunction<Resonator> lossDb, ToDoubleFunction<QualityFactor> q) {
        public String swatch() {
            Svg svg = new Svg(9, 9);
            svg.rectangle(0, 0, 9, 9, color);
            return svg.markup(name);
        }
    }

    public static String decibels(double lossDb) {
        return Decimals.fixed(lossDb, 3);
    }

    /** A measured Q does not tell its causes apart, so it is named for what was measured. */
    public List<Cause> causes() {
        Cause radiation = new Cause(
                budget.given() ? "Gaps" : "Radiation", "#1f5fa8", Resonator::radiationDb, QualityFactor::radiation);
        Cause conductor = new Cause(
                budget.given() ? "Ohmic" : "Conductor", "#dca63a", Resonator::conductorDb, QualityFactor::conductor);
        Cause dielectric = new Cause("Dielectric", "#4c9a78", Resonator::dielectricDb, QualityFactor::dielectric);
        return budget.given() ? List.of(radiation, conductor) : List.of(radiation, conductor, dielectric);
    }

    public String bar(Resonator resonator) {
        double longestDb = budget.resonators().stream()
                .mapToDouble(Resonator::totalDb)
                .max()
                .orElse(0);
        Svg svg = new Svg(BAR_WIDTH_PX, BAR_HEIGHT_PX);
        double leftPx = 0;
        for (Cause cause : causes()) {
            double widthPx = BAR_WIDTH_PX * cause.lossDb().applyAsDouble(resonator) / longestDb;
            if (widthPx > 0) {
                svg.rectangle(leftPx, 0, widthPx, BAR_HEIGHT_PX, cause.color());
                leftPx += widthPx;
            }
        }
        return svg.markup(decibels(resonator.totalDb()) + " dB");
    }
}

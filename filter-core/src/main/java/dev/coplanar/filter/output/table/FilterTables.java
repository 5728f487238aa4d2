package dev.coplanar.filter.output.table;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.output.drawing.LengthUnit;
import dev.coplanar.filter.support.text.Decimals;
import dev.coplanar.filter.synthesis.PassbandFigures;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The tables of the gaps, and of the strips between them. */
public record FilterTables(FilterDesign design, LengthUnit unit) {
    public static String quality(double q) {
        return Decimals.fixed(q, q < 100 ? 1 : 0);
    }

    public Table inverters() {
        // A drawn geometry may have another number of gaps than the response that it is judged against.
        Optional<List<Double>> wanted = design.wantedInverters()
                .filter(inverters -> inverters.size() == design.gaps().size());
        String symbol = design.circuit().pattern().isGrounded() ? "J or K" : "J";
        List<List<String>> rows = IntStream.range(0, design.gaps().size())
                .mapToObj(index -> inverterRow(index, wanted.map(inverters -> inverters.get(index))))
                .toList();
        return new Table(
                List.of(
                        "Gap",
                        symbol + " wanted",
                        symbol + " realised",
                        "Deviation",
                        "φ (°)",
                        inUnit("ℓ"),
                        "Q, left",
                        "Q, right"),
                rows);
    }

    /** Gaps and strips from left to right, beside what they were before refinement. */
    public Table refinement(Pattern before) {
        Pattern after = design.circuit().pattern();
        List<List<String>> rows = new ArrayList<>();
        for (int index = 0; index < after.gaps().size(); index++) {
            Element was = before.gaps().get(index);
            Element is = after.gaps().get(index);
            rows.add(changeRow("G" + (index + 1), shape(was), was.tunedM(), shape(is), is.tunedM()));
            if (index < after.stripsM().size()) {
                rows.add(changeRow(
                        "Strip " + (index + 1),
                        "",
                        before.stripsM().get(index),
                        "",
                        after.stripsM().get(index)));
            }
        }
        return new Table(List.of(inUnit("Length"), "Gap by gap", "Refined", "Change"), rows);
    }

    public Table predistortion(Predistortion made) {
        return new Table(
                List.of("", "Loss at the centre (dB)", "Variation in the passband (dB)", "Worst return loss (dB)"),
                List.of(
                        passbandRow("Plain prototype", made.plainFigures()),
                        passbandRow("Predistorted prototype", made.figures()),
                        passbandRow(
                                "This design, solved",
                                PassbandFigures.of(
                                        design.response(), made.ideal().passband()))));
    }

    private static List<String> passbandRow(String name, PassbandFigures figures) {
        return List.of(
                name,
                Decimals.fixed(figures.centerLossDb(), 2),
                Decimals.fixed(figures.variationDb(), 2),
                Decimals.fixed(figures.returnLossDb(), 1));
    }

    private List<String> inverterRow(int index, Optional<Double> wanted) {
        GapFigures gap = design.gaps().get(index);
        return List.of(
                "G" + (index + 1) + (design.circuit().pattern().coupling(index).isShort() ? ", strap" : ""),
                wanted.map(FilterTables::inverter).orElse(Table.NOT_APPLICABLE),
                inverter(gap.inverter()),
                wanted.map(j -> change(100 * (gap.inverter() / j - 1), 1) + " %")
                        .orElse(Table.NOT_APPLICABLE),
                Decimals.fixed(Math.toDegrees(gap.phiRad()), 2),
                unit.number(gap.centerLineM()),
                quality(gap.leftQ().total()),
                quality(gap.rightQ().total()));
    }

    private List<String> changeRow(String name, String shapeBefore, double beforeM, String shapeAfter, double afterM) {
        return List.of(
                name,
                shapeBefore + unit.number(beforeM),
                shapeAfter + unit.number(afterM),
                change((afterM - beforeM) * unit.perM(), unit.places()));
    }

    private String shape(Element gap) {
        return gap.shape(unit::number) + (gap.tunedM() == gap.lengthM() ? ": " : ", depth: ");
    }

    private String inUnit(String name) {
        return name + " (" + unit.symbol() + ")";
    }

    private static String inverter(double j) {
        return Decimals.fixed(j, Math.max(4, Decimals.leadingPlace(j) + 2));
    }

    /** With no sign on what rounds to zero. */
    private static String change(double value, int places) {
        return Decimals.signed(Math.abs(value) < Math.pow(10, -places) / 2 ? 0 : value, places);
    }
}

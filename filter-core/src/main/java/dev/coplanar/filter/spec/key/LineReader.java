package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.spec.LineRequest;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Spelling;
import java.util.Optional;
import java.util.OptionalDouble;

/** The keys {@code line} and {@code portImpedance}. */
public final class LineReader {

    private static final double DEFAULT_OHM = 50;

    private LineReader() {}

    public static Optional<LineRequest> read(Section spec, Fab fab) {
        return spec.orDefault(
                "line",
                value -> value.section("strip", "slot", "impedance").flatMap(line -> line(line, fab)),
                Optional.of(new LineRequest(
                        OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.of(DEFAULT_OHM), true)));
    }

    /** Empty for the word {@code line}. */
    public static OptionalDouble portImpedanceOhm(Section spec) {
        return spec.optional("portImpedance")
                .flatMap(value -> value.scalar(LineReader::portImpedanceOhm))
                .orElse(OptionalDouble.of(DEFAULT_OHM));
    }

    private static OptionalDouble portImpedanceOhm(String text) throws Refusal {
        if (Spelling.fold(text).equals("line")) {
            return OptionalDouble.empty();
        }
        try {
            return OptionalDouble.of(
                    Quantity.parse(text, Dimension.IMPEDANCE).positive().si());
        } catch (Refusal refusal) {
            throw new Refusal(refusal.reason(), refusal.remedy() + ", or write the word `line`");
        }
    }

    private static Optional<LineRequest> line(Section line, Fab fab) {
        boolean bothWidths = line.has("strip") && line.has("slot");
        LineRequest request = new LineRequest(
                Optionals.unboxed(line.optional("strip").flatMap(fab::widthM)),
                Optionals.unboxed(line.optional("slot").flatMap(fab::spacingM)),
                Optionals.unboxed(line.orDefault(
                        "impedance",
                        value -> value.positive(Dimension.IMPEDANCE),
                        bothWidths ? Optional.empty() : Optional.of(DEFAULT_OHM))));
        return bothWidths && line.has("impedance")
                ? line.refuse("has `strip`, `slot` and `impedance`, and any two fix the third", "remove one")
                : Optional.of(request);
    }
}

package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One limit on the size, measured on the mask. Its figures are in millimetres.
 *
 * @param name {@code length}, {@code outline.length} or {@code outline.width}
 */
public record SizeCheck(String name, double limit, double value, Optional<String> cure) implements Check {

    public static final String LENGTH = "length";
    public static final String OUTLINE_LENGTH = "outline.length";
    public static final String OUTLINE_WIDTH = "outline.width";

    private static final double NM_PER_MM = 1e6;

    public static List<SizeCheck> of(Mask mask, Limits limits) {
        List<SizeCheck> checks = new ArrayList<>();
        String shorter = "use fewer resonators or a substrate of higher permittivity";
        limits.lengthM()
                .ifPresent(
                        limitM -> checks.add(of(LENGTH, limitM, mask.pattern().lengthM(), shorter)));
        limits.outline().ifPresent(outline -> {
            double endsM = mask.lengthM() - mask.pattern().lengthM();
            checks.add(of(
                    OUTLINE_LENGTH,
                    outline.lengthM(),
                    mask.lengthM(),
                    "feeds and margins take " + Printed.length(endsM) + " of it, so shorten feed.length, " + shorter));
            checks.add(of(
                    OUTLINE_WIDTH,
                    outline.widthM(),
                    mask.widthM(),
                    "use a smaller feed.groundWidth or a narrower line"));
        });
        return List.copyOf(checks);
    }

    private static SizeCheck of(String name, double limitM, double valueM, String remedy) {
        double limitMm = millimetres(limitM);
        double valueMm = millimetres(valueM);
        return new SizeCheck(
                name,
                limitMm,
                valueMm,
                valueMm <= limitMm
                        ? Optional.empty()
                        : Optional.of(remedy + ", or ease the limit to " + Printed.length(Printed.roundedUp(valueM))));
    }

    /** On the mask's grid, so that a part as long as its limit meets it. */
    private static double millimetres(double lengthM) {
        return Math.rint(lengthM * Mask.NM_PER_M) / NM_PER_MM;
    }

    @Override
    public String specKey() {
        return "limits." + name;
    }

    @Override
    public String unit() {
        return "mm";
    }

    @Override
    public Bound bound() {
        return Bound.AT_MOST;
    }
}

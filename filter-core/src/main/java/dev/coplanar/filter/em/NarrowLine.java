package dev.coplanar.filter.em;

import dev.coplanar.filter.em.line.ConductorModel;
import java.util.function.ToDoubleFunction;

/** The line of a narrow section, over the plain line: from their static fields and their metal. */
public record NarrowLine(double impedanceRatio, double wavenumberRatio) {
    public static final NarrowLine PLAIN = new NarrowLine(1, 1);

    static NarrowLine of(ConductorModel narrow, ConductorModel plain, double frequencyHz) {
        ToDoubleFunction<ConductorModel> inductance = line -> line.externalInductance()
                * (1 + line.internalOverExternal(frequencyHz).getReal());
        double inductances = inductance.applyAsDouble(narrow) / inductance.applyAsDouble(plain);
        double capacitances = narrow.capacitance() / plain.capacitance();
        return new NarrowLine(Math.sqrt(inductances / capacitances), Math.sqrt(inductances * capacitances));
    }

    /**
     * The length of plain line that presents the same reactance as this one does, both from a short:
     * tan(phi) = R tan(theta), with the half turns that theta has.
     */
    public double asPlainRad(double ownRad) {
        return transformedRad(ownRad, impedanceRatio);
    }

    /** The inverse of {@link #asPlainRad}. */
    public double asOwnRad(double plainRad) {
        return transformedRad(plainRad, 1 / impedanceRatio);
    }

    /** w dphi / dw of a shorted length that stands for phi: R theta cos^2(phi) / cos^2(theta). */
    public double delayRad(double plainRad) {
        double ownRad = asOwnRad(plainRad);
        return impedanceRatio
                * ownRad
                / (Math.pow(Math.cos(ownRad), 2) + Math.pow(impedanceRatio * Math.sin(ownRad), 2));
    }

    private static double transformedRad(double rad, double ratio) {
        double turnsRad = Math.PI * Math.rint(rad / Math.PI);
        return turnsRad + Math.atan2(ratio * Math.sin(rad - turnsRad), Math.cos(rad - turnsRad));
    }
}

package dev.coplanar.filter.design.coupling;

/**
 * A gap as an admittance inverter, at the centre frequency (Williams and Schwarz 1983, section III).
 *
 * @param inverter J over the line's admittance; for a strap K over its impedance, with the narrow sections that touch
 *     it
 * @param phiRad the phase of eq. 7, at the electrical centre line
 * @param centerLineM l: from the gap's left edge to its electrical centre line
 * @param leftQ of a half-wave resonator on the gap's left, closed by the gap's mirror image; or of the quarter wave
 *     that is there
 * @param rightQ the same on its right
 */
public record GapFigures(
        double inverter, double phiRad, double centerLineM, QualityFactor leftQ, QualityFactor rightQ) {}

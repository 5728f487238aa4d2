package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.network.Band;
import java.util.function.DoubleUnaryOperator;

/**
 * One resonator measured in transmission, between two equal gaps (Williams and Schwarz 1983, section III-D).
 *
 * @param transmission the size of S21 at the centre, less leakage and neighbours
 * @param loadedQError one standard deviation, from the scatter about the fit
 * @param transmissionError the same, and what is left open between leakage and delay
 * @param window the frequencies that were fitted
 * @param fittedAtHz the size of S21 that the whole fit gives there
 */
public record Resonance(
        double centerHz,
        double loadedQ,
        double transmission,
        double loadedQError,
        double transmissionError,
        Band window,
        DoubleUnaryOperator fittedAtHz) {
    public double lossDb() {
        return -20 * Math.log10(transmission);
    }

    /** Of each gap: eq. 13. */
    public double externalQ() {
        return 2 * loadedQ / transmission;
    }

    /** Eq. 14. Not a number if the loss cannot be told from none. */
    public double unloadedQ() {
        return 1 - transmission > 2 * transmissionError ? 1 / (1 / loadedQ - 2 / externalQ()) : Double.NaN;
    }

    public double unloadedQError() {
        return unloadedQ() * Math.hypot(loadedQError / loadedQ, transmissionError / (1 - transmission));
    }

    /** J over the line's admittance: eq. 15, with a slope parameter of n pi / 2 for n half waves. */
    public double inverter(int halfWaves) {
        return Math.sqrt(halfWaves * Math.PI / (2 * externalQ()));
    }

    /** What to add to the phi with which the resonator was sized for this frequency: eq. 16, for n half waves. */
    public double phiShiftRad(double designedForHz, int halfWaves) {
        return halfWaves * Math.PI * (centerHz - designedForHz) / designedForHz;
    }
}

package dev.coplanar.filter.analysis.trace;

import org.apache.commons.math3.complex.Complex;

/** What the waves a and b mean at a port of impedance Z. The three agree where Z is real. */
public enum WaveDefinition {
    /** HFSS's: the voltage is sqrt(Z) (a + b). */
    TRAVELING,
    /** Marks and Williams, J. Res. NIST 97, 1992. */
    PSEUDO,
    /** Kurokawa, IEEE Trans. MTT 13, 1965. */
    POWER;

    /** The same network between two ports of one real impedance. */
    Matrix renormalized(Matrix s, Complex firstOhm, Complex secondOhm, double toOhm) {
        Matrix ohm = Matrix.diagonal(firstOhm, secondOhm);
        Matrix incidentOhm = this == POWER ? Matrix.diagonal(firstOhm.conjugate(), secondOhm.conjugate()) : ohm;
        Matrix scale = Matrix.diagonal(currentPerWave(firstOhm), currentPerWave(secondOhm));
        Matrix currents = scale.times(Matrix.IDENTITY.plus(s, -1));
        Matrix voltages = scale.times(incidentOhm.plus(ohm.times(s), 1));
        return voltages.plus(currents, -toOhm)
                .times(voltages.plus(currents, toOhm).inverse());
    }

    /** The current is this times a - b. */
    private Complex currentPerWave(Complex ohm) {
        return switch (this) {
            case TRAVELING -> ohm.sqrt().reciprocal();
            case PSEUDO -> ohm.reciprocal().multiply(ohm.abs() / Math.sqrt(ohm.getReal()));
            case POWER -> new Complex(1 / Math.sqrt(ohm.getReal()));
        };
    }
}

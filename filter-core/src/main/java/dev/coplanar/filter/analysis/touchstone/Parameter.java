package dev.coplanar.filter.analysis.touchstone;

import dev.coplanar.filter.analysis.trace.Matrix;
import org.apache.commons.math3.complex.Complex;

/** What a Touchstone file's matrices hold. */
enum Parameter {
    S(0, 0),
    Z(1, 1),
    Y(-1, -1),
    H(1, -1),
    G(-1, 1);

    /** For each port, 1 if the matrix gives its voltage from its current, and -1 for the reverse. */
    private final int first;

    private final int second;

    Parameter(int first, int second) {
        this.first = first;
        this.second = second;
    }

    /** From ohms and siemens, as version 2 has them, to the plain numbers of version 1. */
    Matrix normalized(Matrix matrix, double firstOhm, double secondOhm) {
        Matrix scale = Matrix.diagonal(
                new Complex(Math.pow(firstOhm, -first / 2.0)), new Complex(Math.pow(secondOhm, -second / 2.0)));
        return scale.times(matrix).times(scale);
    }

    /** At each port, the incident wave is voltage plus current, and the reflected one their difference. */
    Matrix scattering(Matrix normalized) {
        return this == S
                ? normalized
                : Matrix.diagonal(new Complex(first), new Complex(second))
                        .times(normalized.plus(Matrix.IDENTITY, -1))
                        .times(normalized.plus(Matrix.IDENTITY, 1).inverse());
    }
}

package dev.coplanar.filter.analysis.trace;

import org.apache.commons.math3.complex.Complex;

/** One of a two-port's four S-parameters. */
public enum Entry {
    S11,
    S21,
    S12,
    S22;

    Complex of(Matrix s) {
        return switch (this) {
            case S11 -> s.m11();
            case S21 -> s.m21();
            case S12 -> s.m12();
            case S22 -> s.m22();
        };
    }

    boolean isReflection() {
        return this == S11 || this == S22;
    }
}

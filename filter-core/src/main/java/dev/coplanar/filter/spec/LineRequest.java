package dev.coplanar.filter.spec;

import java.util.OptionalDouble;

/**
 * Either both widths and no impedance, or an impedance and at most one width.
 *
 * @param leftOpen whether the spec says nothing of the line, so that even the impedance may give way
 */
public record LineRequest(OptionalDouble stripM, OptionalDouble slotM, OptionalDouble impedanceOhm, boolean leftOpen) {

    public LineRequest(OptionalDouble stripM, OptionalDouble slotM, OptionalDouble impedanceOhm) {
        this(stripM, slotM, impedanceOhm, false);
    }
}

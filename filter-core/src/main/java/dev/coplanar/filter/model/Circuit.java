package dev.coplanar.filter.model;

import java.util.List;

/** A whole filter, resonator, gap or plain line, between two feeds of the same line. */
public record Circuit(Stackup stackup, Line line, Pattern pattern, List<TuningPlane> planes) {
    public Circuit {
        planes = List.copyOf(planes);
    }

    public Circuit(Stackup stackup, Line line, Pattern pattern) {
        this(stackup, line, pattern, List.of());
    }

    public Circuit on(Stackup other) {
        return new Circuit(other, line, pattern, planes);
    }
}

package dev.coplanar.filter.geometry;

import java.util.List;

/** A whole filter, resonator, gap or plain line, between two feeds of the same line. */
public record Structure(Stackup stackup, Line line, Pattern pattern, List<TuningPlane> planes) {
    public Structure {
        planes = List.copyOf(planes);
    }

    public Structure(Stackup stackup, Line line, Pattern pattern) {
        this(stackup, line, pattern, List.of());
    }

    public Structure on(Stackup other) {
        return new Structure(other, line, pattern, planes);
    }
}

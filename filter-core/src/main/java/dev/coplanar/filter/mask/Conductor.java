package dev.coplanar.filter.mask;

import org.locationtech.jts.geom.Polygon;

/** One connected piece of the top metal, without holes, in whole nanometres. */
public record Conductor(Role role, Polygon polygonNm) {
    public enum Role {
        PORT_1,
        PORT_2,
        /** The strip of a plain line, which joins the two ports. */
        THROUGH,
        /** Floats between two gaps. */
        RESONATOR,
        GROUND
    }
}

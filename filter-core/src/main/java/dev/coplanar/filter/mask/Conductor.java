package dev.coplanar.filter.mask;

import org.locationtech.jts.geom.Polygon;

/** One piece of the top metal, without holes, in whole nanometres.
 *
 * @param grounded whether it is a piece of the strip with a strap, whose two ends abut the grounds
 */
public record Conductor(Role role, boolean grounded, Polygon polygonNm) {
    public enum Role {
        PORT_1,
        PORT_2,
        /** A strip with no gap, which joins the two ports. */
        THROUGH,
        /** Between two gaps. */
        RESONATOR,
        GROUND
    }
}

package dev.coplanar.filter.analysis.rule;

import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Spot;
import org.locationtech.jts.geom.Coordinate;

/** A size on the mask, and the middle of where it was taken. */
record Measure(double sizeNm, Coordinate atNm) {
    Spot spot() {
        return new Spot(atNm.x / Mask.NM_PER_M, atNm.y / Mask.NM_PER_M);
    }
}

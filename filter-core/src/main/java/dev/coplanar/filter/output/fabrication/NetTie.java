package dev.coplanar.filter.output.fabrication;

import dev.coplanar.filter.mask.Conductor;
import dev.coplanar.filter.mask.Mask;
import java.util.List;
import org.locationtech.jts.geom.Envelope;

/** A length of strip over which KiCad passes from one net to another: two pads that a drawn shape joins. */
record NetTie(double fromNm, double toNm) {

    /** From left to right: a plain line's one between its ports, or one on each feed that a strap grounds. */
    static List<NetTie> of(Conductor conductor, Mask mask) {
        Envelope outline = Board.extentNm(mask.outline());
        NetTie left = new NetTie(outline.getMinX(), 0);
        NetTie right = new NetTie(outline.getMaxX() + outline.getMinX(), outline.getMaxX());
        return switch (conductor.role()) {
            case THROUGH ->
                conductor.grounded() ? List.of(left, right) : List.of(new NetTie(outline.getMinX(), outline.getMaxX()));
            case PORT_1 -> conductor.grounded() ? List.of(left) : List.of();
            case PORT_2 -> conductor.grounded() ? List.of(right) : List.of();
            case RESONATOR, GROUND -> List.of();
        };
    }

    double atNm(double fraction) {
        return fromNm + fraction * (toNm - fromNm);
    }
}

package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.ViaFence;
import dev.coplanar.filter.spec.Feed;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.MaskSizes;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.SpecException;
import java.util.ArrayList;
import java.util.List;

/** Places the holes of a via fence. */
record Fence(ViaFence holes, FilterSpec spec) {

    /** The ground that the fence needs, from the slot's outer edge. */
    double widthM() {
        return holes.offsetM() + holes.drillM() + ringM();
    }

    /** The most holes that a row has room for, which is an odd number. */
    int inARow(double filterLengthM, FeedShape feed) {
        long pitchNm = Nanometres.of(holes.pitchM());
        long eachWay = Math.floorDiv(Nanometres.of(roomM(filterLengthM, feed)), pitchNm);
        if (eachWay < 0) {
            throw refusal("the layout is too short for one via", "give a longer feed.length");
        }
        if (2 * eachWay + 1 > MaskSizes.MOST_VIAS_IN_A_ROW) {
            throw refusal(
                    "the fence has more than " + MaskSizes.MOST_VIAS_IN_A_ROW + " vias in a row",
                    "give it a larger pitch");
        }
        return (int) (2 * eachWay + 1);
    }

    /**
     * One pair lies at the filter's middle, and the others at whole pitches from it. Cuts in the ground take the row
     * round them, at its own offset.
     */
    List<Via> vias(Circuit circuit, FeedShape feed, int inARow) {
        double middleM = circuit.pattern().lengthM() / 2;
        long pitchNm = Nanometres.of(holes.pitchM());
        long reachNm = (long) (inARow / 2) * pitchNm;
        double roomNm = Math.max((double) reachNm, roomM(circuit.pattern().lengthM(), feed) * Mask.NM_PER_M);
        List<Via> vias = new ArrayList<>();
        for (ViaRow.Place place : ViaRow.of(holes, spec.process()).places(circuit, reachNm)) {
            if ((double) Math.abs(place.fromMiddleNm()) > roomNm) {
                continue;
            }
            double beyondPlaneM = (double) Math.abs(place.fromMiddleNm()) / Mask.NM_PER_M - middleM;
            long xNm = Nanometres.of(middleM) + place.fromMiddleNm();
            long yNm = Nanometres.of(Math.max(
                    feed.ground().restingHeightM(beyondPlaneM, holes.offsetM() + holes.drillM() / 2),
                    place.outwardsM() > 0 ? holes.rowM(circuit.line()) + place.outwardsM() : 0));
            vias.add(new Via(xNm, -yNm, Nanometres.of(holes.drillM())));
            vias.add(new Via(xNm, yNm, Nanometres.of(holes.drillM())));
        }
        return vias;
    }

    /** From the filter's middle to the furthest that a hole may lie. A probe must not land on one. */
    private double roomM(double filterLengthM, FeedShape feed) {
        double padM =
                spec.feed().end() == Feed.End.PROBE ? feed.pad().orElseThrow().lengthM() : 0;
        return filterLengthM / 2 + feed.lengthM() - Math.max(padM, ringM()) - holes.drillM() / 2;
    }

    /** The metal left between a hole and the ground's outer edges. */
    private double ringM() {
        return Math.max(
                Math.max(holes.offsetM(), holes.drillM() / 2),
                spec.process().map(ProcessRules::minDrillToEdgeM).orElse(0.0));
    }

    private SpecException refusal(String cause, String remedy) {
        return new SpecException(List.of(spec.source().fault("substrate.viaFence", cause, remedy)));
    }
}

package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.basis.Segment;
import dev.coplanar.filter.em.basis.SegmentRow;
import dev.coplanar.filter.em.basis.Symmetry;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The intervals from the centre line to the ground. Any beyond the slot are for cuts into the ground.
 *
 * @param edgesM from 0 to the ground's edge, or to the end of the deepest cut
 * @param slot the place of the slot among the intervals
 * @param metalSides for each edge: -1 if the metal lies towards the centre line, 1 if away from it, 0 if none does
 * @param spaceM the narrowest between the metal of the strip, where a coating fills more of that than of the slot
 * @param crowded whether it has edges that the line on which it is calibrated lacks, so that they must recede
 */
public record TransverseGrid(
        List<Double> edgesM,
        List<Integer> orders,
        List<Integer> metalSides,
        int slot,
        double bluntingM,
        double finestM,
        OptionalDouble spaceM,
        boolean crowded) {
    /** With every edge moved into its metal by a depth. */
    SegmentRow axis(double recessionM, Symmetry symmetry) {
        List<Segment> segments = new ArrayList<>();
        for (int index = 0; index < orders.size(); index++) {
            segments.add(new Segment(
                    edgesM.get(index) + metalSides.get(index) * recessionM,
                    edgesM.get(index + 1) + metalSides.get(index + 1) * recessionM,
                    orders.get(index),
                    bluntingM,
                    index == 0 && symmetry == Symmetry.COPLANAR));
        }
        return new SegmentRow(segments, symmetry == Symmetry.COPLANAR);
    }

    public boolean entersGround() {
        return slot < orders.size() - 1;
    }

    /** The same up to the ground's edge. */
    TransverseGrid withinLine() {
        return new TransverseGrid(
                edgesM.subList(0, slot + 2),
                orders.subList(0, slot + 1),
                metalSides.subList(0, slot + 2),
                slot,
                bluntingM,
                finestM,
                spaceM,
                crowded);
    }

    /** The place of the slot's first pulse, which alone holds its voltage. */
    public int firstSlotPulse() {
        return orders.subList(0, slot).stream().mapToInt(Integer::intValue).sum();
    }

    public int slotOrder() {
        return orders.get(slot);
    }

    /** From the centre line to its end. */
    public double reachM() {
        return edgesM.get(edgesM.size() - 1);
    }

    public double groundEdgeM() {
        return edgesM.get(slot + 1);
    }

    public double stripEdgeM() {
        return edgesM.get(slot);
    }
}

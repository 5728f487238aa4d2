package dev.coplanar.filter.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * What is cut into the strip, from left to right, with x = 0 at the first gap's left edge.
 *
 * @param stripsM the full-width metal between one gap and the next; with no gap, the one length of a plain line
 */
public record Pattern(List<Element> gaps, List<Double> stripsM) {
    public Pattern {
        gaps = List.copyOf(gaps);
        stripsM = List.copyOf(stripsM);
        if (stripsM.size() != (gaps.isEmpty() ? 1 : gaps.size() - 1)) {
            throw new IllegalArgumentException(gaps.size() + " gaps cannot have " + stripsM.size() + " strips");
        }
    }

    public record Patch(Overlay overlay, Rectangle area) {}

    public static Pattern of(Element gap) {
        return new Pattern(List.of(gap), List.of());
    }

    /** The x of a gap's left edge. */
    public double gapStartM(int gap) {
        double xM = 0;
        for (int before = 0; before < gap; before++) {
            xM += gaps.get(before).lengthM() + stripsM.get(before);
        }
        return xM;
    }

    /** The distance between the two reference planes. */
    public double lengthM() {
        int last = gaps.size() - 1;
        return gaps.isEmpty()
                ? stripsM.get(0)
                : gapStartM(last) + gaps.get(last).lengthM();
    }

    /** The same with the outer gaps' overlays. Not of a plain line. */
    public double reachM() {
        return lengthM() + gaps.get(0).overhangM() + gaps.get(gaps.size() - 1).overhangM();
    }

    /** The centre conductor between the reference planes. The solver and every writer start from these. */
    public List<Rectangle> metal(Line line) {
        double edgeM = line.stripM() / 2;
        if (gaps.isEmpty()) {
            return List.of(new Rectangle(0, lengthM(), -edgeM, edgeM));
        }
        List<Rectangle> metal = new ArrayList<>();
        for (int index = 0; index < gaps.size(); index++) {
            Element gap = gaps.get(index);
            double startM = gapStartM(index);
            gap.metal(line).forEach(finger -> metal.add(finger.shifted(startM)));
            if (index < stripsM.size()) {
                metal.add(new Rectangle(startM + gap.lengthM(), gapStartM(index + 1), -edgeM, edgeM));
            }
        }
        return List.copyOf(metal);
    }

    /** The distinct ones. */
    public List<Overlay> overlays() {
        return gaps.stream().flatMap(gap -> gap.overlay().stream()).distinct().toList();
    }

    /** Where each overlay lies. */
    public List<Patch> patches(Line line) {
        List<Patch> patches = new ArrayList<>();
        for (int index = 0; index < gaps.size(); index++) {
            Element gap = gaps.get(index);
            double startM = gapStartM(index);
            gap.overlay()
                    .ifPresent(overlay -> patches.add(new Patch(
                            overlay, overlay.patch(line, gap.lengthM()).shifted(startM))));
        }
        return List.copyOf(patches);
    }

    /** How far a patch reaches past either reference plane. */
    public double overhangM(Line line) {
        return patches(line).stream()
                .map(Patch::area)
                .mapToDouble(patch -> Math.max(-patch.leftM(), patch.rightM() - lengthM()))
                .reduce(0, Math::max);
    }

    /** The length of a strip that neither neighbour's overlay covers. */
    public double clearM(int strip) {
        return stripsM.get(strip)
                - gaps.get(strip).overhangM()
                - gaps.get(strip + 1).overhangM();
    }

    public Pattern mirrored() {
        List<Element> mirroredGaps =
                new ArrayList<>(gaps.stream().map(Element::mirrored).toList());
        List<Double> mirroredStripsM = new ArrayList<>(stripsM);
        Collections.reverse(mirroredGaps);
        Collections.reverse(mirroredStripsM);
        return new Pattern(mirroredGaps, mirroredStripsM);
    }
}

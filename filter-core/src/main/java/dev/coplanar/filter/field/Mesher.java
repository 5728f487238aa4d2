package dev.coplanar.filter.field;

import dev.coplanar.filter.geometry.Gap;
import dev.coplanar.filter.geometry.Line;
import dev.coplanar.filter.geometry.Pattern;
import dev.coplanar.filter.geometry.Rectangle;
import dev.coplanar.filter.geometry.Stackup;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the intervals and their orders for one line. The metal's edges are the only grid lines. */
final class Mesher {
    /** Edges closer than this share of the finest feature are one. */
    private static final double SAME_EDGE = 1e-3;

    /** A distant gap's current is this smooth across the strip. */
    private static final int DISTANT_STRIP_ORDER = 3;

    private final Line line;
    private final Resolution resolution;
    private final double shortestWavePerM;
    private final double bluntingM;
    private final double lineFinestM;

    /** @param shortestWavePerM the largest wavenumber in any layer, at the highest frequency */
    Mesher(Stackup stackup, Line line, Resolution resolution, double shortestWavePerM) {
        this.line = line;
        this.resolution = resolution;
        this.shortestWavePerM = shortestWavePerM;
        // Roughly where the air between the walls holds as much of the field as the half-spaces do.
        this.bluntingM =
                stackup.metal().thicknessM() / (2 * (1 + stackup.layers().get(0).permittivity()));
        this.lineFinestM = finestM(stackup, line);
    }

    /** The least of the uniform line's dimensions that shape its field. */
    static double finestM(Stackup stackup, Line line) {
        return Math.min(
                Math.min(line.stripM() / 2, line.slotM()),
                Math.min(
                        stackup.layers().get(0).thicknessM(),
                        stackup.lidHeightM().orElse(Double.MAX_VALUE)));
    }

    /** For the line's mode, and for the coupling between gaps. */
    TransverseGrid lineGrid() {
        return new TransverseGrid(
                List.of(0.0, line.stripM() / 2, line.widthM() / 2),
                List.of(
                        DISTANT_STRIP_ORDER,
                        Math.max(resolution.order(), resolution.slotOrder(line.slotM(), lineFinestM)) + 3),
                List.of(0, -1, 1),
                bluntingM,
                lineFinestM);
    }

    TransverseGrid transverseGrid(Pattern pattern) {
        List<Rectangle> metal = pattern.metal(line);
        double finestM = finestM(pattern);
        List<Double> edgesM = new ArrayList<>(edgesM(
                metal.stream().flatMap(piece -> Stream.of(piece.bottomM(), piece.topM())), line.stripM() / 2, finestM));
        edgesM.add(line.widthM() / 2);
        List<Integer> orders = new ArrayList<>();
        List<Integer> metalSides = new ArrayList<>(List.of(0));
        int slot = edgesM.size() - 2;
        for (int index = 0; index <= slot; index++) {
            double edgeM = edgesM.get(index + 1);
            int order = resolution.orderFor(edgeM - edgesM.get(index), finestM);
            orders.add(index == slot ? Math.max(order + 2, resolution.slotOrder(line.slotM(), lineFinestM)) : order);
            boolean endsMetal = index == slot - 1
                    || metal.stream().anyMatch(piece -> Math.abs(piece.topM() - edgeM) < SAME_EDGE * finestM);
            metalSides.add(endsMetal ? -1 : 1);
        }
        return new TransverseGrid(
                List.copyOf(edgesM), List.copyOf(orders), List.copyOf(metalSides), bluntingM, finestM);
    }

    ElementRow lengthwiseAxis(Pattern pattern) {
        double finestM = finestM(pattern);
        List<Double> edgesM = edgesM(
                Stream.concat(
                                pattern.metal(line).stream(),
                                pattern.patches(line).stream().map(Pattern.Patch::area))
                        .flatMap(piece -> Stream.of(piece.leftM(), piece.rightM())),
                pattern.lengthM(),
                finestM);
        // A simple gap is one interval, and its weak coupling is a small difference of large terms.
        int spare = edgesM.size() == 2 ? 2 : 0;
        List<Element> elements = new ArrayList<>();
        for (int index = 0; index + 1 < edgesM.size(); index++) {
            elements.add(lengthwise(edgesM.get(index), edgesM.get(index + 1), finestM, spare));
        }
        return new ElementRow(elements, false);
    }

    /** The lengthwise axis's elements under a patch, and one more for each end that overhangs it. */
    List<Element> under(Rectangle patch, Pattern pattern, ElementRow lengthwise) {
        double finestM = finestM(pattern);
        List<Element> elements = new ArrayList<>(lengthwise.elements().stream()
                .filter(element -> patch.contains((element.startM() + element.endM()) / 2, 0))
                .toList());
        if (-patch.leftM() > SAME_EDGE * finestM) {
            elements.add(0, lengthwise(patch.leftM(), 0, finestM, 0));
        }
        if (patch.rightM() - pattern.lengthM() > SAME_EDGE * finestM) {
            elements.add(lengthwise(pattern.lengthM(), patch.rightM(), finestM, 0));
        }
        return elements;
    }

    private Element lengthwise(double fromM, double toM, double finestM, int spare) {
        int order = resolution.orderFor(toM - fromM, finestM) + (int) (shortestWavePerM * (toM - fromM)) + spare;
        return new Element(fromM, toM, order, bluntingM, false);
    }

    private double finestM(Pattern pattern) {
        return finestM(pattern, line, lineFinestM);
    }

    /** The same with a pattern's own. */
    static double finestM(Pattern pattern, Line line, double lineFinestM) {
        double finestM = lineFinestM;
        for (Gap gap : pattern.gaps()) {
            finestM = Math.min(finestM, gap.finestM(line));
            finestM = Math.min(
                    finestM,
                    gap.overlay()
                            .map(over -> Math.min(over.thicknessM(), over.widthM()))
                            .orElse(finestM));
        }
        return pattern.stripsM().stream().reduce(finestM, Math::min);
    }

    private static List<Double> edgesM(Stream<Double> candidatesM, double endM, double finestM) {
        List<Double> edgesM = new ArrayList<>(List.of(0.0));
        for (double edgeM : candidatesM.sorted().toList()) {
            if (Math.min(edgeM - edgesM.get(edgesM.size() - 1), endM - edgeM) > SAME_EDGE * finestM) {
                edgesM.add(edgeM);
            }
        }
        edgesM.add(endM);
        return edgesM;
    }
}

package dev.coplanar.filter.em.block;

import dev.coplanar.filter.em.basis.Segment;
import dev.coplanar.filter.em.basis.SegmentRow;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.em.line.CrossSection;
import dev.coplanar.filter.em.line.TransverseGrid;
import dev.coplanar.filter.em.quadrature.QuadratureDensity;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Neck;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.Stackup;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the intervals and their orders for one line. The grid lines are the edges of metal and patches, and a few
 * more in a long gap.
 */
public final class Mesher {
    /** Edges closer than this share of the finest feature are one. */
    private static final double SAME_EDGE = 1e-3;

    /**
     * Where the strip is cut right across, S21 is the little that is left of the incident wave once the gap's own is
     * taken from it. Every interval there gets these orders more, however a patch or a neighbour divides the gap.
     */
    private static final int BARE_ORDERS = 2;

    /** From one cut of a long gap to the next, in their distance from its end. */
    private static final int BARE_GROWTH = 3;

    /** The same beside fingers that run on alone, where less accuracy will do and an interval costs far more. */
    private static final int FINGER_GROWTH = 12;

    /** A distant gap's current is this smooth across the strip. */
    private static final int DISTANT_STRIP_ORDER = 3;

    private static final int DISTANT_GROUND_ORDER = 4;

    private static final int LEAST_WAVE_ORDER = 3;

    /** Of a block's length. */
    private static final double NARROW_SHARE = 0.25;

    private final Line line;
    private final Resolution resolution;
    private final double shortestWavePerM;
    private final double bluntingM;
    private final double lineFinestM;
    private final boolean hasCoatedWalls;

    /** @param shortestWavePerM the largest wavenumber in any layer, at the highest frequency */
    Mesher(Stackup stackup, Line line, Resolution resolution, double shortestWavePerM) {
        this.line = line;
        this.resolution = resolution;
        this.shortestWavePerM = shortestWavePerM;
        // Roughly where the air between the walls holds as much of the field as the half-spaces do.
        this.bluntingM =
                stackup.metal().thicknessM() / (2 * (1 + stackup.layers().get(0).permittivity()));
        this.lineFinestM = CrossSection.finestM(stackup, line);
        this.hasCoatedWalls = stackup.coating().isPresent() && stackup.metal().thicknessM() > 0;
    }

    /** For the line's mode, and for the coupling between gaps, whose cuts reach at most this far into the ground. */
    TransverseGrid lineGrid(double groundM) {
        int intervals = groundM > 0 ? 3 : 2;
        return new TransverseGrid(
                List.of(0.0, line.stripM() / 2, line.widthM() / 2, line.widthM() / 2 + groundM)
                        .subList(0, intervals + 1),
                List.of(
                                DISTANT_STRIP_ORDER,
                                Math.max(resolution.order(), resolution.slotOrder(line.slotM(), lineFinestM)) + 3,
                                DISTANT_GROUND_ORDER)
                        .subList(0, intervals),
                List.of(0, -1, 1, 1).subList(0, intervals + 1),
                1,
                bluntingM,
                lineFinestM,
                OptionalDouble.empty(),
                false);
    }

    /** The line to whose true cross-section a block is calibrated: that of a narrow section, if it is much of it. */
    Line calibration(Pattern block) {
        return block.gaps().stream()
                .flatMap(gap -> gap instanceof Neck neck ? Stream.of(neck) : Stream.empty())
                .collect(Collectors.groupingBy(
                        neck -> neck.line(line), LinkedHashMap::new, Collectors.summingDouble(Neck::lengthM)))
                .entrySet()
                .stream()
                .filter(narrow -> narrow.getValue() > NARROW_SHARE * block.lengthM())
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(line);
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
        Line calibration = calibration(pattern);
        boolean isNarrowed = !calibration.equals(line);
        for (int index = 0; index <= slot; index++) {
            double edgeM = edgesM.get(index + 1);
            int order = resolution.orderFor(edgeM - edgesM.get(index), finestM);
            double middleM = (edgesM.get(index) + edgeM) / 2;
            if (index == slot) {
                order = Math.max(order + 2, resolution.slotOrder(line.slotM(), lineFinestM));
            } else if (isCoveredThroughout(metal, middleM, pattern.lengthM(), finestM)) {
                order = 1;
            } else if (isNarrowed && middleM > calibration.stripM() / 2) {
                // This is the narrow line's slot.
                order = Math.max(order, resolution.slotOrder(edgeM - edgesM.get(index), calibration.stripM()));
            }
            orders.add(order);
            boolean endsMetal = index == slot - 1
                    || metal.stream().anyMatch(piece -> Math.abs(piece.topM() - edgeM) < SAME_EDGE * finestM);
            metalSides.add(endsMetal ? -1 : 1);
        }
        for (double endM :
                pattern.cuts(line).stream().map(Rectangle::topM).sorted().toList()) {
            double depthM = endM - edgesM.get(edgesM.size() - 1);
            if (depthM > SAME_EDGE * finestM) {
                edgesM.add(endM);
                orders.add(resolution.orderFor(depthM, finestM) + (int) (shortestWavePerM * depthM));
                metalSides.add(1);
            }
        }
        OptionalDouble spaceM = pattern.gaps().stream()
                .filter(gap -> hasCoatedWalls && gap.termination() == Element.Termination.OPEN)
                .flatMap(gap -> gap.narrowestSpace().stream())
                .mapToDouble(Element.Space::widthM)
                .min();
        return new TransverseGrid(
                List.copyOf(edgesM),
                List.copyOf(orders),
                List.copyOf(metalSides),
                slot,
                bluntingM,
                finestM,
                spaceM,
                slot > (isNarrowed ? 2 : 1));
    }

    private static boolean isCoveredThroughout(List<Rectangle> metal, double yM, double lengthM, double finestM) {
        double coveredM = metal.stream()
                .filter(piece -> piece.bottomM() < yM && yM < piece.topM())
                .mapToDouble(piece -> piece.rightM() - piece.leftM())
                .sum();
        return lengthM - coveredM < SAME_EDGE * finestM;
    }

    SegmentRow lengthwiseAxis(Pattern pattern) {
        double finestM = finestM(pattern);
        List<Rectangle> metal = pattern.metal(line);
        Copper copper = Copper.of(pattern, line);
        List<Double> metalEdgesM = edgesM(ends(copper.pieces()), pattern.lengthM(), finestM);
        List<Segment> segments = new ArrayList<>();
        for (int index = 0; index + 1 < metalEdgesM.size(); index++) {
            double fromM = metalEdgesM.get(index);
            double toM = metalEdgesM.get(index + 1);
            // A strap stops the wave as a gap does.
            boolean isTied = copper.isTiedAt((fromM + toM) / 2);
            long conductors = isTied
                    ? 0
                    : metal.stream()
                            .filter(piece -> piece.leftM() < (fromM + toM) / 2 && (fromM + toM) / 2 < piece.rightM())
                            .map(Rectangle::leftM)
                            .distinct()
                            .count();
            boolean isNarrow = isNarrowAt(pattern, (fromM + toM) / 2);
            List<Double> cutsM = new ArrayList<>(List.of(fromM, toM));
            ends(pattern.patches(line).stream().map(Pattern.Patch::area))
                    .forEach(edgeM -> cut(cutsM, edgeM, SAME_EDGE * finestM));
            List<Double> featuresM = List.copyOf(cutsM);
            if (conductors < 2) {
                grade(cutsM, conductors == 0 ? BARE_GROWTH : FINGER_GROWTH);
            }
            for (int cut = 0; cut + 1 < cutsM.size(); cut++) {
                double startM = cutsM.get(cut);
                double endM = cutsM.get(cut + 1);
                // The field is smooth on the scale of its distance from the nearest edge.
                double awayM = featuresM.stream()
                        .mapToDouble(edgeM -> Math.min(Math.abs(edgeM - startM), Math.abs(edgeM - endM)))
                        .min()
                        .orElseThrow();
                int order = lengthwiseOrder(endM - startM, Math.max(finestM, awayM))
                        + (conductors == 0 ? BARE_ORDERS : 0)
                        + (isNarrow ? narrowOrders() : 0);
                // Thick metal blunts the field at an edge, but gathers a current there, on its wall.
                segments.add(new Segment(startM, endM, order, (isTied ? 0 : bluntingM) + awayM, false));
            }
        }
        return new SegmentRow(segments, false);
    }

    private static boolean isNarrowAt(Pattern block, double xM) {
        return IntStream.range(0, block.gaps().size())
                .anyMatch(index -> block.gaps().get(index) instanceof Neck neck
                        && Math.abs(xM - block.gapStartM(index) - neck.lengthM() / 2) < neck.lengthM() / 2);
    }

    /** A narrow section carries a wave, which the lowest orders would speed up by over a per cent. */
    private int narrowOrders() {
        return Math.max(0, LEAST_WAVE_ORDER - resolution.order());
    }

    /** Along a block. A gap that is long enough to be graded passes little more than the usual rule's error. */
    public static QuadratureDensity quadrature(Pattern block, Line line) {
        boolean weak = block.gaps().stream().anyMatch(gap -> barrierM(gap, line) > BARE_GROWTH * line.widthM() / 2);
        return weak ? QuadratureDensity.DENSE : QuadratureDensity.USUAL;
    }

    /** The length over which an element stops the wave outright. */
    private static double barrierM(Element gap, Line line) {
        return gap.metal(line).isEmpty()
                ? gap.lengthM()
                : gap.ties(line).stream()
                        .mapToDouble(tie -> tie.rightM() - tie.leftM())
                        .sum();
    }

    /**
     * The field dies away from each end of a stretch that has no two conductors. One polynomial over a long one would
     * carry its error at one end to the other, where it passes for S21, so the intervals grow from both ends.
     */
    private void grade(List<Double> cutsM, int growth) {
        double fromM = cutsM.get(0);
        double toM = cutsM.get(cutsM.size() - 1);
        for (double depthM = line.widthM() / 2; growth * depthM < toM - fromM; depthM *= growth) {
            cut(cutsM, fromM + depthM, depthM / 4);
            cut(cutsM, toM - depthM, depthM / 4);
        }
    }

    /** Adds a cut between two of a rising list, unless it is within a clearance of either. */
    private static void cut(List<Double> cutsM, double atM, double clearanceM) {
        for (int index = 1; index < cutsM.size(); index++) {
            if (Math.min(atM - cutsM.get(index - 1), cutsM.get(index) - atM) > clearanceM) {
                cutsM.add(index, atM);
                return;
            }
        }
    }

    private static Stream<Double> ends(Stream<Rectangle> areas) {
        return areas.flatMap(area -> Stream.of(area.leftM(), area.rightM()));
    }

    /** The lengthwise axis's segments under a patch, and one more for each end that overhangs it. */
    List<Segment> under(Rectangle patch, Pattern pattern, SegmentRow lengthwise) {
        double finestM = finestM(pattern);
        List<Segment> segments = new ArrayList<>(lengthwise.segments().stream()
                .filter(segment -> patch.contains((segment.startM() + segment.endM()) / 2, 0))
                .toList());
        if (-patch.leftM() > SAME_EDGE * finestM) {
            segments.add(0, overhanging(patch.leftM(), 0, finestM));
        }
        if (patch.rightM() - pattern.lengthM() > SAME_EDGE * finestM) {
            segments.add(overhanging(pattern.lengthM(), patch.rightM(), finestM));
        }
        return segments;
    }

    private Segment overhanging(double fromM, double toM, double finestM) {
        return new Segment(fromM, toM, lengthwiseOrder(toM - fromM, finestM), bluntingM, false);
    }

    private int lengthwiseOrder(double lengthM, double finestM) {
        return resolution.orderFor(lengthM, finestM) + (int) (shortestWavePerM * lengthM);
    }

    private double finestM(Pattern pattern) {
        return finestM(pattern, line, lineFinestM);
    }

    /** The least of the line's and a pattern's dimensions that shape the field. */
    public static double finestM(Pattern pattern, Line line, double lineFinestM) {
        double finestM = lineFinestM;
        Pattern elements = pattern.withNecksAsElements();
        for (Element gap : elements.gaps()) {
            finestM = Math.min(finestM, gap.finestM(line));
            finestM = Math.min(
                    finestM,
                    gap.overlay()
                            .map(over -> Math.min(over.thicknessM(), over.widthM()))
                            .orElse(finestM));
        }
        return elements.stripsM().stream().filter(stripM -> stripM > 0).reduce(finestM, Math::min);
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

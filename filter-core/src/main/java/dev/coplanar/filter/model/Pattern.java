package dev.coplanar.filter.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What is done to the line, from left to right, with x = 0 at the first gap's left edge.
 *
 * @param gaps every element, as a spec calls them: straps too
 * @param strips between one and the next; with no gap, the one length of a plain line
 */
public record Pattern(List<Element> gaps, List<Strip> strips) {
    public Pattern {
        gaps = List.copyOf(gaps);
        strips = List.copyOf(strips);
        if (strips.size() != (gaps.isEmpty() ? 1 : gaps.size() - 1)) {
            throw new IllegalArgumentException(gaps.size() + " gaps cannot have " + strips.size() + " strips");
        }
    }

    public record Patch(Overlay overlay, Rectangle area) {}

    public static Pattern of(Element gap) {
        return new Pattern(List.of(gap), List.of());
    }

    public static Pattern plainLine(double lengthM) {
        return of(List.of(), List.of(lengthM));
    }

    /** With strips of the line's width. */
    public static Pattern of(List<Element> gaps, List<Double> stripsM) {
        return new Pattern(gaps, stripsM.stream().map(Strip::plain).toList());
    }

    /** The whole length of each strip. */
    public List<Double> stripsM() {
        return strips.stream().map(Strip::lengthM).toList();
    }

    /** Whether any strip narrows for part of its length. */
    public boolean hasSteps() {
        return !strips.stream().allMatch(Strip::isPlain);
    }

    /** Whether any element joins the strip to the grounds. */
    public boolean isGrounded() {
        return gaps.stream().anyMatch(gap -> gap.isShort());
    }

    /** The same metal, with each narrow section as an element and only plain strips, which may have no length. */
    public Pattern withNecksAsElements() {
        if (!hasSteps()) {
            return this;
        }
        List<Element> elements = new ArrayList<>(List.of(gaps.get(0)));
        List<Double> plainM = new ArrayList<>();
        for (int index = 0; index < strips.size(); index++) {
            double runM = 0;
            for (Strip.Section section : strips.get(index).sections()) {
                if (section.neck().isPresent()) {
                    elements.add(section.neck().get());
                    plainM.add(runM);
                    runM = 0;
                } else {
                    runM += section.lengthM();
                }
            }
            elements.add(gaps.get(index + 1));
            plainM.add(runM);
        }
        return of(elements, plainM);
    }

    /** One element. A strap comes with the narrow sections that touch it. */
    public Coupling coupling(int gap) {
        Coupling bare = Coupling.of(gaps.get(gap));
        return bare.isShort()
                ? new Coupling(
                        gap == 0
                                ? Optional.empty()
                                : strips.get(gap - 1)
                                        .mirrored()
                                        .sections()
                                        .get(0)
                                        .neck(),
                        bare.element(),
                        gap == strips.size()
                                ? Optional.empty()
                                : strips.get(gap).sections().get(0).neck())
                : bare;
    }

    /** The least of the strips' main sections. */
    public double shortestMainM() {
        return strips.stream().mapToDouble(Strip::mainM).min().orElseThrow();
    }

    /** The x of a gap's left edge. */
    public double gapStartM(int gap) {
        double xM = 0;
        for (int before = 0; before < gap; before++) {
            xM += gaps.get(before).lengthM() + strips.get(before).lengthM();
        }
        return xM;
    }

    /** The distance between the two reference planes. */
    public double lengthM() {
        int last = gaps.size() - 1;
        return gaps.isEmpty()
                ? strips.get(0).lengthM()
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
            if (index < strips.size()) {
                strips.get(index).metal(line).forEach(piece -> metal.add(piece.shifted(startM + gap.lengthM())));
            }
        }
        return List.copyOf(metal);
    }

    /** Every element's {@link Element#ties}. */
    public List<Rectangle> ties(Line line) {
        return placed(gap -> gap.ties(line));
    }

    /** Every element's {@link Element#cuts}. */
    public List<Rectangle> cuts(Line line) {
        return placed(gap -> gap.cuts(line));
    }

    /** For each element with cuts, the area that they and the metal between them take from the ground. */
    public List<Rectangle> notches(Line line) {
        return placed(gap -> gap.cuts(line).stream()
                .reduce((first, last) -> new Rectangle(first.leftM(), last.rightM(), first.bottomM(), first.topM()))
                .stream()
                .toList());
    }

    /** How far the deepest cut reaches into the ground, or 0. */
    public double cutDepthM(Line line) {
        return cuts(line).stream()
                .mapToDouble(cut -> cut.topM() - cut.bottomM())
                .reduce(0, Math::max);
    }

    private List<Rectangle> placed(Function<Element, List<Rectangle>> areas) {
        return IntStream.range(0, gaps.size())
                .boxed()
                .flatMap(gap -> areas.apply(gaps.get(gap)).stream().map(area -> area.shifted(gapStartM(gap))))
                .toList();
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

    /** The length of a strip's main section that neither neighbour's overlay covers. */
    public double clearM(int strip) {
        return strips.get(strip).mainM()
                - gaps.get(strip).overhangM()
                - gaps.get(strip + 1).overhangM();
    }

    public Pattern mirrored() {
        List<Element> mirroredGaps =
                new ArrayList<>(gaps.stream().map(Element::mirrored).toList());
        List<Strip> mirroredStrips =
                new ArrayList<>(strips.stream().map(Strip::mirrored).toList());
        Collections.reverse(mirroredGaps);
        Collections.reverse(mirroredStrips);
        return new Pattern(mirroredGaps, mirroredStrips);
    }

    /** With every edge of the metal moved back by this much. The middle of each element stays where it is. */
    public Pattern etched(double etchM) {
        List<Element> etched = gaps.stream().map(gap -> gap.etched(etchM)).toList();
        List<Strip> shortened = new ArrayList<>();
        for (int index = 0; index < strips.size(); index++) {
            Strip narrowed = strips.get(index).withNecks(neck -> neck.etched(etchM));
            double endsM = gaps.isEmpty() ? 2 * etchM : recessionM(index, etchM) + recessionM(index + 1, etchM);
            shortened.add(narrowed.lengthened(strips.get(index).lengthM() - narrowed.lengthM() - endsM));
        }
        return new Pattern(etched, shortened);
    }

    /** How far an element's edge moves into its strip. The edge of a plain strap is its metal's, and moves out. */
    private double recessionM(int gap, double etchM) {
        return Math.signum(gaps.get(gap).etched(etchM).lengthM() - gaps.get(gap).lengthM()) * Math.abs(etchM);
    }

    Pattern scaled(double factor) {
        return new Pattern(
                gaps.stream().map(gap -> gap.scaled(factor)).toList(),
                strips.stream().map(strip -> strip.scaled(factor)).toList());
    }
}

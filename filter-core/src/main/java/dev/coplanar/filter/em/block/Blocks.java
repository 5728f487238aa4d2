package dev.coplanar.filter.em.block;

import dev.coplanar.filter.em.limit.Component;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.TwoPort;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * A pattern cut into the pieces that are each solved on one mesh. Their narrow sections are elements.
 *
 * @param linksM the uniform line between one piece and the next
 */
public record Blocks(List<Pattern> patterns, List<Double> linksM) {
    /** The line widths within which a long gap stays in one piece with its neighbour. */
    private static final double LONG_GAP_REACH = 1.5;

    /** What a neighbour scatters back falls as the sixth power of its distance, and is faded out between these. */
    private static final double NEAR_WIDTHS = 2;

    private static final double FAR_WIDTHS = 3;

    /** With the gaps on both sides of every strip that has less than {@link #shortestLinkM} clear in one piece. */
    public static Blocks of(Pattern drawn, Line line) {
        Pattern pattern = drawn.withNecksAsElements();
        return of(pattern, strip -> areClose(pattern, line, strip));
    }

    /**
     * Shaped fingers longer than the line is wide also scatter a near neighbour's stray field, which the coupling
     * between pieces leaves out. That can be a tenth of the little that they radiate.
     */
    public static Blocks joiningLongGaps(Pattern drawn, Line line) {
        Pattern pattern = drawn.withNecksAsElements();
        return of(pattern, strip -> areClose(pattern, line, strip) || isBesideLongGap(pattern, line, strip));
    }

    /** Gaps that are closer than this become one block of a chain. */
    public static double shortestLinkM(Line line) {
        return line.widthM() / 2;
    }

    private static boolean areClose(Pattern pattern, Line line, int strip) {
        return pattern.clearM(strip) < shortestLinkM(line);
    }

    private static boolean isBesideLongGap(Pattern pattern, Line line, int strip) {
        return pattern.clearM(strip) < LONG_GAP_REACH * line.widthM()
                && pattern.gaps().subList(strip, strip + 2).stream()
                        .anyMatch(gap -> !gap.isPlain() && gap.lengthM() > line.widthM());
    }

    /** With each strip that {@code joins} accepts in one piece with the gaps at its ends. */
    public static Blocks of(Pattern pattern, IntPredicate joins) {
        List<Pattern> patterns = new ArrayList<>();
        List<Double> linksM = new ArrayList<>();
        int first = 0;
        for (int gap = 0; gap < pattern.gaps().size(); gap++) {
            boolean last = gap == pattern.gaps().size() - 1;
            if (!last
                    && pattern.clearM(gap) <= 0
                    && pattern.clearM(gap) < pattern.strips().get(gap).lengthM()) {
                throw Component.OVERLAYS.refusal(
                        isNeck(pattern, gap) || isNeck(pattern, gap + 1)
                                ? "reach onto a narrow section"
                                : "at gaps " + (gap + 1) + " and " + (gap + 2)
                                        + " reach across the strip between them");
            }
            if (last || !joins.test(gap)) {
                patterns.add(Pattern.of(
                        pattern.gaps().subList(first, gap + 1),
                        pattern.stripsM().subList(first, gap)));
                first = gap + 1;
                if (!last) {
                    linksM.add(pattern.stripsM().get(gap));
                }
            }
        }
        return new Blocks(patterns, linksM);
    }

    private static boolean isNeck(Pattern pattern, int gap) {
        return pattern.gaps().get(gap).termination() == Element.Termination.THROUGH;
    }

    /** What each piece scatters as the frequency falls to zero: each side sees the first gap or strap that it meets. */
    public List<TwoPort> atZeroFrequency() {
        return patterns.stream()
                .map(piece -> piece.gaps().stream()
                        .map(Element::termination)
                        .filter(end -> end != Element.Termination.THROUGH)
                        .map(end -> new Complex(end == Element.Termination.OPEN ? 1 : -1))
                        .toList())
                .map(ends -> ends.isEmpty()
                        ? TwoPort.THROUGH
                        : new TwoPort(ends.get(0), Complex.ZERO, ends.get(ends.size() - 1)))
                .toList();
    }

    /** A piece and its mirror image, such as the two ends of a symmetric filter, share one solve. */
    public static boolean isSolvedMirrored(Pattern piece) {
        List<Element> gaps = piece.gaps();
        return gaps.size() == 1
                ? gaps.get(0).isReversed()
                : gaps.get(0).lengthM() < gaps.get(gaps.size() - 1).lengthM();
    }

    /** The pieces as they are solved, each once. */
    List<Pattern> solved() {
        return patterns.stream()
                .map(piece -> isSolvedMirrored(piece) ? piece.mirrored() : piece)
                .distinct()
                .toList();
    }

    /** What the line's mesh must have to couple all pieces. */
    public Extras extras(Line line) {
        return new Extras(
                patterns.stream()
                        .flatMap(block -> block.overlays().stream())
                        .distinct()
                        .toList(),
                patterns.stream().anyMatch(Pattern::isGrounded),
                patterns.stream().mapToDouble(block -> block.cutDepthM(line)).reduce(0, Math::max));
    }

    /** A chain of finer pieces of the same pattern, as one of these. */
    public Chain gather(Blocks finer, Chain chain) {
        Chain gathered = chain;
        int next = 0;
        for (int block = 0; block < patterns.size(); block++) {
            int gaps = finer.patterns.get(next++).gaps().size();
            for (;
                    gaps < patterns.get(block).gaps().size();
                    gaps += finer.patterns.get(next++).gaps().size()) {
                gathered = gathered.joiningNext(block);
            }
        }
        return gathered;
    }

    /** The least distance between two pieces, with their overlays. */
    double nearestM() {
        return IntStream.range(0, linksM.size()).mapToDouble(this::clearM).min().orElseThrow();
    }

    /** From 1 for a piece with a neighbour close by, smoothly to 0 for one with none in reach. */
    public double nearness(int block, Line line) {
        double widths = IntStream.range(Math.max(0, block - 1), Math.min(block + 1, linksM.size()))
                .mapToDouble(link -> clearM(link) / line.widthM())
                .reduce(FAR_WIDTHS, Math::min);
        return Math.pow(Math.sin(Math.PI / 2 * Math.min(1, (FAR_WIDTHS - widths) / (FAR_WIDTHS - NEAR_WIDTHS))), 2);
    }

    private double clearM(int link) {
        return linksM.get(link)
                - patterns.get(link).mirrored().gaps().get(0).overhangM()
                - patterns.get(link + 1).gaps().get(0).overhangM();
    }

    /** The x of each port's reference plane, two to a piece. */
    public double[] portsM() {
        double[] portsM = new double[2 * patterns.size()];
        for (int block = 0; block < patterns.size(); block++) {
            portsM[2 * block] = block == 0 ? 0 : portsM[2 * block - 1] + linksM.get(block - 1);
            portsM[2 * block + 1] = portsM[2 * block] + patterns.get(block).lengthM();
        }
        return portsM;
    }
}

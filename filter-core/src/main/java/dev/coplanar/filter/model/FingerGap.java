package dev.coplanar.filter.model;

import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

/**
 * Interleaved fingers that fill the strip: types a and b of Williams and Schwarz (1983). The outer fingers are the two
 * beside the slots and every second one between them; the inner fingers belong to the other conductor.
 *
 * @param fingers odd, and at least 3
 * @param spacingM between neighbours
 * @param overlapM the length over which neighbours run side by side; zero when their tips are level
 * @param outerFingers the conductor that owns the outer fingers
 * @param innerWidthM of each inner finger, the outer ones sharing the rest; empty if all are equally wide
 * @param innerTipM the clearance beyond the inner fingers' tips
 * @param outerTipM the clearance beyond the outer fingers' tips
 */
public record FingerGap(
        int fingers,
        double spacingM,
        double overlapM,
        Side outerFingers,
        OptionalDouble innerWidthM,
        double innerTipM,
        double outerTipM,
        Optional<Overlay> overlay)
        implements Element {
    /** Plain fingers: equally wide, with the spacing beyond each tip. */
    public FingerGap(int fingers, double spacingM, double overlapM, Side outerFingers, Optional<Overlay> overlay) {
        this(fingers, spacingM, overlapM, outerFingers, OptionalDouble.empty(), spacingM, spacingM, overlay);
    }

    public FingerGap(int fingers, double spacingM, double overlapM, Side outerFingers) {
        this(fingers, spacingM, overlapM, outerFingers, Optional.empty());
    }

    @Override
    public boolean isPlain() {
        return innerWidthM.isEmpty() && innerTipM == spacingM && outerTipM == spacingM;
    }

    /** An overlap does not count: the field hardly notices a short one. */
    @Override
    public double finestM(Line line) {
        return Math.min(fingerWidthM(line), Math.min(spacingM, Math.min(innerTipM, outerTipM)));
    }

    @Override
    public FingerGap under(Optional<Overlay> other) {
        return new FingerGap(fingers, spacingM, overlapM, outerFingers, innerWidthM, innerTipM, outerTipM, other);
    }

    @Override
    public double lengthM() {
        return overlapM + (innerTipM + outerTipM);
    }

    /** The clearance at one end of the gap, beyond the tips of the fingers that come from the other. */
    public double clearanceM(Side end) {
        return end == outerFingers ? innerTipM : outerTipM;
    }

    /** Of the narrowest finger. Not positive if the fingers do not fit the strip. */
    public double fingerWidthM(Line line) {
        return Math.min(innerFingerM(line), outerFingerM(line));
    }

    /** The width of each inner finger. */
    public double innerFingerM(Line line) {
        return innerWidthM.orElse(metalAcrossM(line) / fingers);
    }

    /** The width of each outer finger. */
    public double outerFingerM(Line line) {
        int inner = fingers / 2;
        return innerWidthM.isEmpty()
                ? innerFingerM(line)
                : (metalAcrossM(line) - inner * innerWidthM.getAsDouble()) / (inner + 1);
    }

    @Override
    public List<Rectangle> metal(Line line) {
        double pitchM = (innerFingerM(line) + outerFingerM(line)) / 2 + spacingM;
        double leftM = clearanceM(Side.LEFT);
        List<Rectangle> metal = new ArrayList<>();
        for (int finger = 0; finger < fingers; finger++) {
            boolean outer = finger % 2 == 0;
            double widthM = outer ? outerFingerM(line) : innerFingerM(line);
            double middleM = (finger - (fingers - 1) / 2.0) * pitchM;
            boolean fromLeft = outer == (outerFingers == Side.LEFT);
            metal.add(new Rectangle(
                    fromLeft ? 0 : leftM,
                    fromLeft ? leftM + overlapM : lengthM(),
                    middleM - widthM / 2,
                    middleM + widthM / 2));
        }
        return List.copyOf(metal);
    }

    @Override
    public FingerGap mirrored() {
        return new FingerGap(
                fingers, spacingM, overlapM, outerFingers.opposite(), innerWidthM, innerTipM, outerTipM, overlay);
    }

    @Override
    public boolean isReversed() {
        return outerFingers == Side.RIGHT;
    }

    @Override
    public Optional<Trace> narrowestTrace(Line line) {
        String remedy;
        if (innerWidthM.isEmpty()) {
            remedy = "use fewer fingers, less spacing or a wider line.strip";
        } else if (innerFingerM(line) <= outerFingerM(line)) {
            remedy = "enlarge its innerWidth";
        } else {
            remedy = "use less innerWidth or spacing, or a wider line.strip";
        }
        return Optional.of(new Trace("a finger", fingerWidthM(line), remedy));
    }

    @Override
    public Optional<Space> narrowestSpace() {
        return Stream.of(
                        new Space("spacing", spacingM),
                        new Space("innerTip", innerTipM),
                        new Space("outerTip", outerTipM))
                .min(Comparator.comparingDouble(Space::widthM));
    }

    @Override
    public FingerGap etched(double etchM) {
        double byM = 2 * etchM;
        return new FingerGap(
                fingers,
                spacingM + byM,
                overlapM - byM,
                outerFingers,
                innerWidthM.stream().map(widthM -> widthM - byM).findFirst(),
                innerTipM + byM,
                outerTipM + byM,
                overlay);
    }

    @Override
    public FingerGap scaled(double factor) {
        return new FingerGap(
                fingers,
                spacingM * factor,
                overlapM * factor,
                outerFingers,
                innerWidthM.stream().map(widthM -> widthM * factor).findFirst(),
                innerTipM * factor,
                outerTipM * factor,
                overlay.map(bridge -> bridge.scaled(factor)));
    }

    @Override
    public FingerGap stretched(double otherM) {
        // To the picometre, so that level tips have no overlap at all.
        double longerM = Math.max(0, Math.rint((otherM - innerTipM - outerTipM) * 1e12) / 1e12);
        return new FingerGap(fingers, spacingM, longerM, outerFingers, innerWidthM, innerTipM, outerTipM, overlay);
    }

    @Override
    public void writeTo(Keys keys) {
        keys.word("type", "interdigital");
        keys.count("fingers", fingers);
        keys.length("spacing", spacingM);
        keys.length("overlap", overlapM);
        keys.word("outerFingers", outerFingers == Side.LEFT ? "left" : "right");
        innerWidthM.ifPresent(widthM -> keys.length("innerWidth", widthM));
        ObjDoubleConsumer<String> tip = isPlain() ? keys::impliedLength : keys::length;
        tip.accept("innerTip", innerTipM);
        tip.accept("outerTip", outerTipM);
    }

    @Override
    public List<Callout> callouts(Line line) {
        List<Rectangle> metal = metal(line);
        double leftM = clearanceM(Side.LEFT);
        double rootM = outerFingers == Side.LEFT ? 0 : leftM;
        List<Callout> callouts = new ArrayList<>();
        callouts.add(new Callout(
                innerWidthM.isPresent() ? "outer" : "finger",
                Callout.Direction.ACROSS,
                metal.get(fingers - 1).bottomM(),
                outerFingerM(line),
                rootM));
        // The inner finger on the centre line, or the first above it.
        Rectangle inner = metal.get(fingers / 2 | 1);
        innerWidthM.ifPresent(widthM ->
                callouts.add(new Callout("inner", Callout.Direction.ACROSS, inner.bottomM(), widthM, inner.leftM())));
        callouts.add(
                new Callout("spacing", Callout.Direction.ACROSS, metal.get(0).topM(), spacingM, rootM));
        Callout overlap = new Callout("overlap", Callout.Direction.ALONG, leftM, overlapM, line.stripM() / 2);
        callouts.addAll(
                innerTipM == spacingM && outerTipM == spacingM
                        ? List.of(overlap)
                        : List.of(tip(Side.LEFT, 0, line), overlap, tip(Side.RIGHT, overlap.toM(), line)));
        return callouts;
    }

    private Callout tip(Side end, double fromM, Line line) {
        return new Callout(
                end == outerFingers ? "inner tip" : "outer tip",
                Callout.Direction.ALONG,
                fromM,
                clearanceM(end),
                line.stripM() / 2);
    }

    @Override
    public String noun() {
        return fingers + " fingers";
    }

    @Override
    public String shape(DoubleFunction<String> printed) {
        return noun() + " " + printed.apply(spacingM) + " apart"
                + (innerWidthM.isPresent() ? ", inner " + printed.apply(innerWidthM.getAsDouble()) + " wide" : "")
                + (innerTipM != spacingM ? ", inner tip " + printed.apply(innerTipM) : "")
                + (outerTipM != spacingM ? ", outer tip " + printed.apply(outerTipM) : "");
    }

    @Override
    public String description() {
        return noun() + " " + Printed.length(spacingM) + " apart and overlapping by " + Printed.length(overlapM)
                + (isPlain() ? "" : ", " + Printed.length(lengthM()) + " long in all");
    }

    private double metalAcrossM(Line line) {
        return line.stripM() - (fingers - 1) * spacingM;
    }
}

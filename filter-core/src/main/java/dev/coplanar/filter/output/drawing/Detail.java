package dev.coplanar.filter.output.drawing;

import dev.coplanar.filter.mask.Bridge;
import dev.coplanar.filter.mask.FeedShape;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Pad;
import dev.coplanar.filter.mask.Spot;
import dev.coplanar.filter.model.Callout;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.output.drawing.Svg.Anchor;
import dev.coplanar.filter.support.text.Decimals;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One gap, a pad or a piece of plain line, enlarged and dimensioned. */
final class Detail {
    static final double WIDTH_PX = Overview.WIDTH_PX / 2;
    static final double HEIGHT_PX = 274;

    private static final double VIEW_WIDTH_PX = 290;
    private static final double VIEW_HEIGHT_PX = 170;
    private static final double VIEW_TOP_PX = 52;
    private static final double CLEAR_PX = 11;
    private static final double CAPTION_PX = 2.3 * Dimensions.ROW_PX;

    /** How much larger the window is than what it must show. */
    private static final double SURROUND = 1.2;

    /** What is finer hardly shows by its colour. */
    private static final double FINEST_PX = 2;

    /** A break must make the picture so much larger. */
    private static final double LEAST_GAIN = 1.5;

    private final Svg svg = new Svg(WIDTH_PX, HEIGHT_PX);
    private final Line line;
    private final LengthUnit unit;
    private final View view;
    private final Dimensions dimensions;

    /**
     * @param uniform a stretch in which nothing changes, and of which as much may be left out as lets the rest be large
     */
    private Detail(
            Mask mask,
            List<Spot> faults,
            Line line,
            double middleM,
            double lengthM,
            double acrossM,
            Optional<View.Omitted> uniform) {
        this.line = line;
        unit = LengthUnit.suiting(mask.line());
        Optional<View.Omitted> omitted = uniform.flatMap(stretch -> leftOut(stretch, lengthM, acrossM));
        double omittedM =
                omitted.map(stretch -> stretch.toM() - stretch.fromM()).orElse(0.0);
        double widthPx = VIEW_WIDTH_PX - (omitted.isPresent() ? View.BREAK_PX : 0);
        double pxPerM = Math.min(widthPx / (lengthM - omittedM), VIEW_HEIGHT_PX / acrossM) / SURROUND;
        double halfLengthM = widthPx / pxPerM / 2 + omittedM / 2;
        double halfWidthM = VIEW_HEIGHT_PX / pxPerM / 2;
        Rectangle window = new Rectangle(middleM - halfLengthM, middleM + halfLengthM, -halfWidthM, halfWidthM);
        view = new View(window, pxPerM, (WIDTH_PX - VIEW_WIDTH_PX) / 2, VIEW_TOP_PX, omitted);
        dimensions = new Dimensions(svg, view);
        view.paint(mask, faults, svg);
    }

    static Svg ofPad(Mask mask, List<Spot> faults, Pad pad) {
        FeedShape feed = mask.feed();
        double shownM = feed.lengthM() - feed.uniformM();
        double endM = mask.outline().rightM();
        double acrossM = Math.max(2 * pad.reachM(), mask.line().widthM());
        Detail detail = new Detail(mask, faults, pad.line(), endM - shownM / 2, shownM, acrossM, Optional.empty());
        detail.heading("Taper and pad of port 2; port 1 mirrors them");
        detail.dimensionLine(pad.line(), endM);
        detail.dimensionLength(endM - pad.lengthM(), pad.lengthM());
        return detail.svg;
    }

    static Svg ofLine(Mask mask, List<Spot> faults) {
        Line line = mask.line();
        Detail detail = new Detail(
                mask, faults, line, mask.pattern().lengthM() / 2, line.widthM(), line.widthM(), Optional.empty());
        detail.dimensionLine(line, detail.view.window().rightM());
        detail.heading("The line");
        return detail.svg;
    }

    static Svg ofGap(Mask mask, List<Spot> faults, int index) {
        Element gap = mask.pattern().gaps().get(index);
        double startM = mask.pattern().gapStartM(index);
        Optional<Bridge> bridge =
                mask.bridges().stream().filter(any -> any.gap() == index).findFirst();
        Detail detail = new Detail(
                mask,
                faults,
                mask.line(),
                startM + gap.lengthM() / 2,
                gap.lengthM() + 2 * gap.overhangM(),
                bridge.map(over -> 2 * over.reachM())
                        .orElse(mask.line().widthM() + 2 * Pattern.of(gap).cutDepthM(mask.line())),
                longestUniform(gap, mask.line(), startM));
        bridge.ifPresent(detail::describe);
        if (gap.finestM(mask.line()) * detail.view.pxPerM() < FINEST_PX) {
            detail.view.outline(mask, detail.svg);
        }
        double rightM = detail.view.window().rightM();
        detail.dimensionLine(
                mask.pattern()
                        .coupling(index)
                        .after()
                        .filter(neck -> startM + gap.lengthM() + neck.lengthM() > rightM)
                        .map(neck -> neck.line(mask.line()))
                        .orElse(mask.line()),
                rightM);
        detail.dimensionAlong(callouts(gap, mask.line(), Callout.Direction.ALONG), startM);
        detail.dimensionAcross(callouts(gap, mask.line(), Callout.Direction.ACROSS), startM);
        detail.heading("G" + (index + 1) + ": " + gap.noun() + ", from x = " + detail.unit.quantity(startM));
        detail.dimensionLength(startM, gap.lengthM());
        return detail.svg;
    }

    /** Between two neighbouring ends of the gap's metal, cuts or bridge. */
    private static Optional<View.Omitted> longestUniform(Element gap, Line line, double startM) {
        double[] edgesM = DoubleStream.concat(
                        DoubleStream.of(0, gap.lengthM()),
                        Stream.of(
                                        gap.metal(line),
                                        gap.cuts(line),
                                        Pattern.of(gap).patches(line).stream()
                                                .map(Pattern.Patch::area)
                                                .toList())
                                .flatMap(List::stream)
                                .flatMapToDouble(piece -> DoubleStream.of(piece.leftM(), piece.rightM())))
                .sorted()
                .toArray();
        return IntStream.range(1, edgesM.length)
                .mapToObj(edge -> new View.Omitted(startM + edgesM[edge - 1], startM + edgesM[edge]))
                .max(Comparator.comparingDouble(stretch -> stretch.toM() - stretch.fromM()));
    }

    /** The middle of a uniform stretch, of which at least half the width across is kept. */
    private static Optional<View.Omitted> leftOut(View.Omitted uniform, double lengthM, double acrossM) {
        double omittedM = Math.min(
                lengthM - acrossM * VIEW_WIDTH_PX / VIEW_HEIGHT_PX, uniform.toM() - uniform.fromM() - acrossM / 2);
        double middleM = (uniform.fromM() + uniform.toM()) / 2;
        return Optional.of(new View.Omitted(middleM - omittedM / 2, middleM + omittedM / 2))
                .filter(any -> lengthM > LEAST_GAIN * (lengthM - omittedM));
    }

    private void describe(Bridge bridge) {
        Overlay overlay = bridge.overlay();
        String size = unit.size(bridge.patch()) + ", " + unit.number(overlay.thicknessM()) + " thick";
        String patch = overlay.isAirBridge()
                ? "spacer " + size
                : "patch " + size + ", εr " + Decimals.significant(overlay.permittivity(), 4);
        double belowLengthPx = view.bottomPx() + CLEAR_PX + 13 + Dimensions.ROW_PX;
        svg.text(WIDTH_PX / 2, belowLengthPx, Anchor.MIDDLE, patch + "; landings " + unit.number(bridge.landingM()));
    }

    private void heading(String text) {
        svg.heading(view.leftPx(), 10, text);
    }

    private void dimensionLine(Line shown, double atM) {
        double edgeM = shown.stripM() / 2;
        double linePx = view.rightPx() + CLEAR_PX;
        dimensions.across(-edgeM, edgeM, atM, linePx);
        dimensions.across(edgeM, edgeM + shown.slotM(), atM, linePx);
        double slotPx = Math.min(view.yPx(edgeM + shown.slotM() / 2), view.yPx(0) - 2 * Dimensions.ROW_PX);
        dimensions.caption(linePx + 8, view.yPx(0), Anchor.START, "strip", unit.number(shown.stripM()));
        dimensions.caption(linePx + 8, slotPx, Anchor.START, "slot", unit.number(shown.slotM()));
    }

    private void dimensionLength(double startM, double lengthM) {
        double linePx = view.bottomPx() + CLEAR_PX;
        dimensions.along(startM, startM + lengthM, -line.stripM() / 2, linePx);
        svg.text(view.xPx(startM + lengthM / 2), linePx + 13, Anchor.MIDDLE, "length " + unit.number(lengthM));
    }

    private static List<Callout> callouts(Element gap, Line line, Callout.Direction direction) {
        return gap.callouts(line).stream()
                .filter(callout -> callout.direction() == direction)
                .toList();
    }

    /** On the left. Captions are spread evenly, and the outer two follow their dimensions further out. */
    private void dimensionAcross(List<Callout> fromTheTop, double startM) {
        double linePx = view.leftPx() - CLEAR_PX;
        int last = fromTheTop.size() - 1;
        for (int index = 0; index <= last; index++) {
            Callout callout = fromTheTop.get(index);
            double evenPx = view.yPx(0) + (index - last / 2.0) * CAPTION_PX;
            double ownPx = view.yPx(callout.fromM() + callout.sizeM() / 2);
            double captionPx = index == 0 ? Math.min(ownPx, evenPx) : index == last ? Math.max(ownPx, evenPx) : evenPx;
            dimensions.across(callout.fromM(), callout.toM(), startM + callout.atM(), linePx);
            dimensions.caption(linePx - 8, captionPx, Anchor.END, callout.label(), unit.number(callout.sizeM()));
        }
    }

    /** On top, under one line of text. */
    private void dimensionAlong(List<Callout> fromTheLeft, double startM) {
        double linePx = view.topPx() - CLEAR_PX;
        fromTheLeft.forEach(
                callout -> dimensions.along(startM + callout.fromM(), startM + callout.toM(), callout.atM(), linePx));
        fromTheLeft.stream()
                .map(callout -> callout.label() + " " + unit.number(callout.sizeM()))
                .reduce((text, next) -> text + ", " + next)
                .ifPresent(text -> svg.text(WIDTH_PX / 2, linePx - 12, Anchor.MIDDLE, text));
    }
}

package dev.coplanar.filter.model;

import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * Metal across both slots, which joins the strip to the grounds: an impedance inverter, the dual of a gap. A cut into
 * the ground on each side of it makes it longer, and so stronger. The strip keeps its width from edge to edge.
 *
 * @param widthM along the line
 * @param spacingM the width of each cut; 0 with none
 * @param depthM how far the cuts reach past the slot; 0 with none
 */
public record Strap(double widthM, double spacingM, double depthM) implements Element {

    /** One that only crosses the slots. */
    public Strap(double widthM) {
        this(widthM, 0, 0);
    }

    public boolean hasCuts() {
        return depthM > 0;
    }

    @Override
    public Termination termination() {
        return Termination.SHORT;
    }

    @Override
    public double lengthM() {
        return widthM + 2 * spacingM;
    }

    @Override
    public double tunedM() {
        return hasCuts() ? depthM : widthM;
    }

    @Override
    public List<Rectangle> metal(Line line) {
        return List.of(new Rectangle(0, lengthM(), -line.stripM() / 2, line.stripM() / 2));
    }

    @Override
    public List<Rectangle> ties(Line line) {
        return List.of(new Rectangle(spacingM, spacingM + widthM, line.stripM() / 2, line.widthM() / 2 + depthM));
    }

    @Override
    public List<Rectangle> cuts(Line line) {
        double groundM = line.widthM() / 2;
        return hasCuts()
                ? List.of(
                        new Rectangle(0, spacingM, groundM, groundM + depthM),
                        new Rectangle(spacingM + widthM, lengthM(), groundM, groundM + depthM))
                : List.of();
    }

    /** A depth does not count: the field hardly notices a shallow cut. */
    @Override
    public double finestM(Line line) {
        return hasCuts() ? Math.min(widthM, spacingM) : widthM;
    }

    @Override
    public Optional<Trace> narrowestTrace(Line line) {
        return Optional.of(new Trace("a strap", widthM, "enlarge its width"));
    }

    @Override
    public Optional<Space> narrowestSpace() {
        return hasCuts() ? Optional.of(new Space("spacing", spacingM)) : Optional.empty();
    }

    @Override
    public Strap mirrored() {
        return this;
    }

    /** The ground's edge and the cuts' ends move alike, which leaves the depth. */
    @Override
    public Strap etched(double etchM) {
        return new Strap(widthM - 2 * etchM, hasCuts() ? spacingM + 2 * etchM : 0, depthM);
    }

    @Override
    public Strap scaled(double factor) {
        return new Strap(widthM * factor, spacingM * factor, depthM * factor);
    }

    @Override
    public void writeTo(Keys keys) {
        keys.word("type", "strap");
        keys.length("width", widthM);
        if (hasCuts()) {
            keys.length("spacing", spacingM);
            keys.length("depth", depthM);
        }
    }

    @Override
    public List<Callout> callouts(Line line) {
        double groundM = line.widthM() / 2;
        return hasCuts()
                ? List.of(
                        new Callout("depth", Callout.Direction.ACROSS, groundM, depthM, 0),
                        new Callout("spacing", Callout.Direction.ALONG, 0, spacingM, groundM + depthM),
                        new Callout("width", Callout.Direction.ALONG, spacingM, widthM, groundM + depthM))
                : List.of();
    }

    @Override
    public String noun() {
        return "strap";
    }

    @Override
    public String shape(DoubleFunction<String> printed) {
        return hasCuts()
                ? "strap " + printed.apply(widthM) + " wide, cuts " + printed.apply(spacingM) + " wide"
                : "strap";
    }

    @Override
    public String description() {
        return "a strap of " + Printed.length(widthM)
                + (hasCuts()
                        ? " between cuts " + Printed.length(spacingM) + " wide and " + Printed.length(depthM) + " deep"
                        : "");
    }
}

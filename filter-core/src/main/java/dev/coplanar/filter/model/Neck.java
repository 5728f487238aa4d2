package dev.coplanar.filter.model;

import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * A narrow section of a strip, as the solver meshes it: a discontinuity like any other. The grounds stay where they
 * are. Only {@link Pattern#withNecksAsElements} makes one, so it is never among a filter's own gaps.
 */
public record Neck(double lengthM, double widthM) implements Element {

    /** The uniform line of which it is a piece. */
    public Line line(Line host) {
        return new Line(widthM, (host.widthM() - widthM) / 2);
    }

    @Override
    public Termination termination() {
        return Termination.THROUGH;
    }

    @Override
    public List<Rectangle> metal(Line line) {
        return List.of(new Rectangle(0, lengthM, -widthM / 2, widthM / 2));
    }

    @Override
    public double finestM(Line line) {
        return Math.min(widthM, lengthM);
    }

    @Override
    public Optional<Trace> narrowestTrace(Line line) {
        return Optional.of(new Trace("a narrow section", widthM, "enlarge its width"));
    }

    @Override
    public Optional<Space> narrowestSpace() {
        return Optional.empty();
    }

    @Override
    public Neck mirrored() {
        return this;
    }

    /** The wider metal at its ends recedes too. */
    @Override
    public Neck etched(double etchM) {
        return new Neck(lengthM + 2 * etchM, widthM - 2 * etchM);
    }

    @Override
    public Neck scaled(double factor) {
        return new Neck(lengthM * factor, widthM * factor);
    }

    @Override
    public void writeTo(Keys keys) {
        keys.length("length", lengthM);
        keys.length("width", widthM);
    }

    @Override
    public String noun() {
        return "narrow section";
    }

    @Override
    public String shape(DoubleFunction<String> printed) {
        return printed.apply(widthM) + " wide";
    }

    @Override
    public String description() {
        return "a section " + Printed.length(widthM) + " wide and " + Printed.length(lengthM) + " long";
    }
}

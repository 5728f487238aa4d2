package dev.coplanar.filter.model;

import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** A plain cut across the strip: type c of Williams and Schwarz (1983). */
public record SimpleGap(double lengthM, Optional<Overlay> overlay) implements Element {
    public SimpleGap(double lengthM) {
        this(lengthM, Optional.empty());
    }

    @Override
    public double finestM(Line line) {
        return lengthM;
    }

    @Override
    public SimpleGap under(Optional<Overlay> other) {
        return new SimpleGap(lengthM, other);
    }

    @Override
    public List<Rectangle> metal(Line line) {
        return List.of();
    }

    @Override
    public SimpleGap mirrored() {
        return this;
    }

    @Override
    public Optional<Trace> narrowestTrace(Line line) {
        return Optional.empty();
    }

    @Override
    public Optional<Space> narrowestSpace() {
        return Optional.of(new Space("length", lengthM));
    }

    @Override
    public SimpleGap etched(double etchM) {
        return stretched(lengthM + 2 * etchM);
    }

    @Override
    public SimpleGap scaled(double factor) {
        return new SimpleGap(lengthM * factor, overlay.map(bridge -> bridge.scaled(factor)));
    }

    @Override
    public SimpleGap stretched(double otherM) {
        return new SimpleGap(otherM, overlay);
    }

    @Override
    public void writeTo(Keys keys) {
        keys.word("type", "simple");
        keys.length("length", lengthM);
    }

    @Override
    public String noun() {
        return "simple gap";
    }

    @Override
    public String shape(DoubleFunction<String> printed) {
        return "simple";
    }

    @Override
    public String description() {
        return "a simple gap of " + Printed.length(lengthM);
    }
}

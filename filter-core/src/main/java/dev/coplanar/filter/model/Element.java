package dev.coplanar.filter.model;

import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * What couples one resonator to the next: a discontinuity of the line, symmetric about the centre line. It knows its
 * own shape, so that no solver, check or writer asks for its kind. Its own x is 0 at its left edge.
 */
public sealed interface Element permits SimpleGap, FingerGap, Strap, Neck {

    /** What it is to a wave as the frequency falls to zero. */
    enum Termination {
        OPEN,
        SHORT,
        THROUGH
    }

    default Termination termination() {
        return Termination.OPEN;
    }

    default boolean isShort() {
        return termination() == Termination.SHORT;
    }

    /** From the end of the strip on its left to the start of that on its right. */
    double lengthM();

    /** The dimension that sizing moves to set its strength. */
    default double tunedM() {
        return lengthM();
    }

    /** The centre conductor between those two edges. */
    List<Rectangle> metal(Line line);

    /** The metal from the strip's edge to the ground, above the centre line. Its mirror image lies below. */
    default List<Rectangle> ties(Line line) {
        return List.of();
    }

    /** What is taken out of the ground's edge, above the centre line. Its mirror image lies below. */
    default List<Rectangle> cuts(Line line) {
        return List.of();
    }

    /** The smallest of its features that shape the field. */
    double finestM(Line line);

    /** Empty if it has no metal of its own. */
    Optional<Trace> narrowestTrace(Line line);

    /** Empty if it has none but the slots. */
    Optional<Space> narrowestSpace();

    /** Why it cannot be drawn on this line, in words that read on from its name. */
    default Optional<String> misfit(Line line) {
        return narrowestTrace(line)
                .filter(trace -> trace.widthM() < 1e-9)
                .map(trace -> "does not fit a strip of " + Printed.length(line.stripM())
                        + ", where its spaces leave no metal for " + trace.noun());
    }

    /** False for a shape that is meant to be electrically long, which a lumped inverter does not describe. */
    default boolean isPlain() {
        return true;
    }

    /** True for exactly one of an asymmetric element and its mirror image, so that the two can share one solve. */
    default boolean isReversed() {
        return false;
    }

    default Optional<Overlay> overlay() {
        return Optional.empty();
    }

    /** How far the overlay reaches past each edge. */
    default double overhangM() {
        return overlay()
                .map(bridge -> Math.max(0, (bridge.widthM() - lengthM()) / 2))
                .orElse(0.0);
    }

    /** With left and right exchanged. */
    Element mirrored();

    /** Under another overlay, or none. Only a gap takes one. */
    default Element under(Optional<Overlay> other) {
        return this;
    }

    /** With every edge of its metal moved back by this much. */
    Element etched(double etchM);

    /** With every length in the plane times a factor. */
    Element scaled(double factor);

    /** The same gap at another length, or at its shortest. Anything else stays as it is. */
    default Element stretched(double lengthM) {
        return this;
    }

    /** Gives the keys with which a spec would draw it, {@code type} first and {@code overlay} left out. */
    void writeTo(Keys keys);

    /**
     * What a drawing dimensions beside its length: first across the line from the top down, then from left to right.
     */
    default List<Callout> callouts(Line line) {
        return List.of();
    }

    /** Its kind in a word or two, such as "3 fingers". */
    String noun();

    /** All of its shape but its length, with lengths printed as the caller likes. */
    String shape(DoubleFunction<String> printed);

    /** That shape and any overlay: the name of a row in a table, or of a curve. */
    default String typeName() {
        return shape(Printed::length) + (overlay().isPresent() ? ", overlaid" : "");
    }

    /** With its length, for a line of the log. */
    String description();

    /**
     * A piece of metal that a process must be able to make.
     *
     * @param noun such as "a finger"
     * @param widthM not positive if the element does not fit the strip
     * @param remedy what would widen it
     */
    record Trace(String noun, double widthM, String remedy) {}

    /**
     * A clearance that a process must be able to make.
     *
     * @param key of the parameter that sets it
     */
    record Space(String key, double widthM) {}

    /** Takes an element's parameters, under the names that a spec gives them. */
    interface Keys {
        void word(String key, String value);

        void count(String key, int value);

        void length(String key, double valueM);

        /** One that follows from the others. */
        default void impliedLength(String key, double valueM) {
            length(key, valueM);
        }
    }
}

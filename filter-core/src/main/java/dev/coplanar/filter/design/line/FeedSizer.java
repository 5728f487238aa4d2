package dev.coplanar.filter.design.line;

import dev.coplanar.filter.mask.FeedShape;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.spec.FaultyKeys;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Settles the feeds before the filter is solved, since they are part of its match.
 *
 * @param slotMode of the line with no bridges; asked for only if the feeds' length is left open
 */
public record FeedSizer(FilterSpec spec, Line line, Supplier<Optional<SlotMode>> slotMode) {

    /** The frequencies that resolve a feed's ripple grow with its length. */
    private static final int MOST_WAVELENGTHS = 2000;

    /**
     * The uniform line beyond each reference plane. Left open, it keeps the slot-line resonance out of the passband.
     */
    public double lengthM(Pattern pattern) {
        FeedShape usual = FeedShape.of(spec, line, pattern);
        if (spec.lock().isPresent()
                || spec.feed().lengthM().isPresent()
                || !pattern.overlays().isEmpty()) {
            return usual.uniformM();
        }
        return slotMode.get()
                .map(mode -> mode.quietFeedM(pattern, usual, line).orElse(usual.uniformM()))
                .orElse(usual.uniformM());
    }

    public Ports ports(Pattern pattern) {
        return ports(spec.withFeedLength(lengthM(pattern)), line, pattern);
    }

    /** With no passband there is no match to keep, and the response is that of a part between its reference planes. */
    public static Ports ports(FilterSpec drawn, Line line, Pattern pattern) {
        return drawn.passband().isPresent() ? asDrawn(drawn, line, pattern) : new Ports(drawn.portImpedanceOhm(), 0);
    }

    /** With the feeds, whether or not the response has them. */
    public Ports portsAsDrawn(Pattern pattern) {
        return asDrawn(spec.withFeedLength(lengthM(pattern)), line, pattern);
    }

    /** Pads are sized to the line's impedance, so that reaches to their ends. A plain line is its own feed. */
    private static Ports asDrawn(FilterSpec drawn, Line line, Pattern pattern) {
        if (drawn.portImpedanceOhm().isEmpty() || pattern.gaps().isEmpty()) {
            return new Ports(drawn.portImpedanceOhm(), 0);
        }
        double feedM = FeedShape.of(drawn, line, pattern).lengthM();
        double wavelengthM = drawn.stackup().slowestSpeedMPerS() / drawn.band().toHz();
        if (feedM > MOST_WAVELENGTHS * wavelengthM) {
            throw new NumericalException(
                    "each feed is " + Printed.number(feedM / wavelengthM)
                            + " wavelengths long, and the solver takes at most " + MOST_WAVELENGTHS,
                    "check the units",
                    new FaultyKeys("feed.length", "feed"));
        }
        return new Ports(drawn.portImpedanceOhm(), feedM);
    }
}

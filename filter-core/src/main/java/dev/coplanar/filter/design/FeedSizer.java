package dev.coplanar.filter.design;

import dev.coplanar.filter.geometry.Line;
import dev.coplanar.filter.geometry.Pattern;
import dev.coplanar.filter.layout.FeedShape;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.numerics.NumericalException;
import dev.coplanar.filter.numerics.Printed;
import dev.coplanar.filter.spec.FilterSpec;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Settles the feeds before the filter is solved, since they are part of its match.
 *
 * @param slotMode of the line with no bridges; asked for only if the feeds' length is left open
 */
record FeedSizer(FilterSpec spec, Line line, Supplier<Optional<SlotMode>> slotMode) {

    /** The frequencies that resolve a feed's ripple grow with its length. */
    private static final int MOST_WAVELENGTHS = 2000;

    /** Feeds within this share of the ports' impedance move an attenuation by under 0.2 dB. */
    private static final double MATCHED = 0.01;

    /** The uniform line beyond each reference plane. Left open, it keeps the slot-line resonance out of the passband. */
    double lengthM(Pattern pattern) {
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

    Ports ports(Pattern pattern) {
        return ports(spec.withFeedLength(lengthM(pattern)), line, pattern);
    }

    /** With no passband there is no match to keep, and the response is that of a part between its reference planes. */
    static Ports ports(FilterSpec drawn, Line line, Pattern pattern) {
        return drawn.ideal().isPresent() ? asDrawn(drawn, line, pattern) : new Ports(drawn.portImpedanceOhm(), 0);
    }

    /** Such a part's limits must still hold on its mask, whose feeds may not be matched. */
    Optional<Doubt> doubt(Pattern pattern, double lineOhm) {
        double portOhm = spec.portImpedanceOhm().orElse(lineOhm);
        if (spec.ideal().isPresent() || pattern.gaps().isEmpty() || Math.abs(lineOhm / portOhm - 1) <= MATCHED) {
            return Optional.empty();
        }
        return Optional.of(new Doubt(
                spec.source()
                        .fault(
                                "line",
                                "the mask's feeds have " + Printed.number(lineOhm) + " ohm between ports of "
                                        + Printed.number(portOhm)
                                        + " ohm, which a structure with no `response` leaves out",
                                "give the line the ports' impedance, or set portImpedance: line"),
                Doubt.EVERYWHERE,
                new Doubt.Feeds(asDrawn(spec.withFeedLength(lengthM(pattern)), line, pattern))));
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
                    "feed.length",
                    "feed");
        }
        return new Ports(drawn.portImpedanceOhm(), feedM);
    }
}

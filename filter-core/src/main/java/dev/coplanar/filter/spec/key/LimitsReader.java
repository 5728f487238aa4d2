package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The key {@code limits}. */
public final class LimitsReader {

    private static final int MOST_STOPBANDS = 32;
    private static final Limits NONE =
            new Limits(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), List.of());

    private LimitsReader() {}

    /** The passband is empty if the spec has none, or after a fault. */
    public static Optional<Limits> read(Section spec, Optional<Band> passband) {
        return spec.orDefault(
                "limits",
                value -> value.section("excessLoss", "insertionLoss", "returnLoss", "stopbands", "yield")
                        .flatMap(limits -> limits(limits, spec.has("response") || !spec.has("geometry"), passband)),
                Optional.of(NONE));
    }

    private static Optional<Limits> limits(Section limits, boolean passbandExpected, Optional<Band> passband) {
        if (!passbandExpected) {
            limits.forbid(
                    List.of("excessLoss", "insertionLoss", "returnLoss"),
                    "speaks of a passband, and the spec has none",
                    "add `response`, or remove the limit");
        }
        OptionalDouble excessLossDb = limitDb(limits, "excessLoss");
        OptionalDouble insertionLossDb = limitDb(limits, "insertionLoss");
        OptionalDouble returnLossDb = limitDb(limits, "returnLoss");
        OptionalDouble leastYield =
                Optionals.unboxed(limits.optional("yield").flatMap(value -> value.positive(Dimension.FRACTION)));
        boolean passbandLimited = limits.has("excessLoss") || limits.has("insertionLoss") || limits.has("returnLoss");
        Optional<Limits> read = limits.orDefault(
                        "stopbands",
                        value -> value.list(MOST_STOPBANDS, item -> stopband(item, passband)),
                        Optional.of(List.of()))
                .map(stopbands -> new Limits(excessLossDb, insertionLossDb, returnLossDb, stopbands, leastYield));
        if (!passbandLimited && read.filter(all -> all.stopbands().isEmpty()).isPresent()) {
            limits.forbid(
                    List.of("yield"),
                    "is the share of filters that meet the other limits, and there are none",
                    "add a limit on the response, or remove this one");
        }
        return read;
    }

    private static OptionalDouble limitDb(Section limits, String key) {
        return Optionals.unboxed(limits.optional(key).flatMap(value -> value.positiveOrZero(Dimension.LOSS)));
    }

    private static Optional<Limits.Stopband> stopband(Value item, Optional<Band> passband) {
        return item.section("from", "to", "attenuation")
                .flatMap(stopband -> Optionals.both(
                        Bands.rising(
                                        item,
                                        stopband.requiredPositive("from", Dimension.FREQUENCY, "12 GHz"),
                                        stopband.requiredPositive("to", Dimension.FREQUENCY, "14 GHz"))
                                .flatMap(band -> clearOf(passband, band, item)),
                        stopband.requiredPositive("attenuation", Dimension.LOSS, "20 dB"),
                        Limits.Stopband::new));
    }

    private static Optional<Band> clearOf(Optional<Band> passband, Band stopband, Value item) {
        return passband.filter(stopband::overlaps)
                .map(pass -> item.<Band>refuse(
                        "overlaps the passband, " + Bands.describe(pass), "move it wholly above or below"))
                .orElse(Optional.of(stopband));
    }
}

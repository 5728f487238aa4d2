package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.support.input.Node;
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
    private static final List<String> IN_PASSBAND = List.of("insertionLoss", "returnLoss", "delayVariation");
    private static final Limits NONE =
            new Limits(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty(), List.of());

    private LimitsReader() {}

    /** Whether the spec writes {@code limits.passband}, soundly or not. */
    static boolean hasPassband(Section spec) {
        return spec.optional("limits")
                .filter(limits -> limits.node() instanceof Node.Mapping keys
                        && keys.entries().containsKey("passband"))
                .isPresent();
    }

    /** The designed band is empty if the spec has none, or after a fault. */
    public static Optional<Limits> read(Section spec, Optional<Band> designed) {
        return spec.orDefault(
                "limits",
                value -> value.section(
                                "passband",
                                "excessLoss",
                                "insertionLoss",
                                "returnLoss",
                                "delayVariation",
                                "stopbands",
                                "yield",
                                "length",
                                "outline")
                        .flatMap(limits -> limits(limits, spec.has("response") || !spec.has("geometry"), designed)),
                Optional.of(NONE));
    }

    private static Optional<Limits> limits(Section limits, boolean hasResponse, Optional<Band> designed) {
        if (!hasResponse && limits.has("passband")) {
            limits.forbid(
                    List.of("excessLoss"),
                    "counts from the ideal filter's loss, and the spec has none",
                    "add `response`, or limit `insertionLoss`");
        } else if (!hasResponse) {
            limits.forbid(
                    List.of("excessLoss"),
                    "speaks of a passband, and the spec has none",
                    "add `response`, or remove the limit");
            limits.forbid(
                    IN_PASSBAND,
                    "speaks of a passband, and the spec has none",
                    "add `response` or `limits.passband`, or remove the limit");
        }
        boolean passbandLimited =
                limits.has("excessLoss") || IN_PASSBAND.stream().anyMatch(limits::has);
        if (!passbandLimited) {
            limits.forbid(
                    List.of("passband"),
                    "has no limit to hold in it",
                    "add `insertionLoss` or `returnLoss` beside it, or remove it");
        }
        Optional<Band> passband = limits.optional("passband").flatMap(Bands::passband);
        OptionalDouble excessLossDb = limitDb(limits, "excessLoss");
        OptionalDouble insertionLossDb = limitDb(limits, "insertionLoss");
        OptionalDouble returnLossDb = limitDb(limits, "returnLoss");
        OptionalDouble delayVariationS = positive(limits, "delayVariation", Dimension.TIME);
        OptionalDouble leastYield = positive(limits, "yield", Dimension.FRACTION);
        OptionalDouble lengthM = positive(limits, "length", Dimension.LENGTH);
        Optional<Limits.Outline> outline = limits.optional("outline").flatMap(LimitsReader::outline);
        Optional<Limits> read = limits.orDefault(
                        "stopbands",
                        value -> value.list(
                                MOST_STOPBANDS,
                                item -> stopband(item)
                                        .flatMap(band -> clearOf(passband, band, item))
                                        .flatMap(band -> clearOf(designed, band, item))),
                        Optional.of(List.of()))
                .filter(stopbands -> passband.isPresent() || !limits.has("passband"))
                .map(stopbands -> new Limits(
                        passband,
                        excessLossDb,
                        insertionLossDb,
                        returnLossDb,
                        delayVariationS,
                        stopbands,
                        leastYield,
                        lengthM,
                        outline));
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

    private static OptionalDouble positive(Section limits, String key, Dimension dimension) {
        return Optionals.unboxed(limits.optional(key).flatMap(value -> value.positive(dimension)));
    }

    private static Optional<Limits.Outline> outline(Value value) {
        return value.list(2, side -> side.positive(Dimension.LENGTH))
                .flatMap(sidesM -> sidesM.size() == 2
                        ? Optional.of(new Limits.Outline(sidesM.get(0), sidesM.get(1)))
                        : value.refuse(
                                "does not have two sides",
                                "give the length along the line and then the width, as in [40 mm, 20 mm]"));
    }

    private static Optional<Limits.Stopband> stopband(Value item) {
        return item.section("from", "to", "attenuation")
                .flatMap(stopband -> Optionals.both(
                        Bands.rising(
                                item,
                                stopband.requiredPositive("from", Dimension.FREQUENCY, "12 GHz"),
                                stopband.requiredPositive("to", Dimension.FREQUENCY, "14 GHz")),
                        stopband.requiredPositive("attenuation", Dimension.LOSS, "20 dB"),
                        Limits.Stopband::new));
    }

    private static Optional<Limits.Stopband> clearOf(Optional<Band> passband, Limits.Stopband stopband, Value item) {
        return passband.filter(stopband.band()::overlaps)
                .map(pass -> item.<Limits.Stopband>refuse(
                        "overlaps the passband, " + Bands.describe(pass), "move it wholly above or below"))
                .orElse(Optional.of(stopband));
    }
}

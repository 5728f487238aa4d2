package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Numbers;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Spelling;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import dev.coplanar.filter.synthesis.Topology;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** The key {@code response}. Its passband is known first, since the stopbands that may set its order depend on it. */
public final class ResponseReader {

    private static final double HALF_POWER_DB = 10 * Math.log10(2);
    private static final double MOST_RIPPLE_DB = 10;

    private final Section response;
    private final Optional<Band> passband;

    private ResponseReader(Section response, boolean isSearched) {
        this.response = response;
        this.passband = response.optional("passband")
                .map(this::edges)
                .orElseGet(() -> isSearched && !(response.has("center") && response.has("bandwidth"))
                        ? Optional.empty()
                        : centerAndWidth());
    }

    /** A searched spec may leave any part of it out. */
    public static Optional<ResponseReader> of(Value value, boolean isSearched) {
        return value.section(
                        "center",
                        "bandwidth",
                        "passband",
                        "type",
                        "order",
                        "ripple",
                        "returnLoss",
                        "predistort",
                        "resonators")
                .map(keys -> new ResponseReader(keys, isSearched));
    }

    /** Whether it writes a band and a shape, so that at most the order is left, which the stopbands then set. */
    static boolean isComplete(Value value) {
        if (!(value.node() instanceof Node.Mapping mapping)) {
            return true;
        }
        Map<String, Node.Located> keys = mapping.entries();
        boolean hasOwnRipple = Optional.ofNullable(keys.get("type"))
                .filter(type -> !(type.node() instanceof Node.Scalar word
                        && usualType(Spelling.fold(word.text())).equals("chebyshev")))
                .isPresent();
        return (keys.containsKey("passband") || (keys.containsKey("center") && keys.containsKey("bandwidth")))
                && (keys.containsKey("ripple") || keys.containsKey("returnLoss") || hasOwnRipple);
    }

    /** What it holds of a search. A part that is at fault is left out. */
    Requirement toHold(Optional<Requirement.Aim> aim) {
        Optional<Prototype.Type> type = response.optional("type").flatMap(ResponseReader::type);
        if (predistort(type)) {
            response.forbid(
                    List.of("predistort"),
                    "cannot be true in a spec that is searched for, which is shaped by its limits",
                    "remove it, or give the whole `response` and no `optimize`");
        }
        boolean hasRipple = response.has("ripple")
                || response.has("returnLoss")
                || type.filter(shape -> shape != Prototype.Type.CHEBYSHEV).isPresent();
        boolean hasBand = response.has("passband") || (response.has("center") && response.has("bandwidth"));
        return new Requirement(
                aim,
                response.optional("order")
                        .flatMap(ResponseReader::order)
                        .map(OptionalInt::of)
                        .orElse(OptionalInt.empty()),
                topology(),
                type,
                Optionals.unboxed(
                        hasBand
                                ? passband.map(Band::centerHz)
                                : response.optional("center").flatMap(value -> value.positive(Dimension.FREQUENCY))),
                hasBand
                        ? passband.map(band -> new Requirement.Width(band.fractionalWidth(), true))
                        : response.optional("bandwidth")
                                .flatMap(value -> value.scalar(text -> width(text, Optional.empty())))
                                .map(width ->
                                        new Requirement.Width(width.si(), width.dimension() == Dimension.FRACTION)),
                Optionals.unboxed(hasRipple ? rippleDb(type) : Optional.empty()));
    }

    /**
     * Refuses a held width that is out of range about the centre of the limits, or a held ripple that the order
     * exceeds.
     */
    Optional<IdealFilter> checked(IdealFilter provisional) {
        boolean isFeasible = response.optional("bandwidth")
                .filter(value -> Bands.feasible(value, provisional.passband()).isEmpty())
                .isEmpty();
        return !isFeasible
                ? Optional.empty()
                : response.has("order") ? withinRipple(provisional) : Optional.of(provisional);
    }

    /** Empty if it is left out, or after a fault. */
    private Optional<Topology> topology() {
        return response.optional("resonators").flatMap(value -> value.choice(Topology.class));
    }

    /** What a drawing is made of, where the spec does not say. */
    private static Topology topology(Pattern drawn) {
        boolean alternates = IntStream.range(1, drawn.gaps().size())
                .allMatch(gap ->
                        drawn.coupling(gap).isShort() != drawn.coupling(gap - 1).isShort());
        if (!alternates || drawn.gaps().size() < 2) {
            return Topology.HALF_WAVE;
        }
        return drawn.strips().stream().anyMatch(Strip::isPlain) ? Topology.QUARTER_WAVE : Topology.STEPPED;
    }

    private static Optional<Integer> order(Value value) {
        return value.whole(1, Prototype.HIGHEST_ORDER);
    }

    private static Optional<Prototype.Type> type(Value value) {
        return value.choice(Prototype.Type.class, ResponseReader::usualType);
    }

    public Optional<Band> passband() {
        return passband;
    }

    /** With a left-out order set by the stopbands, which are empty after a fault. */
    public Optional<IdealFilter> toSynthesize(Optional<List<Limits.Stopband>> stopbands) {
        Optional<List<IdealFilter>> candidates = candidates(Topology.HALF_WAVE);
        if (response.has("order")) {
            return withGivenOrder(candidates);
        }
        if (stopbands.filter(List::isEmpty).isPresent()) {
            return response.refuse(
                    "has no `order`, and there is no stopband to choose one by", "add `order`, or `limits.stopbands`");
        }
        return candidates.flatMap(filters -> stopbands.flatMap(bands -> leastThatMeets(filters, bands)));
    }

    /** With a left-out order set by the drawing, which is empty after a fault. */
    public Optional<IdealFilter> toCompareWith(Optional<Pattern> drawn) {
        Optional<List<IdealFilter>> candidates =
                candidates(drawn.map(ResponseReader::topology).orElse(Topology.HALF_WAVE));
        if (candidates.filter(filters -> filters.get(0).predistort()).isPresent()) {
            response.forbid(
                    List.of("predistort"),
                    "cannot be true beside `geometry`, which is analysed as drawn",
                    "remove one of the two");
        }
        if (response.has("order")) {
            return withGivenOrder(candidates);
        }
        Optional<Integer> resonators = drawn.map(pattern -> pattern.gaps().size() - 1);
        if (resonators.filter(count -> count < 1).isPresent()) {
            return response.refuse("has no `order`, and `geometry` has no resonator to count", "add `order`");
        }
        return Optionals.both(candidates, resonators, (filters, order) -> filters.get(order - 1))
                .flatMap(this::withinRipple);
    }

    private Optional<IdealFilter> withGivenOrder(Optional<List<IdealFilter>> candidates) {
        Optional<Integer> order = response.optional("order").flatMap(ResponseReader::order);
        return Optionals.both(candidates, order, (filters, given) -> filters.get(given - 1))
                .flatMap(this::withinRipple);
    }

    /** Equal elements have a ripple of their own, which grows with the order. */
    private boolean holdsRipple(IdealFilter filter) {
        return !(response.has("ripple") || response.has("returnLoss"))
                || filter.prototype().worstLossDb() <= filter.prototype().rippleDb();
    }

    private Optional<IdealFilter> withinRipple(IdealFilter filter) {
        if (holdsRipple(filter)) {
            return Optional.of(filter);
        }
        response.forbid(
                List.of("ripple", "returnLoss"),
                String.format(
                        Locale.ROOT,
                        "cannot be met: equal elements of order %d ripple by %.2f dB, a return loss of %.2f dB",
                        filter.order(),
                        Math.ceil(100 * filter.prototype().worstLossDb()) / 100,
                        Math.floor(100 * filter.prototype().returnLossDb()) / 100),
                "allow that much, lower the order, or leave the key out to make `bandwidth` the 3 dB width");
        return Optional.empty();
    }

    private boolean predistort(Optional<Prototype.Type> type) {
        boolean asked = response.optional("predistort").flatMap(Value::flag).orElse(false);
        if (asked && type.equals(Optional.of(Prototype.Type.MINIMUM_LOSS))) {
            response.forbid(
                    List.of("predistort"),
                    "adds loss to flatten the passband, which undoes `type: minimumLoss`",
                    "remove it, or use `chebyshev` or `butterworth`");
            return false;
        }
        return asked;
    }

    /** Чебышёв has reached the Latin alphabet by way of English, French and German. */
    private static String usualType(String folded) {
        return folded.matches("(ts?)?cheb[iy](sc?h|t?s?ch)[eo](v|w|ff?)") ? "chebyshev" : folded;
    }

    /** One filter of each order, from 1 up. */
    private Optional<List<IdealFilter>> candidates(Topology usual) {
        Topology topology = topology().orElse(usual);
        Optional<Prototype.Type> type =
                response.orDefault("type", ResponseReader::type, Optional.of(Prototype.Type.CHEBYSHEV));
        boolean predistort = predistort(type);
        return rippleDb(type)
                .flatMap(rippleDb -> Optionals.both(
                        type,
                        passband,
                        (shape, band) -> IntStream.rangeClosed(1, Prototype.HIGHEST_ORDER)
                                .mapToObj(order -> new IdealFilter(
                                        new Prototype(shape, order, rippleDb), band, predistort, topology))
                                .toList()));
    }

    private Optional<IdealFilter> leastThatMeets(List<IdealFilter> all, List<Limits.Stopband> stopbands) {
        List<IdealFilter> candidates = all.stream().filter(this::holdsRipple).toList();
        for (IdealFilter filter : candidates) {
            if (Limits.metBy(filter, stopbands)) {
                return Optional.of(filter);
            }
        }
        IdealFilter highest = candidates.get(candidates.size() - 1);
        Limits.Stopband worst = Collections.min(
                stopbands,
                Comparator.comparingDouble(stopband -> stopband.leastLossDb(highest) - stopband.attenuationDb()));
        return response.refuse(
                String.format(
                        Locale.ROOT,
                        "has no order that meets the stopbands: order %d, the highest%s, gives %.1f dB of the %s dB asked for from %s",
                        highest.order(),
                        candidates.size() < all.size() ? " at which equal elements keep within the ripple" : "",
                        worst.leastLossDb(highest),
                        Numbers.plain(worst.attenuationDb()),
                        Bands.describe(worst.band())),
                "ask for less attenuation, move the stopband away from the passband, or allow more ripple");
    }

    private Optional<Double> rippleDb(Optional<Prototype.Type> type) {
        Optional<Double> given = response.optional("ripple")
                .flatMap(value -> value.positive(Dimension.LOSS)
                        .flatMap(rippleDb ->
                                plausible(value, rippleDb, "if you meant the return loss, use `returnLoss`")));
        Optional<Double> implied = response.optional("returnLoss")
                .flatMap(value -> value.positive(Dimension.LOSS)
                        .flatMap(lossDb -> plausible(
                                value, Prototype.complementDb(lossDb), "if you meant the ripple, use `ripple`")));
        if (response.has("ripple")) {
            return response.forbid(
                            List.of("returnLoss"),
                            "stands beside `ripple`, and each fixes the other",
                            "keep one of the two")
                    ? Optional.empty()
                    : given;
        }
        if (response.has("returnLoss")) {
            return implied;
        }
        return type.flatMap(shape -> shape != Prototype.Type.CHEBYSHEV
                ? Optional.of(HALF_POWER_DB)
                : response.refuse(
                        "has neither `ripple` nor `returnLoss`",
                        "a Chebyshev filter needs one, as in `ripple: 0.2 dB`"));
    }

    private static Optional<Double> plausible(Value value, double rippleDb, String remedy) {
        if (rippleDb < Prototype.complementDb(100)) {
            return value.refuse("is more than 100 dB", "ask for less");
        }
        return rippleDb <= MOST_RIPPLE_DB
                ? Optional.of(rippleDb)
                : value.refuse(
                        "means more than " + Numbers.plain(MOST_RIPPLE_DB) + " dB of loss inside the passband", remedy);
    }

    private Optional<Band> edges(Value value) {
        boolean twice = response.forbid(
                List.of("center", "bandwidth"),
                "stands beside `passband`",
                "give `center` and `bandwidth`, or `passband` alone");
        return Bands.passband(value).filter(band -> !twice);
    }

    private Optional<Band> centerAndWidth() {
        if (!response.has("center") && !response.has("bandwidth")) {
            return response.refuse("has no passband", "add `center` and `bandwidth`, or `passband`");
        }
        Optional<Double> centerHz = response.requiredPositive("center", Dimension.FREQUENCY, "10 GHz");
        return response.required("bandwidth", "10 %")
                .flatMap(value -> Optionals.both(
                                centerHz,
                                value.scalar(text -> width(text, centerHz)),
                                (hz, width) -> Band.around(
                                        hz, width.dimension() == Dimension.FRACTION ? width.si() : width.si() / hz))
                        .flatMap(band -> Bands.feasible(value, band)));
    }

    private static Quantity width(String text, Optional<Double> centerHz) throws Refusal {
        Quantity width =
                Quantity.parse(text, Dimension.FREQUENCY, Dimension.FRACTION).positive();
        // 36.660 MHz has one meaning where a thousand times as much would exceed the centre.
        if (1000 * width.si() <= centerHz.orElse(0.0)) {
            Quantity.refusePointForThousands(text);
        }
        return width;
    }
}

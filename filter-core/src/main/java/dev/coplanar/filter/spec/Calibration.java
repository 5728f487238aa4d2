package dev.coplanar.filter.spec;

import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a process really makes, as it was fitted to measurements.
 *
 * @param madeOf the materials that it holds for, in words
 * @param frequencyHz where its permittivity holds
 * @param figures at most one for each cause, in their order; the spec's own value holds for any other
 */
public record Calibration(MadeOf madeOf, double frequencyHz, List<Figure> figures) {

    /** Of the logarithm of the permittivity. Beyond this, a board is of another material. */
    public static final double FURTHEST_PERMITTIVITY = 0.3;

    public static final double LEAST_LOSS = 0.1;
    public static final double MOST_LOSS = 100;

    public Calibration {
        figures = List.copyOf(figures);
    }

    /** How made metal differs from its spec. */
    public enum Cause {
        /** Of the main layer. The others change by the same share. */
        PERMITTIVITY("permittivity"),
        /** How far each edge recedes from the mask, in metres. */
        ETCH_BIAS("etchBias"),
        /** A factor on the spec's own loss tangents and surface resistance. */
        LOSS("loss");

        private final String key;

        Cause(String key) {
            this.key = key;
        }

        public String key() {
            return key;
        }
    }

    /** With an uncertainty of one standard deviation. */
    public record Figure(Cause cause, double value, double uncertainty) {}

    /** Without the permittivity, which a user may well have corrected by hand. Files hold these words for good. */
    public record MadeOf(String substrate, String metal, String temperature) {

        public static MadeOf of(FilterSpec spec) {
            Stackup stackup = spec.stackupAsWritten();
            Metal metal = stackup.metal();
            return new MadeOf(
                    IntStream.range(0, stackup.layers().size())
                            .mapToObj(index -> {
                                Layer layer = stackup.layers().get(index);
                                return Printed.length(layer.thicknessM())
                                        + MaterialNote.ofLayer(spec.materials(), index)
                                                .map(name -> " of " + name)
                                                .orElse(" with a loss tangent of "
                                                        + Printed.number(layer.lossTangent()));
                            })
                            .collect(Collectors.joining(" on ")),
                    Printed.length(metal.thicknessM()) + " of "
                            + MaterialNote.of(spec.materials(), MaterialNote.Use.METAL)
                                    .orElse(
                                            metal.superconductor().isPresent()
                                                    ? "superconductor"
                                                    : Printed.number(metal.conductivitySPerM() / 1e6) + " MS/m")
                            + (metal.roughnessM() > 0
                                    ? " with a roughness of " + Printed.length(metal.roughnessM())
                                    : ""),
                    Printed.number(spec.temperature().map(Temperature::nominalK).orElse(Temperature.ROOM_K)) + " K");
        }

        /** The first part that differs, as in "508 um of RO3003, and not 762 um of RO3003". */
        public Optional<String> unlike(MadeOf other) {
            return Stream.<Function<MadeOf, String>>of(MadeOf::substrate, MadeOf::metal, MadeOf::temperature)
                    .filter(part -> !part.apply(this).equals(part.apply(other)))
                    .map(part -> part.apply(this) + ", and not " + part.apply(other))
                    .findFirst();
        }
    }

    /** A calibration in a spec, and the stack-up that it replaced. */
    public record Applied(Calibration calibration, Stackup asWritten) {}

    public Optional<Figure> figure(Cause cause) {
        return figures.stream().filter(figure -> figure.cause == cause).findFirst();
    }

    public Optional<Double> value(Cause cause) {
        return figure(cause).map(Figure::value);
    }

    /** Whether both have the same figures, each to within so many of the other's uncertainties. */
    public boolean agreesWith(Calibration other, double uncertainties) {
        return frequencyHz == other.frequencyHz
                && figures.size() == other.figures.size()
                && other.figures.stream()
                        .allMatch(figure -> value(figure.cause)
                                .filter(own -> Math.abs(own - figure.value) <= uncertainties * figure.uncertainty)
                                .isPresent());
    }

    /** Why it is not for a spec, reading on from its name. */
    public Optional<String> misfit(FilterSpec spec) {
        double ownPermittivity = permittivity(spec.stackupAsWritten(), frequencyHz);
        return madeOf.unlike(MadeOf.of(spec))
                .or(() -> value(Cause.PERMITTIVITY)
                        .filter(made -> Math.abs(Math.log(made / ownPermittivity)) > FURTHEST_PERMITTIVITY)
                        .map(made -> "a permittivity of " + Printed.number(made) + ", and not one near "
                                + Printed.number(ownPermittivity)))
                .map(difference -> "holds for " + difference);
    }

    /** What it does to a stack-up as it was written, and by the same shares to that at any other temperature. */
    public UnaryOperator<Stackup> change(Stackup asWritten) {
        return change(
                asWritten,
                frequencyHz,
                value(Cause.PERMITTIVITY).orElse(permittivity(asWritten, frequencyHz)),
                value(Cause.LOSS).orElse(1.0));
    }

    /** The loss comes first, because it bends a causal layer's permittivity. */
    public static UnaryOperator<Stackup> change(
            Stackup asWritten, double frequencyHz, double permittivity, double loss) {
        double factor = permittivity / permittivity(asWritten.withLossTimes(loss), frequencyHz);
        return stackup -> stackup.withLossTimes(loss).withPermittivityTimes(factor);
    }

    public static double permittivity(Stackup stackup, double frequencyHz) {
        return stackup.mainLayer().at(frequencyHz).permittivity();
    }
}

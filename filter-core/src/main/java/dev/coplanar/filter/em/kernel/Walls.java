package dev.coplanar.filter.em.kernel;

import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.limit.Component;
import dev.coplanar.filter.em.quadrature.Region;
import dev.coplanar.filter.em.quadrature.SpectralQuadrature;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/**
 * From the centre line to the conducting wall on each side of the metal plane: a housing's, or below it a via fence.
 * Each is empty where that space is open.
 */
public record Walls(OptionalDouble aboveM, OptionalDouble belowM) {
    public static Walls of(Stackup stackup, Line line) {
        OptionalDouble housingM = stackup.housing().stream()
                .mapToDouble(channel -> channel.widthM() / 2)
                .findAny();
        return new Walls(
                housingM,
                DoubleStream.concat(housingM.stream(), FenceWall.wallM(stackup, line).stream())
                        .min());
    }

    /** With any fence this much further out, as far as a housing lets it. */
    public Walls withFenceMoved(double outwardsM) {
        return new Walls(
                aboveM,
                belowM.stream()
                        .map(wallM -> Math.min(wallM + outwardsM, aboveM.orElse(Double.MAX_VALUE)))
                        .findAny());
    }

    /** The space below the metal, which must have a wall. */
    public Region below(Symmetry symmetry, double headEndPerM, double finestM) {
        return new Region(
                Region.Part.BELOW, SpectralQuadrature.walled(symmetry, headEndPerM, belowM.orElseThrow(), finestM));
    }

    /** With one wall or none on both sides, they are one region. */
    public List<Region> regions(Symmetry symmetry, double headEndPerM, double widthM, double finestM) {
        SpectralQuadrature above = ruleAbove(symmetry, headEndPerM, widthM, finestM);
        return aboveM.equals(belowM)
                ? List.of(new Region(Region.Part.BOTH, above))
                : List.of(new Region(Region.Part.ABOVE, above), below(symmetry, headEndPerM, finestM));
    }

    /** For the space above the metal, and anything in it up to this wide. */
    public SpectralQuadrature ruleAbove(Symmetry symmetry, double headEndPerM, double widthM, double finestM) {
        return aboveM.isPresent()
                ? SpectralQuadrature.walled(symmetry, headEndPerM, aboveM.getAsDouble(), finestM)
                : SpectralQuadrature.open(headEndPerM, widthM, finestM);
    }

    /** Refuses a housing that leaves no ground beside something this wide. */
    public void requireRoomFor(String noun, double widthM) {
        if (aboveM.isPresent() && widthM >= 2 * aboveM.getAsDouble()) {
            throw Component.HOUSING.refusal("is no wider than " + noun + " of " + Printed.length(widthM), "widen it");
        }
    }
}

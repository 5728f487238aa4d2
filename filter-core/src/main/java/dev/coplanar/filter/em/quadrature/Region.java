package dev.coplanar.filter.em.quadrature;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A part of the space around the metal plane with its own spectrum across the line. A via fence makes the layers a
 * waveguide while the air above stays open; with none, both are one region.
 */
public record Region(Part part, SpectralQuadrature rule) {
    public enum Part {
        BOTH,
        ABOVE,
        BELOW
    }

    public static List<Region> around(OptionalDouble fenceM, double headEndPerM, double widthM, double finestM) {
        SpectralQuadrature open = SpectralQuadrature.open(headEndPerM, widthM, finestM);
        return fenceM.isEmpty()
                ? List.of(new Region(Part.BOTH, open))
                : List.of(
                        new Region(Part.ABOVE, open),
                        new Region(Part.BELOW, SpectralQuadrature.walled(headEndPerM, fenceM.getAsDouble(), finestM)));
    }
}

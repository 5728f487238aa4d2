package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Element;

/**
 * A member of a family, and what the solver found for it.
 *
 * @param slope of ln J with size, for the next search
 */
public record SizedGap(Family family, double size, double slope, Coupling coupling, Inverter inverter) {

    public Element gap() {
        return coupling.element();
    }

    /** The logarithm of this gap's strength over a wanted one. */
    public double excess(double strength) {
        return Math.log(inverter.strength() / strength);
    }
}

package dev.coplanar.filter.analysis.tolerance;

import dev.coplanar.filter.spec.Tolerances.Cause;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * How one made filter differs from the design.
 *
 * @param shares of each cause's tolerance, from -1 to 1, in the causes' order
 */
public record Deviation(List<Double> shares) {
    private static final List<Cause> CAUSES = List.of(Cause.values());

    public static final Deviation NONE = new Deviation(Collections.nCopies(CAUSES.size(), 0.0));

    public Deviation {
        shares = List.copyOf(shares);
    }

    /** Every way to put all of these causes at an end of their tolerance. */
    public static List<Deviation> corners(List<Cause> causes) {
        List<Deviation> corners = List.of(NONE);
        for (Cause cause : causes) {
            corners = corners.stream()
                    .flatMap(corner -> List.of(corner.with(cause, -1), corner.with(cause, 1)).stream())
                    .toList();
        }
        return corners;
    }

    public double share(Cause cause) {
        return shares.get(CAUSES.indexOf(cause));
    }

    public Deviation with(Cause cause, double share) {
        List<Double> changed = new ArrayList<>(shares);
        changed.set(CAUSES.indexOf(cause), share);
        return new Deviation(changed);
    }

    public Deviation halved() {
        return scaled(CAUSES, 0.5);
    }

    /** Those that are not at their nominal value. */
    public List<Cause> causes() {
        return CAUSES.stream().filter(cause -> share(cause) != 0).toList();
    }

    /** With these causes at a share of their size. */
    public Deviation scaled(List<Cause> causes, double factor) {
        return new Deviation(CAUSES.stream()
                .map(cause -> share(cause) * (causes.contains(cause) ? factor : 1))
                .toList());
    }
}

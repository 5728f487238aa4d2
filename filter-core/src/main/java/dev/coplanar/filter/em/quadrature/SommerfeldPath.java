package dev.coplanar.filter.em.quadrature;

import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.support.numerics.PathNode;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The path in the wavenumber along x on which two gaps' coupling is integrated. It passes above the poles and branch
 * points, and both of its ends dive into the lower half-plane, where {@code exp(-j k distance)} dies away.
 *
 * @param shortestWavePerM the largest wavenumber in any layer
 * @param nearestM no two gaps are closer
 * @param farthestM no two points of the gaps are further apart
 */
public record SommerfeldPath(double shortestWavePerM, double nearestM, double farthestM, int panelPoints) {

    private static final double PANEL_GROWTH = 3;

    /** Along the 45 degree rays the integrand has fallen by exp(-17) at this phase across the nearest pair. */
    private static final double LAST_PHASE_RAD = 24;

    /** With rounded distances, so that patterns which differ little share one path. */
    public static SommerfeldPath covering(
            double shortestWavePerM, double nearestM, double farthestM, Resolution resolution) {
        double nearestRad = Math.pow(4, Math.floor(Math.log(shortestWavePerM * nearestM) / Math.log(4)));
        double farthestRad = 8 * Math.ceil(shortestWavePerM * farthestM / 8);
        return new SommerfeldPath(
                shortestWavePerM,
                nearestRad / shortestWavePerM,
                farthestRad / shortestWavePerM,
                resolution.order() + 3);
    }

    public List<PathNode> nodes() {
        double heightPerM = Math.min(0.25 * shortestWavePerM, 3 / farthestM);
        Complex top = new Complex(heightPerM, heightPerM);
        List<PathNode> nodes = new ArrayList<>();
        ray(Complex.ZERO, new Complex(-1, -1), heightPerM).forEach(node -> nodes.add(node.reversed()));
        nodes.addAll(PathNode.segment(Complex.ZERO, top, panelPoints));
        int panels = (int) Math.ceil(1.3 * shortestWavePerM / (2 * heightPerM));
        for (int panel = 0; panel < panels; panel++) {
            Complex next = top.add(2 * heightPerM);
            nodes.addAll(PathNode.segment(top, next, panelPoints));
            top = next;
        }
        nodes.addAll(ray(top, new Complex(1, -1), 2 * heightPerM));
        return nodes;
    }

    private List<PathNode> ray(Complex origin, Complex diagonal, double firstPanelPerM) {
        Complex direction = diagonal.divide(diagonal.abs());
        List<PathNode> nodes = new ArrayList<>();
        double fromPerM = 0;
        double toPerM = firstPanelPerM;
        while (fromPerM * nearestM < LAST_PHASE_RAD) {
            nodes.addAll(PathNode.segment(
                    origin.add(direction.multiply(fromPerM)), origin.add(direction.multiply(toPerM)), panelPoints));
            fromPerM = toPerM;
            toPerM *= PANEL_GROWTH;
        }
        return nodes;
    }
}

package dev.coplanar.filter.analysis.check;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.extension.Design;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.output.drawing.Point;
import dev.coplanar.filter.support.text.PathText;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Polygon;

/** What every extension is given. */
public class DesignView implements Design {
    /** A frequency computed from a band's edges may miss one of them by rounding. */
    private static final double ROUNDING = 1e-12;

    private record Edges(double fromHz, double toHz) implements Band {}

    private record Corner(long xNm, long yNm) implements Point {}

    private final FilterDesign design;
    private final Mask mask;

    public DesignView(FilterDesign design, Mask mask) {
        this.design = design;
        this.mask = mask;
    }

    FilterDesign design() {
        return design;
    }

    Mask mask() {
        return mask;
    }

    @Override
    public String name() {
        return PathText.name(design.spec().source().file()).replaceFirst("(?i)\\.ya?ml$", "");
    }

    @Override
    public Optional<Band> passband() {
        return design.spec().passband().map(band -> new Edges(band.fromHz(), band.toHz()));
    }

    @Override
    public Band solvedBand() {
        return new Edges(design.spec().band().fromHz(), design.spec().band().toHz());
    }

    @Override
    public double portImpedanceOhm() {
        return design.portImpedanceOhm();
    }

    @Override
    public Scattering responseAt(double frequencyHz) {
        Band solved = solvedBand();
        if (frequencyHz >= solved.fromHz() * (1 - ROUNDING) && frequencyHz <= solved.toHz() * (1 + ROUNDING)) {
            return new Parameters(
                    design.response().at(Math.max(solved.fromHz(), Math.min(solved.toHz(), frequencyHz))));
        }
        throw new IllegalArgumentException("the response is known from " + solved.fromHz() + " to " + solved.toHz()
                + " Hz, and not at " + frequencyHz + " Hz; widen the spec's `sweep`");
    }

    @Override
    public Map<String, List<List<Point>>> polygonsByLayer() {
        Map<String, List<List<Point>>> layers = new LinkedHashMap<>();
        mask.polygonsByLayerNm()
                .forEach((layer, polygons) -> layers.put(
                        layer, polygons.stream().map(DesignView::corners).toList()));
        return Collections.unmodifiableMap(layers);
    }

    private static List<Point> corners(Polygon polygonNm) {
        Polygon anticlockwise = Orientation.isCCW(polygonNm.getCoordinates()) ? polygonNm : polygonNm.reverse();
        return Arrays.stream(anticlockwise.getCoordinates())
                .skip(1)
                .<Point>map(corner -> new Corner((long) corner.x, (long) corner.y))
                .toList();
    }

    private record Parameters(TwoPort twoPort) implements Scattering {
        @Override
        public double real(int toPort, int fromPort) {
            return entry(toPort, fromPort).getReal();
        }

        @Override
        public double imaginary(int toPort, int fromPort) {
            return entry(toPort, fromPort).getImaginary();
        }

        @Override
        public double lossDb(int toPort, int fromPort) {
            return TwoPort.lossDb(entry(toPort, fromPort));
        }

        private Complex entry(int toPort, int fromPort) {
            if (Math.min(toPort, fromPort) < 1 || Math.max(toPort, fromPort) > 2) {
                throw new IllegalArgumentException("the ports are 1 and 2, not " + toPort + " and " + fromPort);
            }
            return toPort != fromPort ? twoPort.s21() : toPort == 1 ? twoPort.s11() : twoPort.s22();
        }
    }
}

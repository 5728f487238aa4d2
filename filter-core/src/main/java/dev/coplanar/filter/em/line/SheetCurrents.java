package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.basis.Basis;
import dev.coplanar.filter.em.basis.PiecewiseLinear;
import dev.coplanar.filter.em.basis.Projection;
import dev.coplanar.filter.em.basis.Segment;
import dev.coplanar.filter.em.basis.SegmentRow;
import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * The shapes, across half of the line, of the current on a thin conductor in the air above it.
 *
 * @param along of the current along the line
 * @param post of the current up the wall at a bridge's end; it has unit area
 * @param susceptibility of what fills the space under it, whose vertical polarisation has the shapes of {@code along}
 */
public record SheetCurrents(
        double heightM,
        List<PiecewiseLinear> along,
        List<Across> across,
        PiecewiseLinear post,
        PiecewiseLinear postSlope,
        Complex susceptibility) {
    private static final int POST_CELLS = 8;

    /** A bridge's wall is given this share of its height as its thickness. */
    private static final double POST_SHARE = 0.1;

    /**
     * A shape of the current across the line.
     *
     * @param divergence its derivative, less what runs down the post
     * @param landing what runs down the post
     */
    record Across(PiecewiseLinear current, PiecewiseLinear divergence, double landing) {}

    /** Joined to the ground where its segments end. */
    public static SheetCurrents bridge(Overlay overlay, List<Segment> segments, Symmetry symmetry) {
        double heightM = overlay.thicknessM();
        List<PiecewiseLinear> pulses = Basis.ofPulses(segments).profiles();
        double endM = segments.get(segments.size() - 1).endM();
        PiecewiseLinear postSlope = postSlope(endM, POST_SHARE * heightM);
        PiecewiseLinear post = postSlope.integral();
        PiecewiseLinear fall = PiecewiseLinear.constant(endM, post.endM(), 1).plus(post.integral(), -1);
        List<Across> across = new ArrayList<>();
        for (PiecewiseLinear pulse : pulses) {
            across.add(new Across(pulse.over(0, endM).integral().plus(fall, pulse.area()), pulse, pulse.area()));
        }
        if (symmetry == Symmetry.SLOT_LINE) {
            across.add(new Across(
                    PiecewiseLinear.constant(0, endM, 1).plus(fall, 1), PiecewiseLinear.constant(0, endM, 0), 1));
        }
        // A bridge shorts the slot-line wave, which leaves its dielectric almost no field.
        Complex susceptibility = symmetry == Symmetry.SLOT_LINE
                ? Complex.ZERO
                : new Complex(overlay.permittivity() - 1, -overlay.permittivity() * overlay.lossTangent());
        return new SheetCurrents(heightM, pulses, across, post, postSlope, susceptibility);
    }

    /** Joined to nothing, in a coplanar wave. */
    public static SheetCurrents plate(double heightM, List<Segment> segments) {
        SegmentRow axis = new SegmentRow(segments, false);
        List<PiecewiseLinear> slopes = axis.slopes().profiles();
        List<Across> across = axis.values().stream()
                .map(value -> slopes.get(value.slope()))
                .map(slope -> new Across(slope.integral(), slope, 0))
                .toList();
        PiecewiseLinear none = PiecewiseLinear.constant(0, segments.get(0).endM(), 0);
        return new SheetCurrents(heightM, slopes.subList(0, axis.pulses().size()), across, none, none, Complex.ZERO);
    }

    public boolean isFilled() {
        return susceptibility.abs() > 0;
    }

    public double widthM() {
        return 2 * along.get(along.size() - 1).endM();
    }

    /**
     * The nearest currents on another bridge: a row for each of these shapes, a column for each of the other's. It
     * serves all components, so that a current with no divergence keeps none.
     */
    public ComplexMatrix projectionOn(SheetCurrents other) {
        return Projection.of(along, other.along).shares().transposed();
    }

    /** The derivative of a triangle, in several cells so that its second integral is smooth. */
    private static PiecewiseLinear postSlope(double startM, double thicknessM) {
        double[] edgesM = new double[POST_CELLS + 1];
        double[] slopes = new double[POST_CELLS];
        Arrays.setAll(edgesM, edge -> startM + thicknessM * edge / POST_CELLS);
        Arrays.setAll(slopes, cell -> (2 * cell < POST_CELLS ? 4 : -4) / (thicknessM * thicknessM));
        return new PiecewiseLinear(edgesM, slopes, slopes);
    }
}

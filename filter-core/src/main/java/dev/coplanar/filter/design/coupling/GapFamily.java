package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.numerics.RisingSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Gaps that differ in one length, which sets their strength.
 *
 * @param fingers 1 for the simple gap
 * @param spacingM between fingers, or the shortest simple gap
 * @param longShape empty for a simple gap and for plain fingers
 */
public record GapFamily(int fingers, double spacingM, Optional<Overlay> overlay, Optional<LongFingerShape> longShape)
        implements Family {
    /** Beyond this a simple gap couples by radiation, and fingers begin to resonate. */
    private static final double LONGEST_WAVELENGTHS = 0.22;

    /** More fingers than this gain little strength and take long to solve. */
    private static final int MOST_FINGERS = 13;

    GapFamily(int fingers, double spacingM, Optional<Overlay> overlay) {
        this(fingers, spacingM, overlay, Optional.empty());
    }

    /**
     * What the process allows, simplest first. Q falls as the spacing grows, so fingers take the least; one wider
     * family bridges the step in strength between the shortest simple gap and the shortest fingers.
     */
    public static List<GapFamily> allowed(Line line, ProcessRules process, Grid grid, Optional<Overlay> overlay) {
        double spacingM = grid.atLeast(process.minSpacingM());
        List<GapFamily> families = new ArrayList<>(List.of(new GapFamily(1, spacingM, overlay)));
        for (int fingers = 3; fingers <= MOST_FINGERS; fingers += 2) {
            families.add(new GapFamily(fingers, spacingM, overlay));
        }
        families.add(new GapFamily(3, grid.atLeast(1.25 * spacingM), overlay));
        return families.stream().filter(family -> family.fits(line, process)).toList();
    }

    public GapFamily with(LongFingerShape other) {
        return new GapFamily(fingers, spacingM, overlay, Optional.of(other));
    }

    public Element gap(double size, Grid grid) {
        if (longShape.isPresent()) {
            LongFingerShape shape = longShape.get();
            return new FingerGap(
                    fingers,
                    spacingM,
                    grid.nearest(shape.overlapM(size)),
                    shape.outerFingers(),
                    OptionalDouble.of(shape.innerWidthM()),
                    shape.innerTipM(),
                    shape.outerTipM(),
                    overlay);
        }
        return fingers == 1
                ? new SimpleGap(grid.nearest(spacingM * Math.exp(-size)), overlay)
                : new FingerGap(
                        fingers, spacingM, grid.nearest(overlapScaleM() * Math.expm1(size)), Side.LEFT, overlay);
    }

    @Override
    public Coupling member(double size, Grid grid) {
        return Coupling.of(gap(size, grid));
    }

    @Override
    public boolean isLong() {
        return longShape.isPresent();
    }

    @Override
    public RisingSearch search(double wavelengthM, double tolerance) {
        if (longShape.isPresent()) {
            return new RisingSearch(0, 1, tolerance);
        }
        double longestM = Math.max(LONGEST_WAVELENGTHS * wavelengthM, 2 * spacingM);
        return fingers == 1
                ? new RisingSearch(-Math.log(longestM / spacingM), 0, tolerance)
                : new RisingSearch(0, Math.log1p((longestM - 2 * spacingM) / overlapScaleM()), tolerance);
    }

    private boolean fits(Line line, ProcessRules process) {
        return fingers == 1
                || ProcessRules.reaches(
                        new FingerGap(fingers, spacingM, 0, Side.LEFT).fingerWidthM(line), process.minWidthM());
    }

    /** About the overlap that doubles the coupling of level tips. */
    private double overlapScaleM() {
        return 8 * spacingM;
    }
}

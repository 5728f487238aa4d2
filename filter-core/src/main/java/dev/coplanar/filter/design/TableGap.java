package dev.coplanar.filter.design;

import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.Grid;
import dev.coplanar.filter.design.coupling.Inverter;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.spec.GapTable;
import dev.coplanar.filter.spec.GapTable.Row;
import dev.coplanar.filter.support.numerics.MonotoneCubic;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * A gap read off a table.
 *
 * @param centerLineM l: from the gap's left edge to its electrical centre line
 */
record TableGap(Element gap, double strength, double phiRad, double centerLineM, double leftQ, double rightQ) {

    /**
     * Interpolates against ln J: the logarithm of the length, in which it is nearly straight; l as a share of the
     * length, so that a symmetric gap stays so; and 1/Q, which may be zero.
     *
     * @param strength within the type's range
     */
    static TableGap of(GapTable.Type type, double strength, Optional<Overlay> overlay, Grid grid) {
        double oneEndM = type.weakest().gap().lengthM();
        double otherEndM = type.strongest().gap().lengthM();
        double roundedM = grid.nearest(
                Math.exp(at(type, strength, row -> Math.log(row.gap().lengthM()))));
        double lengthM = Math.max(Math.min(oneEndM, otherEndM), Math.min(Math.max(oneEndM, otherEndM), roundedM));
        return new TableGap(
                type.gap(lengthM).under(overlay),
                strength,
                at(type, strength, Row::phiRad),
                lengthM
                        * at(
                                type,
                                strength,
                                row -> row.centerLineM() / row.gap().lengthM()),
                1 / Math.max(0, at(type, strength, row -> 1 / row.leftQ())),
                1 / Math.max(0, at(type, strength, row -> 1 / row.rightQ())));
    }

    static TableGap of(Element gap, GapFigures solved) {
        return new TableGap(
                gap,
                solved.inverter(),
                solved.phiRad(),
                solved.centerLineM(),
                solved.leftQ().total(),
                solved.rightQ().total());
    }

    /** Of a resonator that has this gap's two sides at its two ends (eq. 17). */
    double q() {
        return IdealFilter.resonatorQ(leftQ, rightQ);
    }

    @SuppressWarnings("ArgumentSelectionDefectChecker") // The exchange is the point.
    TableGap mirrored() {
        return new TableGap(gap.mirrored(), strength, phiRad, gap.lengthM() - centerLineM, rightQ, leftQ);
    }

    /** The phase moved from the electrical centre line out to each edge. */
    Inverter inverter(double wavenumberPerM) {
        return new Inverter(
                strength,
                phiRad - 2 * wavenumberPerM * centerLineM,
                phiRad - 2 * wavenumberPerM * (gap.lengthM() - centerLineM));
    }

    private static double at(GapTable.Type type, double strength, ToDoubleFunction<Row> figure) {
        return MonotoneCubic.through(
                        type.rows().stream()
                                .mapToDouble(row -> Math.log(row.inverter()))
                                .toArray(),
                        type.rows().stream().mapToDouble(figure).toArray())
                .value(Math.log(strength));
    }
}

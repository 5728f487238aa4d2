package dev.coplanar.filter.em.block;

import dev.coplanar.filter.em.line.CoveredMesh;
import dev.coplanar.filter.em.line.SheetCurrents;
import dev.coplanar.filter.em.line.TransverseMesh;
import dev.coplanar.filter.em.line.TransverseMesh.Variable;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Vectors;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;

/**
 * Replaces a gap's field on the strip and the ground by a smooth one that a distant gap cannot tell from it. A distant
 * source drives a current on the strip that is a low polynomial over the edge's square root, and the like on the
 * ground, so those are the moments to keep.
 */
final class StripProjection {
    private static final int ANGLES = 128;

    private StripProjection() {}

    /**
     * A row for each variable of the gap's mesh, a column for each of the line's.
     *
     * @param bridges the gap's own
     * @param distant the line's
     */
    static ComplexMatrix between(
            CoveredMesh gap,
            Map<Overlay, SheetCurrents> bridges,
            CoveredMesh line,
            Function<Overlay, SheetCurrents> distant) {
        ComplexMatrix projection = new ComplexMatrix(gap.kept(), line.kept());
        projection.setBlock(0, 0, between(gap.mesh(), line.mesh()));
        if (gap.mesh().grid().entersGround()) {
            projection.setBlock(
                    gap.mesh().stripVariables().size(),
                    line.mesh().stripVariables().size(),
                    onGround(gap.mesh(), line.mesh()));
        }
        bridges.forEach((overlay, own) -> {
            SheetCurrents smooth = distant.apply(overlay);
            ComplexMatrix shares = own.projectionOn(smooth);
            for (CoveredMesh.Kind kind : CoveredMesh.Kind.values()) {
                gap.places(kind, own).stream()
                        .findFirst()
                        .ifPresent(first -> projection.setBlock(
                                first, line.places(kind, smooth).get(0), shares));
            }
        });
        // Both meshes have the same first shapes in the slot.
        for (CoveredMesh.Kind kind : CoveredMesh.Kind.values()) {
            List<Integer> from = gap.places(kind, null);
            List<Integer> to = line.places(kind, null);
            for (int probe = 0; probe < Math.min(from.size(), to.size()); probe++) {
                projection.set(from.get(probe), to.get(probe), Complex.ONE);
            }
        }
        return projection;
    }

    private static ComplexMatrix onGround(TransverseMesh gap, TransverseMesh line) {
        List<Variable> targets = line.groundVariables();
        List<Variable> smooth = targets.stream().filter(Variable::lengthwise).toList();
        List<Variable> sources = gap.groundVariables();
        double edgeM = line.grid().groundEdgeM();
        double depthM = line.grid().reachM() - edgeM;
        DoubleUnaryOperator positionM = angleRad -> edgeM + depthM * Math.pow(2 * angleRad / Math.PI, 2);
        ComplexMatrix matched = moments(line, smooth, smooth.size(), positionM, true)
                .solveInPlace(moments(gap, sources, smooth.size(), positionM, true))
                .unknowns();
        // The line's pulses come first. Its values are the falling shape, whose slope is minus pulse 0, then bubbles.
        ComplexMatrix projection = new ComplexMatrix(sources.size(), targets.size());
        for (int source = 0; source < sources.size(); source++) {
            boolean lengthwise = sources.get(source).lengthwise();
            for (int shape = 0; shape < smooth.size(); shape++) {
                projection.set(
                        source,
                        (lengthwise ? smooth.size() : 0) + shape,
                        (lengthwise || shape > 0 ? 1 : -1) * matched.real(shape, source),
                        0);
            }
        }
        return projection;
    }

    private static ComplexMatrix between(TransverseMesh gap, TransverseMesh line) {
        List<Variable> targets = line.stripVariables();
        List<Variable> smooth = targets.stream().filter(Variable::lengthwise).toList();
        List<Variable> sources = gap.stripVariables();
        DoubleUnaryOperator positionM = angleRad -> line.grid().stripEdgeM() * Math.sin(angleRad);
        ComplexMatrix matched = moments(line, smooth, smooth.size(), positionM, false)
                .solveInPlace(moments(gap, sources, smooth.size(), positionM, false))
                .unknowns();
        // The line mesh's values are the falling shape, its bubbles, then the rising shape.
        int rising = smooth.size() - 1;
        ComplexMatrix projection = new ComplexMatrix(sources.size(), targets.size());
        for (int source = 0; source < sources.size(); source++) {
            for (int target = 0; target < targets.size(); target++) {
                Variable to = targets.get(target);
                if (to.lengthwise() == sources.get(source).lengthwise()) {
                    // Ey goes by its integral across the strip, so that a gradient stays a gradient.
                    double share = to.lengthwise() || to.index() > 0
                            ? matched.real(to.index(), source)
                            : matched.real(rising, source) - matched.real(0, source);
                    projection.set(source, target, share, 0);
                }
            }
        }
        return projection;
    }

    /** Ey enters by its integral from the centre line or, on the ground, from the mesh's end. */
    private static ComplexMatrix moments(
            TransverseMesh mesh,
            List<Variable> variables,
            int count,
            DoubleUnaryOperator positionOfAngleM,
            boolean fromEnd) {
        double[] origins = mesh.axis().pulseIntegralsAt(fromEnd ? mesh.grid().reachM() : 0);
        double[][] sums = new double[count][variables.size()];
        double[] shapes = new double[variables.size()];
        for (int step = 0; step < ANGLES; step++) {
            double angleRad = Math.PI / 2 * (step + 0.5) / ANGLES;
            double positionM = positionOfAngleM.applyAsDouble(angleRad);
            double[] values = mesh.axis().valuesAt(positionM);
            double[] integrals = mesh.axis().pulseIntegralsAt(positionM);
            Vectors.add(integrals, -1, origins);
            for (int column = 0; column < shapes.length; column++) {
                Variable variable = variables.get(column);
                shapes[column] = (variable.lengthwise() ? values : integrals)[variable.index()];
            }
            for (int row = 0; row < count; row++) {
                Vectors.add(sums[row], Math.cos(2 * row * angleRad), shapes);
            }
        }
        ComplexMatrix moments = new ComplexMatrix(count, variables.size());
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < shapes.length; column++) {
                moments.set(row, column, sums[row][column], 0);
            }
        }
        return moments;
    }
}

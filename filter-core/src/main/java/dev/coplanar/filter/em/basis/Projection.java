package dev.coplanar.filter.em.basis;

import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Vectors;
import java.util.List;
import java.util.stream.Stream;

/**
 * The nearest sums, by least squares, of some target profiles to each of some sources.
 *
 * @param overlaps a row for each target, a column for each source
 * @param shares of each target, by row, in each source, by column
 */
public record Projection(ComplexMatrix overlaps, ComplexMatrix shares) {
    public static Projection of(List<PiecewiseLinear> sources, List<PiecewiseLinear> targets) {
        int count = targets.size();
        double[] packed = Basis.of(
                        Stream.concat(targets.stream(), sources.stream()).toList())
                .overlaps();
        ComplexMatrix all = new ComplexMatrix(count, count + sources.size());
        for (int row = 0; row < count; row++) {
            for (int column = 0; column < all.columns(); column++) {
                all.set(row, column, packed[Vectors.packed(row, column)], 0);
            }
        }
        ComplexMatrix overlaps = all.block(0, count, count, all.columns());
        return new Projection(
                overlaps,
                all.block(0, count, 0, count).solveInPlace(overlaps.copy()).unknowns());
    }

    /** The integral of each product of two sources, as projected. */
    public ComplexMatrix products() {
        return overlaps.transposed().times(shares);
    }
}

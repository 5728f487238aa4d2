package dev.coplanar.filter.em.block;

import dev.coplanar.filter.em.line.CoveredMesh;
import dev.coplanar.filter.em.line.UniformLine;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Waves;
import org.apache.commons.math3.complex.Complex;

/**
 * A gap alone on the endless line.
 *
 * @param scattering with reference planes at the gap's two edges
 * @param line whose variables the fields are given in
 * @param fields rows by the mesh's lengthwise basis; columns by those variables, first for a wave into port 1 and then
 *     for one into port 2
 * @param flipped whether the gap is the mirror image of the one that the mesh and the fields describe
 */
public record GapSolution(TwoPort scattering, BlockMesh mesh, CoveredMesh line, ComplexMatrix fields, boolean flipped) {

    /** The unknowns have a column for a wave into each port. */
    public record Solved(TwoPort scattering, ComplexMatrix unknowns) {

        /**
         * On the true line, if it was solved on one with this many times its impedance. With G = (1 - r) / (1 + r),
         * the waves that then arrive are sqrt(1 - G^2) (1 - G S)^-1 times those sent.
         */
        public Solved renormalized(Complex ratio) {
            Complex mismatch = Complex.ONE.subtract(ratio).divide(Complex.ONE.add(ratio));
            ComplexMatrix loop = new ComplexMatrix(2, 2);
            loop.set(0, 0, Complex.ONE.subtract(mismatch.multiply(scattering.s11())));
            loop.setSymmetric(0, 1, mismatch.multiply(scattering.s21()).negate());
            loop.set(1, 1, Complex.ONE.subtract(mismatch.multiply(scattering.s22())));
            ComplexMatrix arriving = loop.solveInPlace(unknowns.transposed()).unknowns();
            return new Solved(
                    scattering.renormalized(ratio, 1),
                    arriving.transposed()
                            .times(Complex.ONE
                                    .subtract(mismatch.multiply(mismatch))
                                    .sqrt()));
        }
    }

    /** The matrix is the mesh's on that line, and is overwritten. */
    public static Solved solve(BlockMesh mesh, UniformLine.Sampled line, ComplexMatrix reaction) {
        ComplexMatrix drives = mesh.drives(line.mode());
        ComplexMatrix solved = reaction.solveInPlace(drives.copy()).unknowns();
        ComplexMatrix scattered = drives.transposed().times(solved);
        Complex unscattered = Waves.travelled(line.mode().wavenumberPerM(), mesh.lengthM());
        return new Solved(
                new TwoPort(
                        scattered.get(0, 0).negate(),
                        unscattered.subtract(scattered.get(1, 0)),
                        scattered.get(1, 1).negate()),
                solved);
    }

    /** The projection leads from the mesh's transverse variables, by row, to those of the line. */
    public static GapSolution of(BlockMesh mesh, Solved solved, CoveredMesh line, ComplexMatrix projection) {
        int variables = projection.columns();
        ComplexMatrix fields = new ComplexMatrix(mesh.lengthwiseFunctions(), 2 * variables);
        for (int port = 0; port < 2; port++) {
            ComplexMatrix own = new ComplexMatrix(mesh.lengthwiseFunctions(), projection.rows());
            for (int row = 0; row < mesh.unknowns().size(); row++) {
                BlockMesh.Unknown unknown = mesh.unknowns().get(row);
                own.set(unknown.along(), unknown.across(), solved.unknowns.get(row, port));
            }
            fields.setBlock(0, port * variables, own.times(projection));
        }
        return new GapSolution(solved.scattering, mesh, line, fields, false);
    }

    public GapSolution mirrored() {
        return new GapSolution(scattering.mirrored(), mesh, line, fields, !flipped);
    }

    /**
     * What the gap sends towards one side at one wavenumber: a row for each port, a column for each variable of a line
     * that has at least its own.
     *
     * @param moments of the mesh's basis at that wavenumber
     */
    ComplexMatrix spectrum(ComplexMatrix moments, Complex wavenumberPerM, Side towards, CoveredMesh whole) {
        int end = (towards == Side.RIGHT) != flipped ? 1 : 0;
        ComplexMatrix both = moments.block(end, end + 1, 0, moments.columns()).times(fields);
        int variables = fields.columns() / 2;
        int sign = flipped ? -1 : 1;
        ComplexMatrix spectrum = new ComplexMatrix(2, whole.kept());
        for (int variable = 0; variable < variables; variable++) {
            int place = line.placeIn(whole, variable);
            for (int port = 0; port < 2; port++) {
                // Reversing x exchanges the ports, and turns the sign of every variable.
                int own = (flipped ? 1 - port : port) * variables + variable;
                spectrum.set(port, place, sign * both.real(0, own), sign * both.imaginary(0, own));
                if (line.derivative(variable) != 0) {
                    spectrum.set(
                            port,
                            place,
                            BlockMesh.differentiated(
                                    spectrum.get(port, place), wavenumberPerM, end, line.derivative(variable)));
                }
            }
        }
        return spectrum;
    }
}

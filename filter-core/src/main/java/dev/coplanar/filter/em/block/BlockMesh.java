package dev.coplanar.filter.em.block;

import dev.coplanar.filter.em.basis.Basis;
import dev.coplanar.filter.em.basis.ImagePlane;
import dev.coplanar.filter.em.line.CoveredMesh;
import dev.coplanar.filter.em.line.UniformLine;
import dev.coplanar.filter.em.quadrature.ReactionWeights;
import dev.coplanar.filter.em.quadrature.SommerfeldPath;
import dev.coplanar.filter.em.quadrature.SpectralQuadrature;
import dev.coplanar.filter.em.quadrature.Spectrum;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Memo;
import dev.coplanar.filter.support.numerics.Recomputable;
import dev.coplanar.filter.support.numerics.Vectors;
import dev.coplanar.filter.support.numerics.Waves;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The Galerkin system of a gap, of several close ones, or of a plate. Each basis function is a product of one along x
 * and one across the line, so {@code A(m,n) = 1/(2 pi) integral X(m)(-kx) R(m,n)(kx) X(n)(kx) dkx}, where R is the
 * uniform line's reaction between the transverse factors.
 */
public final class BlockMesh {

    /**
     * @param along a place in the lengthwise basis
     * @param across a place among the transverse variables
     */
    record Unknown(int along, int across) {}

    /** A strap: the unknowns whose sum is its current. */
    record Tie(Element strap, List<Integer> netRows) {}

    /** @param oddWeights empty unless some unknowns are differentiated and others are not */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loops.
    private record Tables(Spectrum[] weights, Spectrum[] oddWeights, List<DielectricPatch> patches) {}

    private final Supplier<Basis> basis;
    private final double lengthM;
    private final List<Unknown> unknowns;
    private final int rows;
    private final List<Tie> ties;
    private final int[] derivatives;
    private final Supplier<Tables> tables;
    private final double operations;
    private final Memo<SommerfeldPath, List<ComplexMatrix>> pathMoments = new Memo<>(
            path -> path.nodes().stream().map(node -> moments(node.point())).toList());

    /**
     * Nothing large is worked out before it is needed.
     *
     * @param lengthM between the reference planes, of which the first lies at 0; the basis may reach past them
     * @param rows the unknowns, and after them the patches' own
     */
    BlockMesh(
            Supplier<Basis> basis,
            double lengthM,
            CoveredMesh transverse,
            List<Unknown> unknowns,
            int rows,
            Supplier<List<DielectricPatch>> patches,
            List<Tie> ties,
            SpectralQuadrature rule) {
        this.basis = Recomputable.of(basis);
        this.lengthM = lengthM;
        this.unknowns = List.copyOf(unknowns);
        this.rows = rows;
        this.ties = List.copyOf(ties);
        derivatives = IntStream.range(0, transverse.kept())
                .map(transverse::derivative)
                .toArray();
        boolean mixed = unknowns.stream()
                        .map(unknown -> derivatives[unknown.across] == 0)
                        .distinct()
                        .count()
                > 1;
        tables = Recomputable.of(() -> new Tables(
                new ReactionWeights(this.basis.get(), rule, ImagePlane.NONE).byPair(),
                mixed ? ReactionWeights.odd(this.basis.get(), rule).byPair() : new Spectrum[0],
                patches.get()));
        operations = rule.samplesPerM().size() * (ReactionWeights.pairs(rows) + transverse.operations());
    }

    /** The complex multiplications that fill its matrix at one frequency. */
    double fillOperations() {
        return operations;
    }

    int rows() {
        return rows;
    }

    int lengthwiseFunctions() {
        return basis.get().size();
    }

    double lengthM() {
        return lengthM;
    }

    List<Unknown> unknowns() {
        return unknowns;
    }

    /** As {@link #reaction(UniformLine.Sampled)}, with an impedance over j w mu0 in series with each strap. */
    public ComplexMatrix reaction(UniformLine.Sampled line, Function<Element, Complex> strapMetalM) {
        ComplexMatrix reaction = reaction(line);
        for (Tie tie : ties) {
            Complex metalM = strapMetalM.apply(tie.strap);
            for (int row : tie.netRows) {
                for (int column : tie.netRows) {
                    reaction.set(row, column, reaction.get(row, column).add(metalM));
                }
            }
        }
        return reaction;
    }

    /** The Galerkin matrix, from a line that is sampled at this mesh's rule. */
    ComplexMatrix reaction(UniformLine.Sampled line) {
        Spectrum[] across = line.reactions().toArray(Spectrum[]::new);
        Tables own = tables.get();
        ComplexMatrix reaction = new ComplexMatrix(rows, rows);
        for (int row = 0; row < unknowns.size(); row++) {
            fillRow(reaction, row, own, across);
        }
        own.patches.forEach(patch -> patch.addTo(reaction, line.frequencyHz()));
        return reaction;
    }

    /** The right-hand sides for a wave into port 1 and for one into port 2. */
    ComplexMatrix drives(UniformLine.Mode mode) {
        ComplexMatrix waves = moments(mode.wavenumberPerM());
        ComplexMatrix drives = new ComplexMatrix(rows, 2);
        for (int row = 0; row < unknowns.size(); row++) {
            Complex current = mode.stripDrive().get(unknowns.get(row).across, 0);
            // For the same voltage, a wave from the right carries the opposite current.
            drives.set(
                    row,
                    0,
                    current.multiply(moment(waves, mode.wavenumberPerM(), 0, row))
                            .negate());
            drives.set(row, 1, current.multiply(moment(waves, mode.wavenumberPerM(), 1, row)));
        }
        return drives;
    }

    /** The basis's moments at each point of a path. They hold no frequency, so all frequencies share them. */
    List<ComplexMatrix> moments(SommerfeldPath path) {
        return pathMoments.get(path);
    }

    /** One unknown's variable against a wave that enters at the left end, 0, or at the right one, 1. */
    Complex moment(ComplexMatrix moments, Complex wavenumberPerM, int end, int row) {
        Unknown unknown = unknowns.get(row);
        return differentiated(moments.get(end, unknown.along), wavenumberPerM, end, derivatives[unknown.across]);
    }

    /** Turns a function's moment into that of its derivative or, for -1, of its integral. */
    static Complex differentiated(Complex moment, Complex wavenumberPerM, int end, int derivative) {
        if (derivative == 0) {
            return moment;
        }
        Complex factor = wavenumberPerM.multiply(new Complex(0, end == 0 ? 1 : -1));
        return derivative > 0 ? moment.multiply(factor) : moment.divide(factor);
    }

    /** Row 0 for a wave that enters at the left reference plane, row 1 for one at the right. */
    private ComplexMatrix moments(Complex wavenumberPerM) {
        Basis along = basis.get();
        ComplexMatrix own = along.moments(wavenumberPerM.multiply(Complex.I));
        ComplexMatrix moments = new ComplexMatrix(2, own.columns());
        moments.addRow(0, Waves.travelled(wavenumberPerM, along.startM()), own, 0);
        moments.addRow(1, Waves.travelled(wavenumberPerM, lengthM - along.endM()), own, 1);
        return moments;
    }

    private void fillRow(ComplexMatrix reaction, int row, Tables own, Spectrum[] line) {
        Unknown first = unknowns.get(row);
        for (int column = 0; column <= row; column++) {
            Unknown second = unknowns.get(column);
            boolean odd = (derivatives[first.across] == 0) != (derivatives[second.across] == 0);
            Complex value = (odd ? own.oddWeights : own.weights)
                    [Vectors.packed(first.along, second.along)].dot(line[Vectors.packed(first.across, second.across)]);
            // Moving a derivative from the second function to the first turns the sign, as does exchanging an odd pair.
            boolean turned = (derivatives[second.across] != 0) != (odd && first.along < second.along);
            reaction.setSymmetric(row, column, turned ? value.negate() : value);
        }
    }
}

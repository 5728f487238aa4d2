package dev.coplanar.filter.field;

import dev.coplanar.filter.numerics.ComplexMatrix;
import dev.coplanar.filter.numerics.NumericalException;
import dev.coplanar.filter.numerics.Vectors;
import dev.coplanar.filter.numerics.Waves;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** The unknowns of a gap, of several close ones, or of a plate: products of shapes along x and across the line. */
final class BlockMesh {
    /** Dense storage for this many takes 100 MB, and two may be solved at once. */
    static final int MOST_UNKNOWNS = 2500;

    /**
     * @param along a place in the lengthwise basis
     * @param across a place among the transverse variables
     */
    record Unknown(int along, int across) {}

    private final Basis basis;
    private final double lengthM;
    private final CoveredMesh transverse;
    private final List<Unknown> unknowns;
    private final int rows;
    private final List<DielectricPatch> patches;
    private final int[] derivatives;
    private final Spectrum[] weights;
    private final Spectrum[] oddWeights;
    private final Map<StrayPath, List<ComplexMatrix>> pathMoments = new ConcurrentHashMap<>();

    /**
     * @param lengthM between the reference planes, of which the first lies at 0; the basis may reach past them
     * @param rows the unknowns, and after them the patches' own
     */
    BlockMesh(
            Basis basis,
            double lengthM,
            CoveredMesh transverse,
            List<Unknown> unknowns,
            int rows,
            List<DielectricPatch> patches,
            WavenumberRule rule) {
        if (rows > MOST_UNKNOWNS) {
            throw new NumericalException(
                    "a gap needs " + rows + " unknowns, and the solver takes at most " + MOST_UNKNOWNS,
                    "use fewer or shorter fingers, longer strips between gaps, or a lower accuracy");
        }
        this.basis = basis;
        this.lengthM = lengthM;
        this.transverse = transverse;
        this.unknowns = List.copyOf(unknowns);
        this.rows = rows;
        this.patches = List.copyOf(patches);
        derivatives = IntStream.range(0, transverse.kept())
                .map(transverse::derivative)
                .toArray();
        weights = new PairWeights(basis, rule, Wall.NONE).byPair();
        boolean mixed = unknowns.stream()
                        .map(unknown -> derivatives[unknown.across] == 0)
                        .distinct()
                        .count()
                > 1;
        oddWeights = mixed ? PairWeights.odd(basis, rule).byPair() : new Spectrum[0];
    }

    int lengthwiseFunctions() {
        return basis.size();
    }

    double lengthM() {
        return lengthM;
    }

    List<Unknown> unknowns() {
        return unknowns;
    }

    /** @param line sampled at this mesh's rule */
    ComplexMatrix reaction(EndlessLine.Sampled line) {
        Spectrum[] across = line.reactions().toArray(Spectrum[]::new);
        ComplexMatrix reaction = new ComplexMatrix(rows, rows);
        for (int row = 0; row < unknowns.size(); row++) {
            fillRow(reaction, row, across);
        }
        patches.forEach(patch -> patch.addTo(reaction, line.frequencyHz()));
        return reaction;
    }

    /** The right-hand sides for a wave into port 1 and for one into port 2. */
    ComplexMatrix drives(EndlessLine.Mode mode) {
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
    List<ComplexMatrix> moments(StrayPath path) {
        return pathMoments.computeIfAbsent(
                path,
                key -> key.nodes().stream().map(node -> moments(node.point())).toList());
    }

    /** One unknown's variable against a wave that enters at the left end, 0, or at the right one, 1. */
    Complex moment(ComplexMatrix moments, Complex wavenumberPerM, int end, int row) {
        Unknown unknown = unknowns.get(row);
        return differentiated(
                moments.get(end, unknown.along), wavenumberPerM, end, transverse.derivative(unknown.across));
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
        ComplexMatrix own = basis.moments(wavenumberPerM.multiply(Complex.I));
        ComplexMatrix moments = new ComplexMatrix(2, own.columns());
        moments.addRow(0, Waves.travelled(wavenumberPerM, basis.startM()), own, 0);
        moments.addRow(1, Waves.travelled(wavenumberPerM, lengthM - basis.endM()), own, 1);
        return moments;
    }

    private void fillRow(ComplexMatrix reaction, int row, Spectrum[] line) {
        Unknown first = unknowns.get(row);
        for (int column = 0; column <= row; column++) {
            Unknown second = unknowns.get(column);
            boolean odd = (derivatives[first.across] == 0) != (derivatives[second.across] == 0);
            Complex value = (odd ? oddWeights : weights)
                    [Vectors.packed(first.along, second.along)].dot(line[Vectors.packed(first.across, second.across)]);
            // Moving a derivative from the second function to the first turns the sign, as does exchanging an odd pair.
            boolean turned = (derivatives[second.across] != 0) != (odd && first.along < second.along);
            reaction.setSymmetric(row, column, turned ? value.negate() : value);
        }
    }
}

package dev.coplanar.filter.em.block;

import dev.coplanar.filter.em.line.CoveredMesh;
import dev.coplanar.filter.em.line.UniformLine;
import dev.coplanar.filter.em.quadrature.SommerfeldPath;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.PathNode;
import dev.coplanar.filter.support.numerics.Waves;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * What gaps pass to each other outside the coplanar mode: by radiation, surface waves and near fields. It is the
 * reaction between the fields that the gaps have alone. The coupling is near 1 %, so what this leaves out, its square,
 * is near 1e-4. Between near neighbours it is larger, and {@link #drives} gives that square.
 */
public final class StrayCoupling {
    private final CoveredMesh mesh;
    private final SommerfeldPath path;
    private final List<PathNode> nodes;
    private final List<ComplexMatrix> kernels;

    public StrayCoupling(UniformLine line, SommerfeldPath path) {
        this.mesh = line.mesh();
        this.path = path;
        this.nodes = path.nodes();
        this.kernels = nodes.stream()
                .map(node -> line.strayReaction(even(node.point()))
                        .times(node.weight().divide(2 * Math.PI)))
                .toList();
    }

    /** What it holds, with the weights that it is made from. */
    static double bytes(CoveredMesh mesh, SommerfeldPath path) {
        return mesh.bytes() + path.nodes().size() * ComplexMatrix.bytes(mesh.kept(), mesh.kept());
    }

    /** The complex multiplications that couple so many gaps at one frequency, roughly. */
    static double operations(CoveredMesh mesh, SommerfeldPath path, int gaps) {
        return path.nodes().size() * (mesh.operations() + 2.0 * gaps * mesh.kept() * (mesh.kept() + 8.0 * gaps));
    }

    /** The scattering matrix of all gaps together, two ports to a gap. */
    public ComplexMatrix scattering(List<GapSolution> gaps, Blocks blocks) {
        int ports = 2 * gaps.size();
        ComplexMatrix scattering = new ComplexMatrix(ports, ports);
        List<List<ComplexMatrix>> moments =
                gaps.stream().map(gap -> gap.mesh().moments(path)).toList();
        for (int node = 0; node < nodes.size(); node++) {
            Complex wavenumber = nodes.get(node).point();
            ComplexMatrix[] sent = new ComplexMatrix[gaps.size()];
            // From each earlier gap's right edge to the present one's left.
            Complex[] crossings = new Complex[gaps.size()];
            for (int gap = 1; gap < gaps.size(); gap++) {
                sent[gap - 1] = gaps.get(gap - 1)
                        .spectrum(moments.get(gap - 1).get(node), wavenumber, Side.RIGHT, mesh)
                        .times(kernels.get(node));
                ComplexMatrix received =
                        gaps.get(gap).spectrum(moments.get(gap).get(node), wavenumber, Side.LEFT, mesh);
                Complex link = Waves.travelled(wavenumber, blocks.linksM().get(gap - 1));
                Complex step = link.multiply(Waves.travelled(
                        wavenumber, blocks.patterns().get(gap - 1).lengthM()));
                for (int source = 0; source < gap; source++) {
                    crossings[source] = source == gap - 1 ? link : crossings[source].multiply(step);
                    for (int pair = 0; pair < 4; pair++) {
                        int from = 2 * source + pair / 2;
                        int to = 2 * gap + pair % 2;
                        Complex reaction = sent[source]
                                .rowProduct(pair / 2, received, pair % 2)
                                .multiply(crossings[source]);
                        scattering.setSymmetric(
                                from,
                                to,
                                scattering.real(from, to) + reaction.getReal(),
                                scattering.imaginary(from, to) + reaction.getImaginary());
                    }
                }
            }
        }
        return scattering;
    }

    /**
     * The reaction of each unknown of one gap, by row, with the fields that the others have alone: a column for each
     * port.
     *
     * @param projection from that gap's transverse variables, by row, to those of its line
     */
    public ComplexMatrix drives(List<GapSolution> gaps, double[] portsM, int target, ComplexMatrix projection) {
        GapSolution driven = gaps.get(target);
        List<BlockMesh.Unknown> unknowns = driven.mesh().unknowns();
        List<ComplexMatrix> moments = driven.mesh().moments(path);
        ComplexMatrix toOwn = new ComplexMatrix(mesh.kept(), projection.rows());
        ComplexMatrix fromLine = projection.transposed();
        for (int variable = 0; variable < fromLine.rows(); variable++) {
            toOwn.addRow(driven.line().placeIn(mesh, variable), Complex.ONE, fromLine, variable);
        }
        ComplexMatrix drives = new ComplexMatrix(driven.mesh().rows(), portsM.length);
        for (int source = 0; source < gaps.size(); source++) {
            if (source == target) {
                continue;
            }
            boolean before = source < target;
            double distanceM = portsM[2 * Math.max(source, target)] - portsM[2 * Math.min(source, target) + 1];
            List<ComplexMatrix> sourceMoments = gaps.get(source).mesh().moments(path);
            ComplexMatrix reaction = new ComplexMatrix(unknowns.size(), 2);
            for (int node = 0; node < nodes.size(); node++) {
                Complex wavenumber = nodes.get(node).point();
                ComplexMatrix arriving = arriving(gaps.get(source), sourceMoments, node, before, distanceM)
                        .times(toOwn)
                        .transposed();
                int end = before != driven.flipped() ? 0 : 1;
                for (int row = 0; row < unknowns.size(); row++) {
                    reaction.addRow(
                            row,
                            driven.mesh().moment(moments.get(node), wavenumber, end, row),
                            arriving,
                            unknowns.get(row).across());
                }
            }
            drives.setBlock(0, 2 * source, reaction);
        }
        return drives;
    }

    /** What a gap's two solutions, by row, put on each variable of the line at a distance, for one node. */
    private ComplexMatrix arriving(
            GapSolution gap, List<ComplexMatrix> moments, int node, boolean rightwards, double distanceM) {
        Complex wavenumber = nodes.get(node).point();
        return gap.spectrum(moments.get(node), wavenumber, rightwards ? Side.RIGHT : Side.LEFT, mesh)
                .times(kernels.get(node))
                .times(Waves.travelled(wavenumber, distanceM));
    }

    /** A block's unknowns, and the x of its left reference plane. */
    record Placed(BlockMesh mesh, double startM) {
        double endM() {
            return startM + mesh.lengthM();
        }
    }

    /** The reaction of a gap's two solutions, by row, with each unknown of a plate. */
    ComplexMatrix between(GapSolution gap, double gapStartM, Placed plate) {
        boolean before = gapStartM < plate.startM;
        double distanceM = before ? plate.startM - gapStartM - gap.mesh().lengthM() : gapStartM - plate.endM();
        List<ComplexMatrix> gapMoments = gap.mesh().moments(path);
        List<ComplexMatrix> moments = plate.mesh.moments(path);
        List<BlockMesh.Unknown> unknowns = plate.mesh.unknowns();
        ComplexMatrix reaction = new ComplexMatrix(unknowns.size(), 2);
        for (int node = 0; node < nodes.size(); node++) {
            Complex wavenumber = nodes.get(node).point();
            ComplexMatrix arriving =
                    arriving(gap, gapMoments, node, before, distanceM).transposed();
            for (int row = 0; row < unknowns.size(); row++) {
                reaction.addRow(
                        row,
                        plate.mesh.moment(moments.get(node), wavenumber, before ? 0 : 1, row),
                        arriving,
                        unknowns.get(row).across());
            }
        }
        return reaction.transposed();
    }

    /** The reaction of each unknown of one plate, by row, with each of a plate to its right. */
    ComplexMatrix between(Placed left, Placed right) {
        List<BlockMesh.Unknown> sources = left.mesh.unknowns();
        List<BlockMesh.Unknown> targets = right.mesh.unknowns();
        List<ComplexMatrix> leftMoments = left.mesh.moments(path);
        List<ComplexMatrix> rightMoments = right.mesh.moments(path);
        ComplexMatrix reaction = new ComplexMatrix(sources.size(), targets.size());
        for (int node = 0; node < nodes.size(); node++) {
            Complex wavenumber = nodes.get(node).point();
            ComplexMatrix received = new ComplexMatrix(targets.size(), mesh.kept());
            for (int row = 0; row < targets.size(); row++) {
                received.addRow(
                        row,
                        right.mesh.moment(rightMoments.get(node), wavenumber, 0, row),
                        kernels.get(node),
                        targets.get(row).across());
            }
            received = received.transposed();
            Complex crossing = Waves.travelled(wavenumber, right.startM - left.endM());
            for (int row = 0; row < sources.size(); row++) {
                reaction.addRow(
                        row,
                        left.mesh
                                .moment(leftMoments.get(node), wavenumber, 1, row)
                                .multiply(crossing),
                        received,
                        sources.get(row).across());
            }
        }
        return reaction;
    }

    /** The kernel is even, and its quadrature across the line holds in the right half-plane. */
    private static Complex even(Complex wavenumberPerM) {
        return wavenumberPerM.getReal() < 0 ? wavenumberPerM.negate() : wavenumberPerM;
    }
}

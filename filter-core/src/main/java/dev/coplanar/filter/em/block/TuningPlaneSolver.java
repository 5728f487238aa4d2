package dev.coplanar.filter.em.block;

import dev.coplanar.filter.em.block.StrayCoupling.Placed;
import dev.coplanar.filter.em.limit.Component;
import dev.coplanar.filter.em.limit.SolverLimits;
import dev.coplanar.filter.em.line.CoveredMesh;
import dev.coplanar.filter.em.line.UniformLine;
import dev.coplanar.filter.em.quadrature.ReactionWeights;
import dev.coplanar.filter.em.quadrature.SommerfeldPath;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.complex.Complex;

/**
 * Adds tuning planes to a chain of gaps at one frequency. All plates are solved together, driven by the line's mode
 * and by the stray fields that the gaps have alone.
 */
public record TuningPlaneSolver(
        Discretization meshes, CoveredMesh covered, List<Plane> planes, List<Placed> plates, SommerfeldPath path) {

    /** @param block the one on its left */
    record Plane(Discretization.Plate plate, double startM, double lengthM, int block) {
        /** Nearer to a gap than this share of the line's width, a plate would change the gap's own field. */
        private static final double LEAST_CLEARANCE = 0.05;

        static Plane of(TuningPlane plane, Line line, Pattern pattern, Blocks blocks) {
            Rectangle area = plane.plate(line, pattern);
            double[] portsM = blocks.portsM();
            int block = 0;
            while (2 * block + 2 < portsM.length && portsM[2 * block + 2] < area.leftM()) {
                block++;
            }
            if (clearanceM(plane, pattern) < LEAST_CLEARANCE * line.widthM() || portsM[2 * block + 1] > area.leftM()) {
                throw Component.PLANE.refusal(
                        "over resonator " + (plane.resonator() + 1) + " reaches a gap or its overlay"
                                + (pattern.strips().get(plane.resonator()).isPlain() ? "" : ", or a narrow section"));
            }
            return new Plane(
                    new Discretization.Plate(plane.heightM(), area.topM()),
                    area.leftM(),
                    plane.lengthM(pattern),
                    block);
        }

        /** To the nearer of its resonator's two gaps. */
        static double clearanceM(TuningPlane plane, Pattern pattern) {
            int strip = plane.resonator();
            return (pattern.strips().get(strip).mainM() - plane.lengthM(pattern)) / 2
                    - Math.max(
                            pattern.gaps().get(strip).overhangM(),
                            pattern.gaps().get(strip + 1).overhangM());
        }
    }

    /** Refuses planes that are too large to solve, and works out nothing that depends on the frequency. */
    public static TuningPlaneSolver of(Discretization meshes, Line line, Pattern pattern, List<TuningPlane> standing) {
        Blocks blocks = Blocks.of(pattern, line);
        List<Plane> planes = standing.stream()
                .map(plane -> Plane.of(plane, line, pattern, blocks))
                .toList();
        double nearestM = standing.stream()
                .mapToDouble(plane -> Plane.clearanceM(plane, pattern))
                .min()
                .orElseThrow();
        CoveredMesh covered = meshes.lineMesh(
                blocks.extras(line),
                planes.stream().map(Plane::plate).distinct().toList());
        TuningPlaneSolver solver = new TuningPlaneSolver(
                meshes,
                covered,
                planes,
                planes.stream()
                        .map(plane -> new Placed(meshes.plateMesh(covered, plane.plate, plane.lengthM), plane.startM))
                        .toList(),
                meshes.strayPath(pattern.lengthM(), nearestM));
        SolverLimits.requireUnknowns(Component.PLANES, solver.rows());
        SolverLimits.requireMemory(Component.PLANES, solver.bytes());
        return solver;
    }

    /** The complex multiplications at one frequency, roughly. */
    public double operations() {
        double nodes = path.nodes().size();
        return ComplexMatrix.solveOperations(rows())
                + plates.stream()
                        .mapToDouble(plate -> plate.mesh().fillOperations())
                        .sum()
                + nodes
                        * (covered.operations()
                                + (ReactionWeights.pairs(rows())
                                        - plates.stream()
                                                .mapToDouble(plate -> ReactionWeights.pairs(
                                                        plate.mesh().rows()))
                                                .sum()));
    }

    private int rows() {
        return plates.stream().mapToInt(plate -> plate.mesh().rows()).sum();
    }

    private double bytes() {
        double ownBytes = plates.stream()
                .mapToDouble(plate ->
                        ComplexMatrix.bytes(plate.mesh().rows(), plate.mesh().rows()))
                .max()
                .orElseThrow();
        double sampledBytes = planes.stream()
                .map(plane -> meshes.plan(plane.plate, plane.lengthM))
                .distinct()
                .mapToDouble(plan -> ReactionWeights.bytesByPair(covered.kept(), meshes.lengthwiseRule(plan)))
                .sum();
        return ComplexMatrix.bytes(rows(), rows()) + ownBytes + sampledBytes + StrayCoupling.bytes(covered, path);
    }

    /**
     * The chain with the same ports, in which each plane belongs to the block on its left.
     *
     * @param line on the mesh under the planes
     */
    public Chain under(UniformLine line, Chain chain, List<GapSolution> gaps) {
        StrayCoupling coupling = new StrayCoupling(line, path);
        int[] firstRows = new int[plates.size() + 1];
        Arrays.setAll(
                firstRows,
                plate -> plates.subList(0, plate).stream()
                        .mapToInt(before -> before.mesh().unknowns().size())
                        .sum());
        int rows = firstRows[plates.size()];
        Map<Discretization.Plan, UniformLine.Sampled> sampled = new HashMap<>();
        ComplexMatrix reaction = new ComplexMatrix(rows, rows);
        ComplexMatrix drives = new ComplexMatrix(rows, chain.ports() + 2 * plates.size());
        for (int plate = 0; plate < plates.size(); plate++) {
            Placed placed = plates.get(plate);
            Plane plane = planes.get(plate);
            int first = firstRows[plate];
            reaction.setBlock(
                    first,
                    first,
                    placed.mesh()
                            .reaction(sampled.computeIfAbsent(
                                    meshes.plan(plane.plate, plane.lengthM),
                                    plan -> line.sampled(meshes.lengthwiseRule(plan)))));
            for (int other = 0; other < plate; other++) {
                ComplexMatrix mutual = coupling.between(plates.get(other), placed);
                reaction.setBlock(firstRows[other], first, mutual);
                reaction.setBlock(first, firstRows[other], mutual.transposed());
            }
            drives.setBlock(first, 2 * (plane.block + plate + 1), placed.mesh().drives(line.mode()));
            for (int gap = 0; gap < gaps.size(); gap++) {
                drives.setBlock(
                        first,
                        2 * place(gap, planes),
                        coupling.between(gaps.get(gap), chain.portM(2 * gap), placed)
                                .transposed()
                                .times(Complex.ONE.negate()));
            }
        }
        Chain whole = chain;
        for (int plate = 0; plate < plates.size(); plate++) {
            whole = whole.withPlainBlock(
                    planes.get(plate).block + plate + 1,
                    plates.get(plate).startM(),
                    plates.get(plate).endM());
        }
        whole = whole.less(
                drives.transposed().times(reaction.solveInPlace(drives.copy()).unknowns()));
        for (Plane plane : planes) {
            whole = whole.absorbingNext(plane.block);
        }
        return whole;
    }

    /** Of a gap's block, once the planes lie between the blocks. */
    private static int place(int gap, List<Plane> planes) {
        return gap + (int) planes.stream().filter(plane -> plane.block < gap).count();
    }
}

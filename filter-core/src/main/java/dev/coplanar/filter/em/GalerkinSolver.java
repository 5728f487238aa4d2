package dev.coplanar.filter.em;

import dev.coplanar.filter.em.block.BlockMesh;
import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.em.block.Discretization;
import dev.coplanar.filter.em.block.Discretization.Plan;
import dev.coplanar.filter.em.block.Extras;
import dev.coplanar.filter.em.block.GapSolution;
import dev.coplanar.filter.em.block.StrayCoupling;
import dev.coplanar.filter.em.block.TuningPlaneSolver;
import dev.coplanar.filter.em.limit.QuasiStatics;
import dev.coplanar.filter.em.line.ConductorModel;
import dev.coplanar.filter.em.line.CoveredMesh;
import dev.coplanar.filter.em.line.UniformLine;
import dev.coplanar.filter.em.quadrature.SommerfeldPath;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Neck;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Memo;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * The spectral-domain Galerkin method at one frequency (Itoh, IEEE Trans. MTT 28, 1980). The unknown is the electric
 * field in the apertures, {@code E = sum a(n) f(n)}. Each block solves {@code A a = b} and scatters {@code S = S0 - b'
 * A^-1 b}, where b tests the current of the line's mode with each f, and S0 is the uncut line's.
 *
 * <p>It remembers what it has solved, so a pattern that differs only in its strips or overlaps costs little. Safe for
 * several threads.
 */
public final class GalerkinSolver {
    private record Stray(SommerfeldPath path, Extras extras) {}

    /** A piece, and the extras of the line on which others see it. */
    private record Seen(Pattern piece, Extras extras) {}

    private final Stackup stackup;
    private final Line line;
    private final ConductorModel metal;
    private final StrapMetal straps;
    private final Discretization meshes;
    private final double frequencyHz;
    private final UniformLine uniformLine;
    private final Memo<Plan, UniformLine.Sampled> transverses = new Memo<>(this::newTransverse);
    private final Memo<Pattern, GapSolution.Solved> pieces = new Memo<>(this::solved);
    private final Memo<Seen, GapSolution> solutions = new Memo<>(this::newSolution);
    private final Memo<Stray, StrayCoupling> couplings = new Memo<>(this::newCoupling);

    GalerkinSolver(
            Stackup stackup,
            Line line,
            ConductorModel metal,
            StrapMetal straps,
            Discretization meshes,
            double frequencyHz) {
        this.stackup = stackup;
        this.line = line;
        this.metal = metal;
        this.straps = straps;
        this.meshes = meshes;
        this.frequencyHz = frequencyHz;
        this.uniformLine = uniform(meshes.lineMesh(Extras.NONE, List.of()));
    }

    public Line line() {
        return line;
    }

    /** The line's propagation constant, for {@code exp(-j k x)}. */
    public Complex wavenumberPerM() {
        return uniformLine.mode().wavenumberPerM();
    }

    /** A bound, lossless mode is left with the quadrature's own noise, which is no loss. */
    public double attenuationDbPerM() {
        double nepersPerM = -wavenumberPerM().getImaginary();
        return nepersPerM > 1e-7 * wavenumberPerM().getReal() ? nepersPerM * 20 / Math.log(10) : 0;
    }

    /** The line's width from ground to ground, in its own wavelengths, over the frequency. */
    public double wavelengthsWidePerHz() {
        return line.widthM() * wavenumberPerM().getReal() / (2 * Math.PI * frequencyHz);
    }

    public double frequencyHz() {
        return frequencyHz;
    }

    public Complex impedanceOhm() {
        return uniformLine.mode().impedanceOhm();
    }

    /** The line with a narrower strip between the same grounds. */
    public NarrowLine narrowed(double widthM) {
        return NarrowLine.of(metal.of(new Neck(0, widthM).line(line)), metal, frequencyHz);
    }

    /**
     * The phase of a standing wave, counted from a short, at a strip's right end: from that at its left, and the
     * multiple of this frequency. The steps themselves are left out.
     */
    public DoubleBinaryOperator standingWaveRad(Strip strip) {
        List<NarrowLine> lines = strip.sections().stream()
                .map(section ->
                        section.neck().map(neck -> narrowed(neck.widthM())).orElse(NarrowLine.PLAIN))
                .toList();
        return (startRad, ratio) -> {
            double phaseRad = startRad;
            for (int section = 0; section < lines.size(); section++) {
                NarrowLine own = lines.get(section);
                double perM = ratio * own.wavenumberRatio() * wavenumberPerM().getReal();
                phaseRad = own.asPlainRad(own.asOwnRad(phaseRad)
                        + perM * strip.sections().get(section).lengthM());
            }
            return phaseRad;
        };
    }

    /** From a slot's outer edge to the wall of a housing, less what a fence takes of that; infinite with no housing. */
    public double groundWidthM() {
        double fenceM = stackup.fence()
                .map(row -> 2 * row.offsetM() + 1.5 * row.drillM())
                .orElse(0.0);
        return stackup.housing()
                .map(channel -> (channel.widthM() - line.widthM()) / 2 - fenceM)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** One gap alone, against the line's own impedance, with reference planes at its edges. */
    public TwoPort scattering(Element gap) {
        return scattering(Pattern.of(gap));
    }

    /** The same for elements that are solved as one block, such as a strap between its narrow sections. */
    public TwoPort scattering(Pattern piece) {
        return Blocks.isSolvedMirrored(piece)
                ? pieces.get(piece.mirrored()).scattering().mirrored()
                : pieces.get(piece).scattering();
    }

    /** A whole pattern, with every gap coupled to every other. */
    public Chain chain(Pattern pattern) {
        if (pattern.gaps().isEmpty()) {

            return uncoupled(new double[] {0, 0, pattern.lengthM(), pattern.lengthM()})
                    .withBlocks(List.of(TwoPort.THROUGH, TwoPort.THROUGH));
        }
        return chain(Blocks.of(pattern, line));
    }

    /** The same under tuning planes, in the order of their resonators. */
    public Chain chain(Pattern pattern, List<TuningPlane> planes) {
        if (planes.isEmpty()) {
            return chain(pattern);
        }
        Blocks blocks = Blocks.of(pattern, line);
        TuningPlaneSolver solver = TuningPlaneSolver.of(meshes, line, pattern, planes);
        List<GapSolution> gaps = solutions(blocks);
        return solver.under(uniform(solver.covered()), chain(blocks), gaps);
    }

    /** More accurate beside a long gap, but it may not have a block for each gap. */
    Chain finalChain(Pattern pattern, List<TuningPlane> planes) {
        if (pattern.gaps().isEmpty()) {
            return chain(pattern);
        }
        Blocks apart = Blocks.of(pattern, line);
        Blocks joined = Blocks.joiningLongGaps(pattern, line);
        if (planes.isEmpty()) {
            return rescattered(joined);
        }
        // A plane can stand only between blocks. Joining changes little, so its change holds under the planes too.
        return joined.gather(apart, chain(pattern, planes))
                .changedAs(joined.gather(apart, chain(apart)), rescattered(joined));
    }

    /**
     * With the next term of the coupling: each block that has a near neighbour scatters the others' stray fields. With
     * Y their reaction on its unknowns and Z its own matrix, that takes Y' Z^-1 Y from the scattering.
     */
    Chain rescattered(Blocks blocks) {
        Chain chain = chain(blocks);
        List<GapSolution> gaps = solutions(blocks);
        for (int block = 0; block < gaps.size(); block++) {
            double share = blocks.nearness(block, line);
            if (share > 0) {
                Pattern piece = blocks.patterns().get(block);
                Plan plan = meshes.plan(Blocks.isSolvedMirrored(piece) ? piece.mirrored() : piece);
                ComplexMatrix drives = coupling(blocks)
                        .drives(
                                gaps,
                                blocks.portsM(),
                                block,
                                meshes.projection(plan, blocks.extras(line).of(piece, line)));
                ComplexMatrix fields = reaction(gaps.get(block).mesh(), plan)
                        .solveInPlace(drives.copy())
                        .unknowns();
                chain = chain.less(drives.transposed().times(fields).times(new Complex(share)));
            }
        }
        return chain;
    }

    Chain chain(Blocks blocks) {
        List<GapSolution> gaps = solutions(blocks);
        Chain chain = gaps.size() == 1
                ? uncoupled(blocks.portsM())
                : new Chain(
                        coupling(blocks).scattering(gaps, blocks), blocks.portsM(), wavenumberPerM(), impedanceOhm());
        return chain.withBlocks(gaps.stream().map(GapSolution::scattering).toList());
    }

    private Chain uncoupled(double[] portsM) {
        return new Chain(new ComplexMatrix(portsM.length, portsM.length), portsM, wavenumberPerM(), impedanceOhm());
    }

    private List<GapSolution> solutions(Blocks blocks) {
        Extras all = blocks.extras(line);
        return blocks.patterns().stream()
                .map(piece -> Blocks.isSolvedMirrored(piece)
                        ? solutions
                                .get(new Seen(piece.mirrored(), all.of(piece.mirrored(), line)))
                                .mirrored()
                        : solutions.get(new Seen(piece, all.of(piece, line))))
                .toList();
    }

    private GapSolution newSolution(Seen seen) {
        return GapSolution.of(
                meshes.gapMesh(seen.piece),
                pieces.get(seen.piece),
                meshes.lineMesh(seen.extras, List.of()),
                meshes.projection(meshes.plan(seen.piece), seen.extras));
    }

    /** A block that is mostly a narrow section is solved in that section's medium, and then referred to the line. */
    GapSolution.Solved solved(Pattern piece) {
        Plan plan = meshes.plan(piece);
        BlockMesh mesh = meshes.gapMesh(piece);
        QuasiStatics.requireFullWave(line, plan.finestM(), wavenumberPerM().abs(), frequencyHz);
        UniformLine.Sampled host = transverses.get(plan);
        GapSolution.Solved solved = GapSolution.solve(mesh, host, reaction(mesh, plan));
        return plan.calibration().equals(line)
                ? solved
                : solved.renormalized(host.relativeImpedanceM().divide(uniformLine.relativeImpedanceM()));
    }

    private ComplexMatrix reaction(BlockMesh mesh, Plan plan) {
        return mesh.reaction(
                transverses.get(plan),
                strap -> stackup.metal().isPerfect()
                        ? Complex.ZERO
                        : straps.lackingM(strap, metal, metal.of(plan.calibration()), frequencyHz));
    }

    /** One transverse mesh's share of the work, which serves every length of gap. */
    private UniformLine.Sampled newTransverse(Plan plan) {
        return new UniformLine(meshes.transverseMesh(plan), stackup, metal, metal.of(plan.calibration()), frequencyHz)
                .sampled(meshes.lengthwiseRule(plan));
    }

    private StrayCoupling coupling(Blocks blocks) {
        return couplings.get(new Stray(meshes.strayPath(blocks), blocks.extras(line)));
    }

    private StrayCoupling newCoupling(Stray stray) {
        return new StrayCoupling(
                stray.extras.equals(Extras.NONE) ? uniformLine : uniform(meshes.lineMesh(stray.extras, List.of())),
                stray.path);
    }

    private UniformLine uniform(CoveredMesh mesh) {
        return new UniformLine(mesh, stackup, metal, frequencyHz);
    }
}

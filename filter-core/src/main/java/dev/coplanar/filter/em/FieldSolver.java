package dev.coplanar.filter.em;

import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.em.block.Discretization;
import dev.coplanar.filter.em.block.Mesher;
import dev.coplanar.filter.em.block.TuningPlaneSolver;
import dev.coplanar.filter.em.kernel.SurfaceWave;
import dev.coplanar.filter.em.limit.Component;
import dev.coplanar.filter.em.limit.QuasiStatics;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.em.limit.ShortestWave;
import dev.coplanar.filter.em.limit.SolverLimits;
import dev.coplanar.filter.em.line.ConductorModel;
import dev.coplanar.filter.em.line.CrossSection;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.support.numerics.Memo;
import dev.coplanar.filter.support.numerics.Once;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * The way into the solvers, for one line on one stack-up. It keeps its meshes, and each frequency's kernels and gaps
 * while the heap allows, so a pattern like an earlier one costs less. Safe for several threads.
 */
public final class FieldSolver {
    /** One set of integration weights serves frequencies down to this share of its highest. */
    private static final double WIDEST_RATIO = 2.4;

    private static final int MOST_EVALUATIONS = 100;

    private final Stackup stackup;
    private final Line line;
    private final Resolution resolution;
    private final ConductorModel metal;
    private final StrapMetal straps;
    private final List<TuningPlane> planes;
    private final double clearHz;
    private final Map<Double, Discretization> discretizations = new ConcurrentHashMap<>();
    private final Memo<Node, GalerkinSolver> solvers = new Memo<>(this::newSolver);

    private final Memo<Resolution, FieldSolver> others = new Memo<>(this::newAt);

    /** One frequency, on the meshes for all up to a highest one. */
    private record Node(double frequencyHz, double highestHz) {}

    public FieldSolver(Stackup stackup, Line line, Resolution resolution) {
        this(stackup, line, resolution, List.of());
    }

    /** @param planes stand over every whole pattern that is solved over a band */
    public FieldSolver(Stackup stackup, Line line, Resolution resolution, List<TuningPlane> planes) {
        this(
                stackup,
                line,
                resolution,
                new ConductorModel(stackup, line),
                new StrapMetal(line, stackup.metal().thicknessM()),
                planes);
    }

    private FieldSolver(
            Stackup stackup,
            Line line,
            Resolution resolution,
            ConductorModel metal,
            StrapMetal straps,
            List<TuningPlane> planes) {
        this.planes = List.copyOf(planes);
        this.stackup = stackup;
        this.line = line;
        this.resolution = resolution;
        this.metal = metal;
        this.straps = straps;
        this.clearHz = SurfaceWave.channelClearHz(stackup);
    }

    public FieldSolver with(Resolution other) {
        return other.equals(resolution) ? this : others.get(other);
    }

    private FieldSolver newAt(Resolution other) {
        return new FieldSolver(stackup, line, other, metal, straps, planes);
    }

    /** At the next lower resolution. */
    public FieldSolver coarser() {
        return with(resolution.coarser());
    }

    /** This very solver if its metal has no loss already. */
    public FieldSolver withLosslessMetal() {
        Stackup lossless = stackup.withLosslessMetal();
        return lossless.equals(stackup)
                ? this
                : new FieldSolver(lossless, line, resolution, metal.on(lossless), straps, planes);
    }

    /** With the permittivities of one frequency. This very solver if its layers are lossless already. */
    public FieldSolver withLosslessLayersAt(double frequencyHz) {
        Stackup lossless = stackup.at(frequencyHz).withLosslessLayers();
        return lossless.equals(stackup)
                ? this
                : new FieldSolver(lossless, line, resolution, metal.on(lossless), straps, planes);
    }

    /** The frequency from which the line leaks into the substrate, if it does so below the given one. */
    public OptionalDouble leakageOnsetHz(double highestHz) {
        return metal.surfaceWave().leakageOnsetHz(highestHz);
    }

    /** The part of the line's inductance that lies within its metal. */
    public double internalInductanceShare(double frequencyHz) {
        return metal.internalShare(metal.scales(frequencyHz));
    }

    public GalerkinSolver at(double frequencyHz) {
        return upTo(frequencyHz).apply(frequencyHz);
    }

    /** As {@link #at(double)}, on the meshes that {@link #solve} uses for a band around the frequency. */
    public GalerkinSolver at(double frequencyHz, Band band) {
        List<Band> pieces = pieces(band);
        Band piece = pieces.stream()
                .filter(part -> frequencyHz <= part.toHz())
                .findFirst()
                .orElse(pieces.get(pieces.size() - 1));
        return upTo(piece.toHz()).apply(frequencyHz);
    }

    /** Solves at as many frequencies as the band needs. */
    public ChainModel solve(Pattern pattern, Band band) {
        int halvings = halvings(operations(pattern, band));
        double staticHz = staticBelowHz(pattern, band);
        Supplier<Chain> lumped = Once.of(() -> at(staticHz).finalChain(pattern, planes));
        List<ChainModel> models = new ArrayList<>();
        for (Band piece : pieces(band)) {

            models.add(ChainModel.fit(
                    piece,
                    hz -> {
                        GalerkinSolver solver = upTo(piece.toHz()).apply(hz);
                        return hz < staticHz
                                ? lumped.get()
                                        .lumpedOn(
                                                solver.wavenumberPerM(),
                                                solver.impedanceOhm(),
                                                Blocks.joiningLongGaps(pattern, line)
                                                        .atZeroFrequency())
                                : solver.finalChain(pattern, planes);
                    },
                    resolution.interpolationTolerance(),
                    halvings));
        }
        return ChainModel.joined(models);
    }

    /**
     * The complex multiplications of one pass over a band, at one frequency for each of its pieces. This solves
     * nothing, and refuses whatever {@link #solve} would for its size.
     */
    public double operations(Pattern pattern, Band band) {
        if (pattern.gaps().isEmpty()) {
            shortestWave(band.toHz())
                    .requireAtMost(SolverLimits.MOST_PLAIN_WAVELENGTHS, Component.STRUCTURE, pattern.lengthM(), "long");
            return 0;
        }
        Blocks apart = Blocks.of(pattern, line);
        Blocks joined = Blocks.joiningLongGaps(pattern, line);
        double staticHz = staticBelowHz(pattern, band);
        List<Band> pieces = pieces(band);
        double operations = 0;
        // From the top, where a limit is met first.
        for (int piece = pieces.size() - 1; piece >= 0 && pieces.get(piece).toHz() >= staticHz; piece--) {
            Discretization meshes = meshes(pieces.get(piece).toHz());
            operations += meshes.operations(joined) + planeOperations(meshes, pattern, planes);
            operations += planes.isEmpty() || joined.equals(apart) ? 0 : meshes.operations(apart);
        }
        SolverLimits.requireOperations(operations);
        return operations;
    }

    /**
     * What other planes add to a solve by {@link #underAnyPlanes}, at one frequency. It refuses any that are too large.
     */
    public double planeOperations(Pattern pattern, List<TuningPlane> others, Band band) {
        return planeOperations(meshes(band.toHz()), pattern, others);
    }

    /** Refuses a band in which a filter of about this length could not be solved, before that is sized. */
    public void requireRoomFor(double lengthM, Band band) {
        meshes(band.toHz()).strayPath(lengthM, lengthM);
    }

    private double planeOperations(Discretization meshes, Pattern pattern, List<TuningPlane> standing) {
        return standing.isEmpty()
                ? 0
                : TuningPlaneSolver.of(meshes, line, pattern, standing).operations();
    }

    /** Each halving may double the work, so a large solve gets fewer. What they leave unconverged is marked so. */
    private static int halvings(double operations) {
        int halvings = 0;
        while (halvings < ChainModel.MOST_HALVINGS
                && ((4 << halvings) - 1) * operations <= SolverLimits.MOST_OPERATIONS) {
            halvings++;
        }
        return halvings;
    }

    /** Within the band, or 0 if the pattern needs the full-wave equations all over it. */
    private double staticBelowHz(Pattern pattern, Band band) {
        if (pattern.gaps().isEmpty()) {
            return 0;
        }
        List<Pattern> blocks = Blocks.joiningLongGaps(pattern, line).patterns();
        double longestM = Stream.concat(
                        blocks.stream().map(block -> Math.max(block.reachM(), block.cutDepthM(line))),
                        planes.stream().map(plane -> pattern.stripsM().get(plane.resonator())))
                .reduce(0.0, Math::max);
        double belowPerM = QuasiStatics.belowPerM(
                line,
                longestM,
                Mesher.finestM(pattern, line, CrossSection.finestM(stackup, line)),
                pattern.withNecksAsElements().gaps().stream()
                        .allMatch(gap -> gap.termination() == Element.Termination.OPEN));
        UnivariateFunction excess = logHz -> Math.log(linePerM(Math.exp(logHz)) / belowPerM);
        double from = Math.log(band.fromHz());
        double to = Math.log(band.toHz());
        if (excess.value(from) >= 0) {
            return 0;
        }
        return excess.value(to) <= 0
                ? band.toHz()
                : Math.min(band.toHz(), Math.exp(new BrentSolver(1e-3).solve(MOST_EVALUATIONS, excess, from, to)));
    }

    /** A housing's cut-off is a branch point, which must not spoil the interpolation below it. */
    private List<Band> pieces(Band band) {
        return band.fromHz() < clearHz && clearHz < band.toHz()
                ? Stream.of(new Band(band.fromHz(), clearHz), new Band(clearHz, band.toHz()))
                        .flatMap(part -> evenPieces(part).stream())
                        .toList()
                : evenPieces(band);
    }

    private static List<Band> evenPieces(Band band) {
        int count = (int) Math.max(1, Math.ceil(Math.log(band.toHz() / band.fromHz()) / Math.log(WIDEST_RATIO)));
        double ratio = Math.pow(band.toHz() / band.fromHz(), 1.0 / count);
        List<Band> pieces = new ArrayList<>();
        for (int piece = 1; piece <= count; piece++) {
            pieces.add(new Band(
                    band.fromHz() * Math.pow(ratio, piece - 1),
                    piece == count ? band.toHz() : band.fromHz() * Math.pow(ratio, piece)));
        }
        return pieces;
    }

    /** For many patterns over one narrow band, each with a block for every gap. */
    public Function<Pattern, ChainModel> over(Band band) {
        BiFunction<Pattern, List<TuningPlane>, ChainModel> solver = underAnyPlanes(band);
        return pattern -> solver.apply(pattern, planes);
    }

    /** As {@link #over}, with other planes in place of this solver's own. */
    public BiFunction<Pattern, List<TuningPlane>, ChainModel> underAnyPlanes(Band band) {

        return (pattern, others) -> {
            double operations =
                    meshes(band.toHz()).operations(Blocks.of(pattern, line)) + planeOperations(pattern, others, band);
            SolverLimits.requireOperations(operations);
            return ChainModel.fit(
                    band,
                    hz -> upTo(band.toHz()).apply(hz).chain(pattern, others),
                    resolution.interpolationTolerance(),
                    halvings(operations));
        };
    }

    /** The slot-line wave at frequencies up to a highest one. A via fence leaves none, as it ties the grounds. */
    public DoubleFunction<SlotLine> slotLine(double highestHz) {
        Discretization meshes =
                new Discretization(stackup, line, resolution, Symmetry.SLOT_LINE, shortestWave(highestHz));
        return frequencyHz -> new SlotLine(new GalerkinSolver(stackup, line, metal, straps, meshes, frequencyHz));
    }

    private ShortestWave shortestWave(double frequencyHz) {
        double densestPerM = Vacuum.wavenumberPerM(frequencyHz)
                * Math.sqrt(stackup.at(frequencyHz).highestPermittivity());
        return new ShortestWave(frequencyHz, Math.max(densestPerM, linePerM(frequencyHz)));
    }

    /** The size of the line's wavenumber, from its static field and its metal. */
    private double linePerM(double frequencyHz) {
        return Vacuum.wavenumberPerM(frequencyHz)
                * Math.sqrt(metal.staticPermittivity()
                        / metal.scales(frequencyHz).magnetic().abs());
    }

    private Discretization meshes(double highestHz) {
        return discretizations.computeIfAbsent(
                highestHz, hz -> new Discretization(stackup, line, resolution, Symmetry.COPLANAR, shortestWave(hz)));
    }

    private DoubleFunction<GalerkinSolver> upTo(double highestHz) {
        return frequencyHz -> solvers.get(new Node(frequencyHz, highestHz));
    }

    private GalerkinSolver newSolver(Node node) {
        return new GalerkinSolver(stackup, line, metal, straps, meshes(node.highestHz), node.frequencyHz);
    }
}

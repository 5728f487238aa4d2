package dev.coplanar.filter.em.block;

import static dev.coplanar.filter.em.limit.SolverLimits.MOST_MESHED_WAVELENGTHS;

import dev.coplanar.filter.em.basis.Segment;
import dev.coplanar.filter.em.basis.SegmentRow;
import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.kernel.Walls;
import dev.coplanar.filter.em.limit.Component;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.em.limit.ShortestWave;
import dev.coplanar.filter.em.limit.SolverLimits;
import dev.coplanar.filter.em.line.CoveredMesh;
import dev.coplanar.filter.em.line.FenceDetour;
import dev.coplanar.filter.em.line.SheetCurrents;
import dev.coplanar.filter.em.line.TransverseGrid;
import dev.coplanar.filter.em.line.TransverseMesh;
import dev.coplanar.filter.em.quadrature.QuadratureDensity;
import dev.coplanar.filter.em.quadrature.SommerfeldPath;
import dev.coplanar.filter.em.quadrature.SpectralQuadrature;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Memo;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The meshes and integration weights that all frequencies up to a highest one share. Safe for several threads. */
public final class Discretization {
    /** Two gaps with the same plan differ only along x, and share the work across the line. */
    public record Plan(
            TransverseGrid grid,
            double extentM,
            double finestM,
            List<Overlay> overlays,
            boolean tied,
            Line calibration,
            QuadratureDensity along) {}

    /** A tuning plane across the line. */
    public record Plate(double heightM, double halfWidthM) {}

    private record Cover(TransverseGrid grid, List<Overlay> overlays, boolean tied) {
        Cover(Plan plan) {
            this(plan.grid, plan.overlays, plan.tied);
        }
    }

    private record LineCover(Extras extras, List<Plate> plates) {}

    private record Projected(Cover gap, Extras line) {}

    /** A distant strap's current is this smooth across the slot. */
    private static final int DISTANT_TIE_PULSES = 4;

    private record PlateKey(CoveredMesh line, Plate plate, double lengthM) {}

    private record Covered(CoveredMesh mesh, Map<Overlay, SheetCurrents> bridges) {}

    private final Stackup stackup;
    private final Line line;
    private final Resolution resolution;
    private final Symmetry symmetry;
    private final ShortestWave shortest;
    private final Walls walls;
    private final Mesher mesher;
    private final SheetMesher sheetMesher;
    private final TransverseGrid lineGrid;

    private final Memo<TransverseGrid, TransverseMesh> transverseMeshes = new Memo<>(this::newTransverseMesh);
    private final Memo<Cover, Covered> gapCovers = new Memo<>(this::newGapCover);
    private final Memo<Projected, ComplexMatrix> projections = new Memo<>(this::newProjection);
    private final Memo<Pattern, BlockMesh> gapMeshes = new Memo<>(this::newGapMesh);
    private final Memo<PlateKey, BlockMesh> plateMeshes = new Memo<>(this::newPlateMesh);

    // These are known by their identity, so they are kept for good. They are few and small.
    private final Map<LineCover, CoveredMesh> lineCovers = new ConcurrentHashMap<>();
    private final Map<Overlay, SheetCurrents> distantBridges = new ConcurrentHashMap<>();
    private final Map<Plate, SheetCurrents> plates = new ConcurrentHashMap<>();

    public Discretization(Stackup stackup, Line line, Resolution resolution, Symmetry symmetry, ShortestWave shortest) {
        shortest.requireAtMost(MOST_MESHED_WAVELENGTHS, Component.LINE, line.widthM(), "wide");
        walls = Walls.of(stackup, line);
        walls.aboveM()
                .ifPresent(wallM -> shortest.requireAtMost(
                        SolverLimits.MOST_FENCED_WAVELENGTHS, Component.HOUSING, 2 * wallM, "wide"));
        walls.belowM()
                .ifPresent(wallM -> shortest.requireAtMost(
                        SolverLimits.MOST_FENCED_WAVELENGTHS, Component.FENCE, 2 * wallM, "wide"));
        this.stackup = stackup;
        this.line = line;
        this.resolution = resolution;
        this.symmetry = symmetry;
        this.shortest = shortest;
        mesher = new Mesher(stackup, line, resolution, shortest.perM());
        sheetMesher = new SheetMesher(line, resolution, shortest.perM());
        lineGrid = mesher.lineGrid(0);
    }

    /** For the line's mode and for the coupling between blocks, with the variables that these need. */
    public CoveredMesh lineMesh(Extras extras, List<Plate> planes) {
        // Rounding must not take the mesh through a housing's wall.
        double groundM = Math.min(extras.groundM(), walls.aboveM().orElse(Double.MAX_VALUE) - line.widthM() / 2);
        TransverseGrid grid = mesher.lineGrid(groundM);
        return lineCovers.computeIfAbsent(
                new LineCover(extras, planes),
                key -> covered(
                        transverseMeshes.get(grid),
                        extras.tied() ? DISTANT_TIE_PULSES : 0,
                        Stream.concat(
                                        extras.overlays().stream().map(this::distantBridge),
                                        planes.stream().map(this::sheet))
                                .toList()));
    }

    public Plan plan(Pattern pattern) {
        double reachM = pattern.reachM();
        shortest.requireAtMost(MOST_MESHED_WAVELENGTHS, Component.GAP, reachM, "long");
        TransverseGrid grid = mesher.transverseGrid(pattern);
        SolverLimits.requireContrast(Component.GAP, Math.max(reachM, line.widthM()), grid.finestM());
        if (grid.entersGround()) {
            walls.requireRoomFor("a strap with its cuts", 2 * grid.reachM());
            shortest.requireAtMost(MOST_MESHED_WAVELENGTHS, Component.GAP, 2 * grid.reachM(), "wide");
            SolverLimits.requireContrast(Component.GAP, 2 * grid.reachM(), grid.finestM());
        }
        for (Overlay overlay : pattern.overlays()) {
            requireCover(overlay.halfSpanM(line), grid.finestM());
        }
        return new Plan(
                grid,
                resolvedM(reachM),
                grid.finestM(),
                pattern.overlays(),
                pattern.isGrounded(),
                mesher.calibration(pattern),
                Mesher.quadrature(pattern, line));
    }

    public SpectralQuadrature lengthwiseRule(Plan plan) {
        return SpectralQuadrature.open(headEndPerM(), plan.extentM, plan.finestM, plan.along);
    }

    public CoveredMesh transverseMesh(Plan plan) {
        return gapCover(plan).mesh;
    }

    /** From a gap's transverse variables, by row, to those of the line's mesh with the extras of that gap. */
    public ComplexMatrix projection(Plan plan, Extras extras) {
        return projections.get(new Projected(new Cover(plan), extras));
    }

    private ComplexMatrix newProjection(Projected key) {
        Covered gap = gapCovers.get(key.gap);
        return StripProjection.between(gap.mesh, gap.bridges, lineMesh(key.line, List.of()), this::distantBridge);
    }

    public BlockMesh gapMesh(Pattern pattern) {
        return gapMeshes.get(pattern);
    }

    private BlockMesh newGapMesh(Pattern pattern) {
        Plan plan = plan(pattern);
        Covered covered = gapCover(plan);
        SegmentRow lengthwise = mesher.lengthwiseAxis(pattern);
        BlockMesher block = new BlockMesher(covered.mesh, Component.GAP).field(Copper.of(pattern, line), lengthwise);
        for (int index = 0; index < pattern.gaps().size(); index++) {
            Element gap = pattern.gaps().get(index);
            for (Rectangle tie : gap.ties(line)) {
                block.tie(gap, tie.shifted(pattern.gapStartM(index)), lengthwise);
            }
        }
        pattern.notches(line).forEach(notch -> block.opening(notch, lengthwise));
        for (Pattern.Patch patch : pattern.patches(line)) {
            Overlay overlay = patch.overlay();
            List<Segment> below = mesher.under(patch.area(), pattern, lengthwise);
            SheetCurrents bridge = Objects.requireNonNull(covered.bridges.get(overlay));
            SegmentRow along = sheetMesher.lengthwise(
                    below.get(0).startM(),
                    below.get(below.size() - 1).endM(),
                    below.stream().map(Segment::endM).toList(),
                    overlay.thicknessM());
            block.currents(bridge, along);
            if (bridge.isFilled()) {
                block.dielectric(bridge, along, below, stackup.metal().thicknessM());
            }
        }
        return block.mesh(pattern.lengthM(), lengthwiseRule(plan));
    }

    /** Plates with the same plan share the work across the line. */
    Plan plan(Plate plate, double lengthM) {
        shortest.requireAtMost(MOST_MESHED_WAVELENGTHS, Component.COVER, lengthM, "long");
        SolverLimits.requireContrast(Component.COVER, lengthM, plate.heightM);
        return new Plan(
                lineGrid,
                resolvedM(lengthM),
                Math.min(lineGrid.finestM(), plate.heightM),
                List.of(),
                false,
                line,
                QuadratureDensity.USUAL);
    }

    /** @param covered the line's mesh with this plate over it */
    BlockMesh plateMesh(CoveredMesh covered, Plate plate, double lengthM) {
        return plateMeshes.get(new PlateKey(covered, plate, lengthM));
    }

    private BlockMesh newPlateMesh(PlateKey key) {
        SpectralQuadrature rule = lengthwiseRule(plan(key.plate, key.lengthM));
        return new BlockMesher(key.line, Component.PLANES)
                .currents(sheet(key.plate), sheetMesher.lengthwise(0, key.lengthM, List.of(), key.plate.heightM))
                .mesh(key.lengthM, rule);
    }

    /** Of at least two blocks. */
    public SommerfeldPath strayPath(Blocks blocks) {
        double[] portsM = blocks.portsM();
        SommerfeldPath path = strayPath(portsM[portsM.length - 1], blocks.nearestM());
        Extras extras = blocks.extras(line);
        if (!extras.overlays().isEmpty()) {
            SolverLimits.requireMemory(Component.COVER, StrayCoupling.bytes(lineMesh(extras, List.of()), path));
        }
        return path;
    }

    /** The complex multiplications in solving blocks at one frequency, roughly. It refuses what is beyond a limit. */
    public double operations(Blocks blocks) {
        double coupling = blocks.patterns().size() == 1
                ? 0
                : StrayCoupling.operations(
                        lineMesh(blocks.extras(line), List.of()),
                        strayPath(blocks),
                        blocks.patterns().size());
        return coupling
                + blocks.solved().stream()
                        .map(this::gapMesh)
                        .mapToDouble(mesh -> mesh.fillOperations() + ComplexMatrix.solveOperations(mesh.rows()))
                        .sum();
    }

    /** For blocks that are at least {@code nearestM} apart. */
    public SommerfeldPath strayPath(double lengthM, double nearestM) {
        shortest.requireAtMost(SolverLimits.MOST_COUPLED_WAVELENGTHS, Component.STRUCTURE, lengthM, "long");
        return SommerfeldPath.covering(shortest.perM(), nearestM, lengthM, resolution);
    }

    private Covered gapCover(Plan plan) {
        return gapCovers.get(new Cover(plan));
    }

    private Covered newGapCover(Cover cover) {
        TransverseMesh mesh = transverseMeshes.get(cover.grid);
        SolverLimits.requireMemory(Component.GAP, mesh.bytes());
        Map<Overlay, SheetCurrents> bridges = new LinkedHashMap<>();
        cover.overlays.forEach(overlay -> bridges.put(
                overlay, sheetMesher.bridge(overlay, cover.grid.edgesM().subList(0, cover.grid.slot() + 2), symmetry)));
        return new Covered(
                covered(mesh, cover.tied ? cover.grid.slotOrder() : 0, List.copyOf(bridges.values())), bridges);
    }

    private void requireCover(double halfWidthM, double finestM) {
        walls.requireRoomFor("a bridge or a tuning plane", 2 * halfWidthM);
        shortest.requireAtMost(MOST_MESHED_WAVELENGTHS, Component.COVER, 2 * halfWidthM, "wide");
        SolverLimits.requireContrast(Component.COVER, 2 * halfWidthM, finestM);
    }

    private CoveredMesh covered(TransverseMesh mesh, int tiePulses, List<SheetCurrents> sheets) {
        if (sheets.isEmpty()) {
            return new CoveredMesh(mesh, tiePulses);
        }
        if (sheets.stream()
                .anyMatch(sheet -> sheet.heightM() >= stackup.ceilingM().orElse(Double.MAX_VALUE))) {
            throw Component.LID.refusal("is not below the lid");
        }
        double widthM = sheets.stream()
                .mapToDouble(SheetCurrents::widthM)
                .reduce(2 * mesh.grid().reachM(), Math::max);
        double finestM = sheets.stream()
                .mapToDouble(SheetCurrents::heightM)
                .reduce(mesh.grid().finestM(), Math::min);
        return new CoveredMesh(
                mesh, tiePulses, symmetry, sheets, walls.ruleAbove(symmetry, headEndPerM(), widthM, finestM));
    }

    private SheetCurrents distantBridge(Overlay overlay) {
        requireCover(overlay.halfSpanM(line), overlay.thicknessM());
        return distantBridges.computeIfAbsent(overlay, sheetMesher::distantBridge);
    }

    private SheetCurrents sheet(Plate plate) {
        requireCover(plate.halfWidthM, Math.min(plate.heightM, lineGrid.finestM()));
        return plates.computeIfAbsent(plate, key -> sheetMesher.plate(key.heightM, key.halfWidthM));
    }

    private TransverseMesh newTransverseMesh(TransverseGrid grid) {
        boolean recedes = !stackup.metal().isPerfect() && grid.crowded();
        double stepM = recedes ? 1e-3 * Math.min(stackup.metal().thicknessM(), grid.finestM()) : 0;
        Walls moved = walls.withFenceMoved(grid.reachM() - grid.groundEdgeM());
        return new TransverseMesh(
                grid,
                symmetry,
                moved.regions(symmetry, headEndPerM(), 2 * grid.reachM(), grid.finestM()),
                stepM,
                moved.equals(walls) ? null : new FenceDetour(grid, walls, moved, headEndPerM(), stepM));
    }

    /** Rounded up, so that gaps of about one length share a rule. */
    private double resolvedM(double lengthM) {
        double stepM = SpectralQuadrature.RESOLVED_PHASE_RAD / headEndPerM();
        return stepM * Math.ceil(lengthM / stepM);
    }

    private double headEndPerM() {
        return 2 * shortest.perM();
    }
}

package dev.coplanar.filter.field;

import dev.coplanar.filter.geometry.Line;
import dev.coplanar.filter.geometry.Overlay;
import dev.coplanar.filter.geometry.Pattern;
import dev.coplanar.filter.geometry.Stackup;
import dev.coplanar.filter.numerics.ComplexMatrix;
import dev.coplanar.filter.numerics.NumericalException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** The meshes and integration weights that all frequencies up to a highest one share. Safe for several threads. */
final class Discretization {
    /** Two gaps with the same plan differ only along x, and share the work across the line. */
    record Plan(TransverseGrid grid, double extentM, double finestM, List<Overlay> overlays) {}

    /** A tuning plane across the line. */
    record Plate(double heightM, double halfWidthM) {}

    private record Cover(TransverseGrid grid, List<Overlay> overlays, List<Plate> plates) {}

    private record PlateKey(CoveredMesh line, Plate plate, double lengthM) {}

    private record Covered(CoveredMesh mesh, Map<Overlay, SheetCurrents> bridges) {}

    private final Stackup stackup;
    private final Line line;
    private final Resolution resolution;
    private final Symmetry symmetry;
    private final double shortestWavePerM;
    private final Mesher mesher;
    private final SheetMesher sheetMesher;
    private final TransverseGrid lineGrid;
    private final TransverseMesh lineMesh;
    private final Map<TransverseGrid, TransverseMesh> transverseMeshes = new ConcurrentHashMap<>();
    private final Map<Cover, Covered> gapCovers = new ConcurrentHashMap<>();
    private final Map<Cover, CoveredMesh> lineCovers = new ConcurrentHashMap<>();
    private final Map<Overlay, SheetCurrents> distantBridges = new ConcurrentHashMap<>();
    private final Map<Plate, SheetCurrents> plates = new ConcurrentHashMap<>();
    private final Map<Cover, ComplexMatrix> projections = new ConcurrentHashMap<>();
    private final Map<Pattern, BlockMesh> gapMeshes = new ConcurrentHashMap<>();

    private final Map<PlateKey, BlockMesh> plateMeshes = new ConcurrentHashMap<>();

    /** @param shortestWavePerM the largest wavenumber at which a kernel may be singular */
    Discretization(Stackup stackup, Line line, Resolution resolution, Symmetry symmetry, double shortestWavePerM) {
        this.stackup = stackup;
        this.line = line;
        this.resolution = resolution;
        this.symmetry = symmetry;
        this.shortestWavePerM = shortestWavePerM;
        mesher = new Mesher(stackup, line, resolution, shortestWavePerM);
        sheetMesher = new SheetMesher(line, resolution, shortestWavePerM);
        lineGrid = mesher.lineGrid();
        lineMesh = newMesh(lineGrid, 0);
    }

    /** For the line's mode and for the coupling between blocks, with the variables that these need. */
    CoveredMesh lineMesh(List<Overlay> overlays, List<Plate> planes) {
        return lineCovers.computeIfAbsent(
                new Cover(lineGrid, overlays, planes),
                key -> covered(
                        lineMesh,
                        Stream.concat(
                                        overlays.stream().map(this::distantBridge),
                                        planes.stream().map(this::sheet))
                                .toList()));
    }

    Plan plan(Pattern pattern) {
        double reachM = pattern.lengthM()
                + pattern.gaps().get(0).overhangM()
                + pattern.gaps().get(pattern.gaps().size() - 1).overhangM();
        TransverseGrid grid = mesher.transverseGrid(pattern);
        return new Plan(grid, resolvedM(reachM), grid.finestM(), pattern.overlays());
    }

    WavenumberRule lengthwiseRule(Plan plan) {
        return WavenumberRule.open(headEndPerM(), plan.extentM, plan.finestM);
    }

    CoveredMesh transverseMesh(Plan plan) {
        return gapCover(plan).mesh;
    }

    /** From a gap's transverse variables, by row, to those of the line's mesh under the same overlays. */
    ComplexMatrix projection(Plan plan) {
        return projections.computeIfAbsent(new Cover(plan.grid, plan.overlays, List.of()), key -> {
            Covered gap = gapCover(plan);
            return StripProjection.between(
                    gap.mesh, gap.bridges, lineMesh(plan.overlays, List.of()), this::distantBridge);
        });
    }

    BlockMesh gapMesh(Pattern pattern, Plan plan) {
        return gapMeshes.computeIfAbsent(pattern, key -> {
            Covered covered = gapCover(plan);
            ElementRow lengthwise = mesher.lengthwiseAxis(pattern);
            BlockMesher block = new BlockMesher(covered.mesh).field(pattern.metal(line), lengthwise);
            for (Pattern.Patch patch : pattern.patches(line)) {
                Overlay overlay = patch.overlay();
                List<Element> below = mesher.under(patch.area(), pattern, lengthwise);
                SheetCurrents bridge = Objects.requireNonNull(covered.bridges.get(overlay));
                ElementRow along = sheetMesher.lengthwise(
                        below.get(0).startM(),
                        below.get(below.size() - 1).endM(),
                        below.stream().map(Element::endM).toList(),
                        overlay.thicknessM());
                block.currents(bridge, along);
                if (bridge.isFilled()) {
                    block.dielectric(bridge, along, below, stackup.metal().thicknessM());
                }
            }
            return block.mesh(pattern.lengthM(), lengthwiseRule(plan));
        });
    }

    /** Plates with the same plan share the work across the line. */
    Plan plan(Plate plate, double lengthM) {
        return new Plan(lineGrid, resolvedM(lengthM), Math.min(lineGrid.finestM(), plate.heightM), List.of());
    }

    /** @param covered the line's mesh with this plate over it */
    BlockMesh plateMesh(CoveredMesh covered, Plate plate, double lengthM) {
        return plateMeshes.computeIfAbsent(
                new PlateKey(covered, plate, lengthM),
                key -> new BlockMesher(covered)
                        .currents(sheet(plate), sheetMesher.lengthwise(0, lengthM, List.of(), plate.heightM))
                        .mesh(lengthM, lengthwiseRule(plan(plate, lengthM))));
    }

    /** @param nearestM the least distance between two blocks */
    StrayPath strayPath(double lengthM, double nearestM) {
        return StrayPath.covering(shortestWavePerM, nearestM, lengthM, resolution);
    }

    private Covered gapCover(Plan plan) {
        return gapCovers.computeIfAbsent(new Cover(plan.grid, plan.overlays, List.of()), key -> {
            Map<Overlay, SheetCurrents> bridges = new LinkedHashMap<>();
            plan.overlays.forEach(
                    overlay -> bridges.put(overlay, sheetMesher.bridge(overlay, plan.grid.edgesM(), symmetry)));
            return new Covered(covered(transverseMesh(plan.grid), List.copyOf(bridges.values())), bridges);
        });
    }

    private CoveredMesh covered(TransverseMesh mesh, List<SheetCurrents> sheets) {
        if (sheets.isEmpty()) {
            return new CoveredMesh(mesh);
        }
        if (sheets.stream()
                .anyMatch(sheet -> sheet.heightM() >= stackup.lidHeightM().orElse(Double.MAX_VALUE))) {
            throw new NumericalException(
                    "an overlay is not below the lid", "make it thinner, or raise the lid", "lid.height");
        }
        double widthM = sheets.stream().mapToDouble(SheetCurrents::widthM).reduce(line.widthM(), Math::max);
        double finestM = sheets.stream()
                .mapToDouble(SheetCurrents::heightM)
                .reduce(mesh.grid().finestM(), Math::min);
        return new CoveredMesh(mesh, symmetry, sheets, WavenumberRule.open(headEndPerM(), widthM, finestM));
    }

    private SheetCurrents distantBridge(Overlay overlay) {
        return distantBridges.computeIfAbsent(overlay, sheetMesher::distantBridge);
    }

    private SheetCurrents sheet(Plate plate) {
        return plates.computeIfAbsent(plate, key -> sheetMesher.plate(key.heightM, key.halfWidthM));
    }

    private TransverseMesh transverseMesh(TransverseGrid grid) {
        // Only fingers crowd the current more than the line does.
        boolean recedes = !stackup.metal().isPerfect() && grid.slot() > 1;
        double stepM = recedes ? 1e-3 * Math.min(stackup.metal().thicknessM(), grid.finestM()) : 0;
        return transverseMeshes.computeIfAbsent(grid, key -> newMesh(key, stepM));
    }

    private TransverseMesh newMesh(TransverseGrid grid, double recessionStepM) {
        return new TransverseMesh(
                grid,
                symmetry,
                Region.around(FenceWall.wallM(stackup, line), headEndPerM(), line.widthM(), grid.finestM()),
                recessionStepM);
    }

    /** Rounded up, so that gaps of about one length share a rule. */
    private double resolvedM(double lengthM) {
        double stepM = WavenumberRule.RESOLVED_PHASE_RAD / headEndPerM();
        return stepM * Math.ceil(lengthM / stepM);
    }

    private double headEndPerM() {
        return 2 * shortestWavePerM;
    }
}

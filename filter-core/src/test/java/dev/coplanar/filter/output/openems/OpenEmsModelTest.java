package dev.coplanar.filter.output.openems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Masks;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.spec.FilterSpec;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the script hands to openEMS, without a solve. */
@Tag("openems")
class OpenEmsModelTest {
    private static final String UNBACKED = Masks.BOARD.replaceAll("  (backing|viaFence):.*\n", "");

    /** Builds the model, and asks it as openEMS does. */
    private static final String INSPECTOR = """
            from CSXCAD.CSProperties import PropertyType
            from script import *

            mesh = Mesh(1, solid_by_default())
            csx, _ = model(mesh)

            def conductor(*at_mm):
                found = csx.GetPropertyByCoordPriority(list(at_mm), PropertyType.METAL)
                return found.GetName() if found else "none"

            def permittivity(*at_mm):
                found = csx.GetPropertyByCoordPriority(list(at_mm), PropertyType.MATERIAL)
                return float("%.7g" % np.ravel(found.GetMaterialProperty("epsilon"))[0]) if found else 1

            def named(name):
                return csx.GetPropertiesByName(name)[0]

            """;

    /** Writes two steps, the later under the earlier name, and reads them back. */
    private static final String DUMP = """
            def add(name, data, **attributes):
                dump.create_dataset("FieldData/TD/" + name, data=data).attrs.update(attributes)

            with h5py.File("probe.h5", "w") as dump:
                for name, time_s in ("100000000", 2.0), ("99999999", 1.0):
                    field = np.fromfunction(lambda n, x, y, z: 1000 * time_s + 100 * n + 10 * y + z, (3, 1, 3, 4))
                    add(name, %s)
            times_s, fields = read_probe("probe.h5", argparse.Namespace(y=range(3), z=range(4)))
            print(times_s.tolist(), fields.shape)
            print(*fields[0, 0].astype(int).ravel(), int(fields[1, 1, 1, 2]))
            """;

    @TempDir
    Path folder;

    @BeforeAll
    static void needsOpenEms(@TempDir Path scratch) throws Exception {
        Python.assumeOpenEms(scratch);
    }

    @ParameterizedTest
    @ValueSource(strings = {"pitch: 1 mm", "pitch: 0.73 mm"})
    void theViasAreThoseOfTheMask(String pitch) throws Exception {
        String board = Masks.BOARD.replace("pitch: 1 mm", pitch);

        List<String> posts = inspect(board, """
                for post in named("vias").GetAllPrimitives():
                    print("%.5f %.5f from %.3f to %.3f" % (*post.GetStart(), post.GetStop()[2]))
                """);

        List<String> holes = Masks.of(Masks.spec(board)).vias().stream()
                .filter(via -> via.yNm() > 0)
                .map(via ->
                        String.format(Locale.ROOT, "%.5f %.5f from -0.762 to 0.000", via.xNm() / 1e6, via.yNm() / 1e6))
                .toList();
        assertThat(holes).hasSizeGreaterThan(15);
        assertThat(posts).containsSequence(holes);
    }

    @Test
    void everyViaHoldsNodesOfTheCoarsestMeshAndLeavesAGapToTheNext() throws Exception {
        List<String> rows = inspect(Masks.BOARD, """
                mesh = Mesh(0.4, True)
                csx, _ = model(mesh)
                csx.Update()
                row = [conductor(x, FENCE["row_mm"], -0.3) == "vias" for x in mesh.x]
                print(len(runs(row)), len(via_centres_mm(mesh.x[0], mesh.x[-1])), sep="\\n")
                """);

        assertThat(Integer.parseInt(rows.get(0))).isGreaterThan(30).isEqualTo(Integer.parseInt(rows.get(1)));
    }

    @Test
    void aBoardHasABackingAndMetalOfItsRealThickness() throws Exception {
        assertThat(inspect(Masks.BOARD, """
                wall_mm = mesh.y[mesh.y < STRIP_EDGE_MM][-1]
                for y, z in (0.1, -0.762), (0.1, 0), (0.1, 0.035), (wall_mm, 0.02), (0.475, 0.035), (2, 0.035):
                    print(conductor(8, y, z))
                """)).containsExactly("backing", "faces", "faces", "faces", "none", "faces");
    }

    @Test
    void withoutABackingTheMetalIsASheetOverAir() throws Exception {
        assertThat(inspect(UNBACKED, """
                for z in -0.762, 0, 0.035:
                    print(conductor(8, 0.1, z))
                """)).containsExactly("none", "metal", "none");
    }

    @Test
    void roughnessRaisesTheSurfaceResistanceByHammerstadsFactor() throws Exception {
        // One skin depth of copper at 6 GHz.
        String rough = Masks.BOARD.replace("35 um}", "35 um, roughness: 0.853 um}");

        // A sheet's two sides share its current, so one that stands for a single face needs twice the resistance.
        List<String> factors = inspect(rough, """
                for name in "faces", "backing":
                    print(math.sqrt(58e6 / named(name).GetConductivity()) / 2)
                """);

        assertThat(factors)
                .hasSize(2)
                .allSatisfy(factor -> assertThat(Double.parseDouble(factor)).isCloseTo(1.605, within(0.001)));
    }

    @Test
    void aFilmIsASheetAndCannotBeMadeSolid() throws Exception {
        String script = write(Masks.BOARD.replace("35 um", "2 um")).toString();

        Python.Run asItIs = Python.run(folder, List.of(script, "--mesh-only"));
        Python.Run solid = Python.run(folder, List.of(script, "--mesh-only", "--metal", "solid"));

        assertThat(asItIs.output()).contains("Metal: sheet; a backing and lossless vias");
        assertThat(solid.status()).isNotZero();
        assertThat(solid.output()).contains("needs metal more than 6 skin depths thick");
    }

    @Test
    void aBridgeCoversItsPatchAndComesDownOnTheGroundButNotOnThePlainLine() throws Exception {
        assertThat(inspect(Masks.BRIDGED, """
                side, low, high = nearest(mesh.y, 0.625), nearest(mesh.z, 0.01), nearest(mesh.z, 0.02)
                print("%.6f %.6f %.6f" % (side, low, high))
                for at in (0.5, 0.3, low), (0.5, side, 0.005), (0.5, 0.7, low), (0.39, 0.3, low), (6.05, 0, high):
                    print(conductor(*at))
                for at in (0.5, 0.4, 0.008), (0.5, 0.7, 0.008), (6.05, 0.4, 0.008), (0.5, 0.4, -0.1):
                    print(permittivity(*at))
                csx, _ = model(mesh, plain=True)
                print(conductor(0.5, 0.3, low), permittivity(0.5, 0.4, 0.008))
                """))
                .containsExactly(
                        "0.625000 0.010000 0.020000",
                        "bridge0",
                        "bridge0",
                        "none",
                        "none",
                        "bridge1",
                        "7.3",
                        "1",
                        "1",
                        "9.8",
                        "none 1");
    }

    @Test
    void aPatchFillsTheSlotsOfASheetAndOfSolidMetal() throws Exception {
        assertThat(inspect(Masks.BRIDGED, """
                for solid in False, True:
                    mesh = Mesh(1, solid)
                    csx, _ = model(mesh)
                    z = mesh.z[(mesh.z >= 0) & (mesh.z <= mesh.metal_top_mm + 0.010001)]
                    # Ey lies on the lines, and sees the lower and the upper half of each cell.
                    halves = np.concatenate([z[:-1] + np.diff(z) / 4, z[1:] - np.diff(z) / 4])
                    print("%.5f" % (np.tile(np.diff(z) / 2, 2) @ [permittivity(0.5, 0.4, at) for at in halves]))
                """))
                .as("7.3 times the 15 um from the substrate to the bridge")
                .containsExactly("0.10950", "0.10950");
    }

    @Test
    void onAnyMeshAPatchHoldsItsDielectricAndACoverKeepsItsSize() throws Exception {
        List<String> errors = inspect(Masks.BRIDGED + "tuning: {over: 1, height: 0.3 mm}\n", """
                random = np.random.default_rng(1983)
                patch, plane = OVERLAYS[1], PLANES[0]
                for _ in range(20):
                    # Around the edges of the gap below, and of the line, whose own lines are in the way.
                    half_mm = 0.05 + random.uniform(-0.01, 0.01)
                    patch.update(left_mm=6.05 - half_mm, right_mm=6.05 + half_mm, permittivity=4)
                    plane.update(half_width_mm=random.uniform(0.48, 0.52))
                    mesh = Mesh(random.uniform(0.4, 2), False)
                    csx, _ = model(mesh)
                    x = mesh.x[np.abs(mesh.x - 6.05) < 1]
                    halves = np.concatenate([x[:-1] + np.diff(x) / 4, x[1:] - np.diff(x) / 4])
                    filled_mm = np.tile(np.diff(x) / 2, 2) @ [(permittivity(at, 0.4, 0.015) - 1) / 3 for at in halves]
                    assert abs(filled_mm - 2 * half_mm) < 1e-6, filled_mm
                    for name, axis, edge_mm in ("bridge1", 0, patch["right_mm"]), ("plane0", 1, plane["half_width_mm"]):
                        lines = (mesh.x, mesh.y)[axis]
                        last = np.abs(lines - named(name).GetAllPrimitives()[0].GetStop()[axis]).argmin()
                        cell_mm = lines[last + 1] - lines[last]
                        print((lines[last] + cell_mm / 3 - edge_mm) / mesh.edge_cell_mm)
                """);

        assertThat(errors)
                .hasSize(40)
                .allSatisfy(cells -> assertThat(Double.parseDouble(cells)).isCloseTo(0, within(0.5)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theProbesKeepTheirDistanceFromAnOverhangingOverlay(boolean fenced) throws Exception {
        String board = fenced ? Masks.BOARD : UNBACKED;
        String question = "print(mesh.voltage_probes_mm[0], LENGTH_MM, sep='\\n')";

        List<String> bare = inspect(board, question);
        List<String> overlaid = inspect(board + "overlay: {thickness: 70 um, width: 6.2 mm}\n", question);

        assertThat(Double.parseDouble(overlaid.get(0)) - Double.parseDouble(bare.get(0)))
                .isCloseTo(3, within(1e-6));
        assertThat(overlaid.get(1)).isEqualTo(bare.get(1));
    }

    @Test
    void aPlaneFloatsAboveSolidMetalAndClearOfTheAbsorbers() throws Exception {
        assertThat(inspect(Masks.BOARD + "tuning: {over: 1, height: 15 mm, length: 10 mm, width: 40 mm}\n", """
                top = nearest(mesh.z, 15.035)
                print("%.6f" % top, min(mesh.z[-2] - top, mesh.y[-2] - 20) > 0.999 * AIR_WAVELENGTH_MM / 4)
                for at in (3.9, 19, top), (12.7, 0, top), (3.2, 0, top), (13.4, 0, top), (8, 20.1, top), (8, 19, 14):
                    print(conductor(*at))
                """))
                .containsExactly("15.035000 True", "plane0", "plane0", "none", "none", "none", "none");
    }

    @Test
    void fingersHaveTheirOwnWidthsAndTips() throws Exception {
        String unequal = UNBACKED.replace(
                "overlap: 1 mm", "overlap: 1 mm, innerWidth: 0.3 mm, innerTip: 0.4 mm, outerTip: 0.2 mm");

        assertThat(inspect(unequal, """
                def ends(lines, point):
                    (first, after), *_ = runs([conductor(*point(at)) != "none" for at in lines])
                    reach_mm = mesh.edge_cell_mm / 3
                    return lines[first] - reach_mm, lines[after - 1] + reach_mm

                x, y = mesh.x[mesh.x > 0.1], mesh.y[1:]
                print("inner from x = %.3f" % ends(x, lambda at: (at, 0.05, 0))[0])
                print("outer to x = %.3f" % ends(x, lambda at: (at, 0.35, 0))[1])
                print("inner to y = %.3f" % ends(y, lambda at: (1, at, 0))[1])
                print("outer y = %.3f to %.3f" % ends(y[y > 0.2], lambda at: (1, at, 0)))
                """))
                .containsExactly(
                        "inner from x = 0.400", "outer to x = 1.400", "inner to y = 0.150", "outer y = 0.300 to 0.400");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "field.transpose(0, 3, 2, 1), time=[time_s]",
                "field.transpose(0, 3, 2, 1), time=time_s, d_order='NZYX'",
                "field, time=time_s, d_order='NXYZ'",
                "field, time=[time_s], d_order=np.bytes_('NXYZ')"
            })
    void aDumpIsReadInEitherOrder(String form) throws Exception {
        // Each digit is an index: time, component, y, z.
        assertThat(inspect(Masks.BOARD, DUMP.formatted(form)))
                .containsExactly("[1.0, 2.0] (2, 2, 2, 3)", "1100 1101 1102 1110 1111 1112 2212");
    }

    @ParameterizedTest
    @ValueSource(strings = {"field, time=time_s", "field, time=time_s, d_order='XYZN'"})
    void aDumpInAnotherOrderIsRefused(String form) throws Exception {
        write(Masks.BOARD);

        Python.Run run = Python.run(folder, List.of("-c", "from script import *\n" + DUMP.formatted(form)));

        assertThat(run.status()).isNotZero();
        assertThat(run.output()).contains("shape (3, 1, 3, 4)", "nothing was written");
    }

    private List<String> inspect(String yaml, String question) throws Exception {
        write(yaml);
        Python.Run run = Python.run(folder, List.of("-c", INSPECTOR + question));
        assertThat(run.status()).as(run.output()).isZero();
        return run.output().lines().toList();
    }

    private Path write(String yaml) throws IOException {
        FilterSpec spec = Masks.spec(yaml);
        Mask mask = Masks.of(spec);
        Circuit circuit = new Circuit(
                spec.stackup(), mask.line(), mask.pattern(), spec.covers().planesInPlace());
        return Files.writeString(
                folder.resolve("script.py"),
                OpenEmsScript.render(circuit, spec.sweep(), spec.centerHz(), new Ports(spec.portImpedanceOhm(), 0)));
    }
}

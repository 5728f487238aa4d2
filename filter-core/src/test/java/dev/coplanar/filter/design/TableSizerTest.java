package dev.coplanar.filter.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.support.input.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Invented tables whose answers can be worked out by hand. */
class TableSizerTest {

    /** J = 0.1 and J = 0.4 lie halfway, in ln J, between two rows. */
    private static final String TABLE = """
            fingers,spacing (mm),length (mm),J,phi (deg),l (mm),leftQ,rightQ,overlay
            1,,0.4,0.05,-4,0.2,100,100
            1,,0.1,0.2,-16,0.05,150,150
            3,0.03,0.25,0.2,-20,0.15,100,100
            3,0.03,1,0.8,-60,0.8,300,150
            """;

    /** A wavelength of 12 mm, so that a millimetre is 30 degrees. */
    private static final double WAVENUMBER_PER_M = 2 * Math.PI / 12e-3;

    @TempDir
    Path folder;

    @Test
    void sizesGapsByInterpolationAndStripsByEquation9() throws IOException {
        TableDesign design = size(TABLE, "", 0.4, 0.1, 0.1, 0.4);

        // Lengths are geometric means. The fingers have phi = -40 degrees and l = 0.7 x 0.5 mm; the cuts, -10 degrees.
        FingerGap outer = new FingerGap(3, 0.03e-3, 0.44e-3, Side.LEFT);
        SimpleGap inner = new SimpleGap(0.2e-3);
        assertThat(design.pattern().gaps()).containsExactly(outer, inner, inner, outer.mirrored());
        double firstMm = (180 - (40 + 10) / 2.0) / 30 - 0.15 - 0.1;
        double middleMm = (180 - 10) / 30.0 - 0.1 - 0.1;
        assertThat(design.stripsM().stream().mapToDouble(stripM -> 1e3 * stripM).toArray())
                .containsExactly(new double[] {firstMm, middleMm, firstMm}, within(1e-4));
        // Harmonic means, with the fingers' right side towards the resonator at both ends.
        assertThat(design.gaps().stream().mapToDouble(TableGap::leftQ).toArray())
                .containsExactly(new double[] {150, 120, 120, 120}, within(1e-9));
    }

    @Test
    void takesTheHighestQThatTheProcessCanMake() throws IOException {
        String better = TABLE + "5,%1$s,0.2,0.2,-20,0.1,400,400\n5,%1$s,0.8,0.8,-60,0.4,400,400\n";

        assertThat(size(better.formatted("0.03"), "", 0.4, 0.4).gaps().get(0).gap())
                .isEqualTo(new FingerGap(5, 0.03e-3, 0.34e-3, Side.LEFT));
        assertThat(size(better.formatted("0.01"), "", 0.4, 0.4).gaps().get(0).gap())
                .isEqualTo(new FingerGap(3, 0.03e-3, 0.44e-3, Side.LEFT));
    }

    @Test
    void anOverlaidGapComesOnlyFromOverlaidRows() throws IOException {
        String overlay = "overlay: {thickness: 3 um, width: 20 um, gaps: [1, 4]}";
        String table = TABLE + "1,,0.9,0.05,-4,0.45,50,50,yes\n1,,0.1,0.2,-16,0.05,50,50,yes\n";

        List<TableGap> gaps = size(table, overlay, 0.1, 0.1, 0.1, 0.1).gaps();

        assertThat(gaps).extracting(gap -> gap.gap().lengthM()).containsExactly(0.3e-3, 0.2e-3, 0.2e-3, 0.3e-3);
        assertThat(gaps).extracting(gap -> gap.gap().overlay().isPresent()).containsExactly(true, false, false, true);
        assertThatThrownBy(() -> size(TABLE, overlay, 0.1, 0.1, 0.1, 0.1))
                .hasMessageContaining("gap 1 has an overlay, but gaps.csv holds no such gaps");
    }

    @Test
    void reachesATablesEndsButNotBeyond() throws IOException {
        assertThat(size(TABLE, "", 0.8, 0.05, 0.8).gaps())
                .extracting(gap -> Math.round(1e9 * gap.gap().lengthM()))
                .containsExactly(1_000_000L, 400_000L, 1_000_000L);
        assertThatThrownBy(() -> size(TABLE, "", 0.4, 0.0499, 0.4))
                .hasMessageContaining(
                        "spec.yaml:1: gap 2 needs J = 0.0499, but gaps.csv covers only 0.05 to 0.2 (simple), "
                                + "0.2 to 0.8 (3 fingers 30 um apart); a table is never extrapolated");
    }

    @Test
    void refusesATableThatDoesNotFitTheLine() {
        assertThatThrownBy(() -> size(TABLE.replace("3,0.03,", "9,0.07,"), "", 0.1, 0.1))
                .hasMessageContaining("gaps.csv:4: the row's gap does not fit a strip of 500 um");
        assertThatThrownBy(
                        () -> size(TABLE.replace("overlay", "strip (mm)").replace("150\n", "150,0.6\n"), "", 0.1, 0.1))
                .hasMessageContaining("gaps.csv:3: the row is for another line");
        assertThatThrownBy(() -> size(TABLE.replace("-4,", "-330,"), "", 0.1, 0.1))
                .hasMessageContaining("leave resonator 1 a strip of only 33.3 um");
    }

    @Test
    void theEstimateIsTheTablesAndTheResponseTheSolversWithAWarningWhereTheyDiffer() throws IOException {
        String lossless = TABLE.replaceAll("\\d+,\\d+\n", "1000,1000\n");

        FilterDesign design = Specs.design(spec(lossless, "accuracy: draft\nsweep: {from: 9 GHz, to: 11 GHz}"));

        // Eq. 10 with g = 1.2275, 1.1525, 1.2275 and w = 0.1.
        assertThat(design.budget().orElseThrow().excessLossDb()).isCloseTo(4.343 * 3.6075 / 100, within(1e-4));
        assertThat(design.response().at(10e9).insertionLossDb()).isGreaterThan(0.8);
        assertThat(design.warnings())
                .extracting(Fault::cause)
                .anyMatch(cause -> cause.matches("gap \\d has J = .* by the table, but .* by the solver.*"))
                .anyMatch(cause -> cause.matches("resonator \\d is tuned by the table's phi and l, but lies about .*"))
                .anyMatch(
                        cause -> cause.matches("resonator \\d has Q = 1000 by the table, but 1\\d\\d by the solver.*"));
    }

    private TableDesign size(String table, String keys, Double... strengths) throws IOException {
        FilterSpec spec = spec(table, keys);
        return new TableSizer(spec, spec.gapTable().orElseThrow(), new Line(0.5e-3, 0.2e-3), WAVENUMBER_PER_M)
                .size(List.of(strengths), progress -> {});
    }

    private FilterSpec spec(String table, String keys) throws IOException {
        Files.writeString(folder.resolve("gaps.csv"), table);
        return SpecReader.read(Files.writeString(
                folder.resolve("spec.yaml"), "gapTable: gaps.csv\n" + Specs.THREE_POLES + Specs.ALUMINA + keys));
    }
}

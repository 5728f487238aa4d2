package dev.coplanar.filter.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.analysis.Designer;
import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.output.CurveFiles;
import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.text.Label;
import dev.coplanar.filter.synthesis.Predistortion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CurveTracerTest {

    private static final String FILTER = Specs.THREE_POLES + """
            substrate: {material: alumina, thickness: 25 mil}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.5 mm, slot: 0.2 mm}
            process: {minWidth: 40 um, minSpacing: 40 um}
            sweep: {from: 9.5 GHz, to: 10.5 GHz}
            accuracy: draft
            """;

    private static final GapCurves CURVES = Designer.curves(Specs.read(FILTER), progress -> {});

    @Test
    void sizingFromTheCurvesOwnTableGivesTheSolversGapByGapDesign(@TempDir Path folder) throws IOException {
        Path table = Files.write(
                folder.resolve("curves.csv"),
                CurveFiles.render(Label.of("a"), CURVES).get(OutputNames.CURVES_TABLE));

        FilterDesign fromTable = Specs.design(FILTER + "gapTable: '" + table + "'");
        FilterDesign fromSolver = Specs.design(FILTER + "refine: false");

        Pattern expected = fromSolver.circuit().pattern();
        Pattern actual = fromTable.circuit().pattern();
        for (int index = 0; index < 4; index++) {
            Element gap = expected.gaps().get(index);
            assertThat(actual.gaps().get(index).typeName()).isEqualTo(gap.typeName());
            assertThat(actual.gaps().get(index).lengthM()).isCloseTo(gap.lengthM(), withinPercentage(0.3));
        }
        for (int index = 0; index < 3; index++) {
            assertThat(actual.stripsM().get(index)).isCloseTo(expected.stripsM().get(index), withinPercentage(0.05));
        }
        assertThat(fromTable.budget().orElseThrow().excessLossDb())
                .isCloseTo(fromSolver.budget().orElseThrow().excessLossDb(), withinPercentage(0.5));
        assertThat(fromTable.warnings()).isEmpty();
        assertThat(CURVES.marks())
                .extracting(mark -> mark.sample().orElseThrow().gap())
                .isEqualTo(expected.gaps().subList(0, 2));
    }

    @Test
    void holdsEachTypeThatTheProcessAllows() {
        // Seven fingers would be 37 um wide.
        assertThat(CURVES.curves())
                .extracting(curve -> curve.shape().typeName())
                .containsExactly("simple", "3 fingers 40 um apart", "5 fingers 40 um apart", "3 fingers 50 um apart");
    }

    /** Between two nearly open ends, Q is that of the line: beta / (2 alpha) (Pozar, Microwave Engineering, 6.2). */
    @Test
    void theWeakestGapsConductorQIsTheLines() {
        double alphaPerM = CURVES.figures().conductorDbPerM() * Math.log(10) / 20;

        assertThat(CURVES.curves().get(0).samples().get(0).q(QualityFactor::conductor))
                .isCloseTo(Math.PI / (CURVES.figures().wavelengthM() * alphaPerM), withinPercentage(3));
    }

    @Test
    void marksAPredistortedFiltersOwnInverters() {
        FilterSpec spec =
                Specs.read(FILTER.replace("minWidth: 40", "minWidth: 200").replace("10 %", "10 %, predistort: true")
                        + "givenQ: {gaps: [100, 100, 100, 100]}");

        assertThat(Designer.curves(spec, progress -> {}).marks().get(0).wanted().orElseThrow())
                .isCloseTo(
                        Predistortion.of(spec.ideal().orElseThrow(), 100)
                                .inverters()
                                .get(0),
                        withinPercentage(1e-4));
    }

    @Test
    void longGapsArePlottedWithoutJumpsAndStayOutOfTheTable(@TempDir Path folder) throws IOException {
        String filter = FILTER.replace("minWidth: 40", "minWidth: 140")
                .replace("gold, thickness: 5 um", "perfect")
                .replace("alumina,", "alumina, lossTangent: 0,");
        GapCurves curves = Designer.curves(Specs.read(filter + "gapShapes: lowRadiation"), progress -> {});
        Path table = Files.write(
                folder.resolve("curves.csv"),
                CurveFiles.render(Label.of("a"), curves).get(OutputNames.CURVES_TABLE));

        assertThat(curves.curves())
                .filteredOn(GapCurves.Curve::lowRadiation)
                .isNotEmpty()
                .allSatisfy(curve -> {
                    for (int index = 1; index < curve.samples().size(); index++) {
                        assertThat(curve.samples().get(index).figures().phiRad()
                                        - curve.samples()
                                                .get(index - 1)
                                                .figures()
                                                .phiRad())
                                .isBetween(-Math.PI / 2, Math.PI / 2);
                    }
                });
        assertThat(table).content().contains("# lowRadiation");
        assertThat(Specs.read(filter + "gapTable: '" + table + "'")
                        .gapTable()
                        .orElseThrow()
                        .types())
                .extracting(type -> type.weakest().gap().typeName())
                .containsExactly("simple", "3 fingers 40 um apart");
    }

    @Test
    void anInverterBeyondEveryCurveIsMarkedAndOnlyWarns() {
        GapCurves curves = Designer.curves(Specs.read(FILTER.replace("minWidth: 40", "minWidth: 200")), progress -> {});

        assertThat(curves.marks()).extracting(mark -> mark.sample().isPresent()).containsExactly(false, true);
        assertThat(curves.warnings())
                .extracting(Fault::cause)
                .containsExactly("no gap that can be made reaches the J of gap 1");
        assertThat(CurveFiles.render(Label.of("a"), curves).get(OutputNames.CURVES_PAGE))
                .asString()
                .contains("G1, G4", "0.3577");
    }
}

package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.em.block.Discretization;
import dev.coplanar.filter.em.block.Extras;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.em.limit.ShortestWave;
import dev.coplanar.filter.em.line.ConductorModel;
import dev.coplanar.filter.em.line.CoveredMesh;
import dev.coplanar.filter.em.line.UniformLine;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GalerkinSolverTest {
    private static final FingerGap FINGERS = new FingerGap(5, 40e-6, 0.5e-3, Side.LEFT);

    /** Two coplanar edges have {@code eps0 (1 + er) ln(1 / gap) / pi} per width, plus a constant. */
    @Test
    void aHairlineGapsCapacitanceGrowsAsTheLogarithm() {
        double frequencyHz = 0.1e9;
        GalerkinSolver solver = solver(Stackups.alumina(Stackups.SHEET), Stackups.THIN_FILM, frequencyHz);
        DoubleUnaryOperator farads =
                gapM -> solver.scattering(new SimpleGap(gapM)).s21().abs()
                        / (4 * Math.PI * frequencyHz * solver.impedanceOhm().getReal());
        double vacuumFPerM = 1 / (Vacuum.IMPEDANCE_OHM * Vacuum.LIGHT_M_PER_S);

        assertThat(farads.applyAsDouble(0.5e-6) - farads.applyAsDouble(1e-6))
                .isCloseTo(
                        vacuumFPerM * 10.8 * Stackups.THIN_FILM.stripM() * Math.log(2) / Math.PI, withinPercentage(2));
    }

    /** Curl and gradient terms differ by the square of size over wavelength, which must not drown the smaller. */
    @Test
    void aTinyGapIsTheSameCapacitorAtAnyLowFrequency() {
        Stackup chip = Stackups.of(Metal.perfect(0.2e-6), new Layer(3.9, 0, 0.5e-6), new Layer(11.7, 0, 0.5e-3));
        Element gap = new FingerGap(3, 2e-6, 200e-6, Side.LEFT);
        DoubleUnaryOperator perHz = hz ->
                solver(chip, new Line(20e-6, 12e-6), hz).scattering(gap).s21().abs() / hz;

        assertThat(perHz.applyAsDouble(0.1e9)).isCloseTo(perHz.applyAsDouble(1e9), withinPercentage(0.5));
    }

    @Test
    void splittingALayerChangesNothing() {
        Stackup split = Stackups.of(
                Stackups.SHEET, new Layer(9.8, 0, 0.4e-3), new Layer(9.8, 0, 0.235e-3), new Layer(1, 0, 1e-3));

        assertSame(
                solver(split, Stackups.THIN_FILM, 10e9).scattering(FINGERS),
                solver(Stackups.alumina(Stackups.SHEET), Stackups.THIN_FILM, 10e9)
                        .scattering(FINGERS),
                1e-8);
    }

    /** One mesh over both gaps makes no use of the stray coupling, of its projection or of mirroring. */
    @ParameterizedTest
    @CsvSource({"0.5, LEFT", "0.5, RIGHT", "5.2, LEFT", "5.2, RIGHT"})
    void coupledGapsAgreeWithOneMeshOverBoth(double stripMm, Side second) {
        GalerkinSolver solver =
                new FieldSolver(Stackups.alumina(Stackups.SHEET), Stackups.THIN_FILM, new Resolution(4)).at(10e9);
        Pattern pair = Pattern.of(
                List.of(new FingerGap(3, 60e-6, 0.2e-3, Side.RIGHT), new FingerGap(3, 60e-6, 0.4e-3, second)),
                List.of(stripMm / 1e3));
        TwoPort whole = twoPort(solver.chain(Blocks.of(pair, strip -> true)));

        assertSame(twoPort(solver.chain(pair)), whole, 1e-3);
    }

    @Test
    void gapsCloserThanHalfTheLinesWidthShareAMesh() {
        Pattern close = Pattern.of(List.of(new SimpleGap(1e-4), new SimpleGap(1e-4), FINGERS), List.of(1e-4, 5e-3));

        Chain chain = solver(Stackups.alumina(Stackups.SHEET), Stackups.THIN_FILM, 10e9)
                .chain(close);

        assertThat(chain.ports()).isEqualTo(4);
        assertThat(chain.portM(3)).isCloseTo(close.lengthM(), within(1e-12));
    }

    /** Both come from Wheeler's rule: on the planar mesh with fingers, and on the true cross-section without. */
    @Test
    void recedingThePlanarMeshGivesTheLinesOwnLoss() {
        Stackup stackup = Stackups.alumina(new Metal(4.1e8, 5e-6));
        Discretization meshes = new Discretization(
                stackup, Stackups.THIN_FILM, new Resolution(4), Symmetry.COPLANAR, new ShortestWave(10e9, 700));
        ConductorModel metal = new ConductorModel(stackup, Stackups.THIN_FILM);
        CoveredMesh withFingers = meshes.transverseMesh(meshes.plan(Pattern.of(FINGERS)));

        assertThat(new UniformLine(withFingers, stackup, metal, 10e9)
                        .mode()
                        .wavenumberPerM()
                        .getImaginary())
                .isCloseTo(
                        new UniformLine(meshes.lineMesh(Extras.NONE, List.of()), stackup, metal, 10e9)
                                .mode()
                                .wavenumberPerM()
                                .getImaginary(),
                        withinPercentage(10));
    }

    @Test
    void refusesAGapWithTooManyUnknowns() {
        GalerkinSolver solver =
                new FieldSolver(Stackups.alumina(Stackups.SHEET), Stackups.THIN_FILM, new Resolution(5)).at(10e9);

        assertThatThrownBy(() -> solver.scattering(new FingerGap(25, 2e-6, 2e-3, Side.LEFT)))
                .isInstanceOf(NumericalException.class)
                .hasMessageContaining("unknowns");
    }

    @Property(tries = 12, seed = "1983")
    void anyPairOfGapsIsPassiveMirrorsAndScales(
            @ForAll @DoubleRange(min = 1.5, max = 13) double permittivity,
            @ForAll @DoubleRange(min = 0.05, max = 1) double substrateMm,
            @ForAll @DoubleRange(min = 0.05, max = 0.5) double slotMm,
            @ForAll @DoubleRange(min = 0, max = 1.5) double overlapMm,
            @ForAll @DoubleRange(min = 0.02, max = 1) double gapMm,
            @ForAll @DoubleRange(min = 1, max = 9) double stripMm) {
        BiFunction<Double, Boolean, TwoPort> solved = (unitM, mirrored) -> {
            Pattern pattern = Pattern.of(
                    List.of(new FingerGap(3, 0.05 * unitM, overlapMm * unitM, Side.LEFT), new SimpleGap(gapMm * unitM)),
                    List.of(stripMm * unitM));
            Stackup stackup =
                    Stackups.of(Metal.perfect(0.005 * unitM), new Layer(permittivity, 0, substrateMm * unitM));
            return twoPort(solver(stackup, new Line(0.5 * unitM, slotMm * unitM), 1e7 / unitM)
                    .chain(mirrored ? pattern.mirrored() : pattern));
        };
        TwoPort original = solved.apply(1e-3, false);

        assertThat(original.largestGainDb()).isLessThan(1e-3);
        assertSame(solved.apply(1e-3, true).mirrored(), original, 1e-8);
        assertSame(solved.apply(1.25e-4, false), original, 1e-6);
    }

    private static GalerkinSolver solver(Stackup stackup, Line line, double frequencyHz) {
        return new FieldSolver(stackup, line, Stackups.NORMAL).at(frequencyHz);
    }

    private static TwoPort twoPort(Chain chain) {
        return chain.solve(Ports.OF_THE_LINE).twoPort();
    }

    private static void assertSame(TwoPort actual, TwoPort expected, double tolerance) {
        TwoPort difference = actual.plus(expected, -1);
        assertThat(List.of(difference.s11(), difference.s21(), difference.s22()))
                .allSatisfy(entry -> assertThat(entry.abs()).isLessThan(tolerance));
    }
}

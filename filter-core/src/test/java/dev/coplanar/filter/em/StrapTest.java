package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.block.Blocks;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Housing;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Neck;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.Strap;
import dev.coplanar.filter.model.Superconductor;
import dev.coplanar.filter.model.ViaFence;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Straps and narrow sections in the solver. */
class StrapTest {
    private static final Line LINE = Stackups.THIN_FILM;
    private static final Strap DEEP = new Strap(40e-6, 100e-6, 500e-6);
    private static final Stackup FENCED = new Stackup(
            List.of(new Layer(3.66, 0, 0.762e-3)),
            Metal.perfect(35e-6),
            OptionalDouble.empty(),
            true,
            Optional.of(new ViaFence(0.3e-3, 1e-3, 0.3e-3)));

    static List<Strap> straps() {
        return List.of(DEEP, new Strap(100e-6), new Strap(600e-6), new Strap(40e-6, 400e-6, 200e-6));
    }

    static List<Stackup> stackups() {
        Stackup alumina = Stackups.alumina(Metal.perfect(5e-6));
        return List.of(
                alumina,
                alumina.withCoating(Optional.of(new Layer(3.5, 0, 10e-6))),
                alumina.withHousing(Optional.of(new Housing(3e-3, 1.5e-3, 1e-3))),
                FENCED,
                FENCED.withHousing(Optional.of(new Housing(3e-3, 1.5e-3, 0))));
    }

    /** R = Rs dL / (mu0 dn), from two finer solves of perfect metal (Wheeler, Proc. IRE 30, 1942). */
    @ParameterizedTest
    @MethodSource("straps")
    void itLosesWhatWheelersRuleGives(Strap strap) {
        Metal gold = new Metal(4.1e7, 10e-6);
        double stepM = 1e-7;
        Complex perfect = evenOhm(Metal.perfect(gold.thicknessM()), strap, 0);
        Complex receded = evenOhm(Metal.perfect(gold.thicknessM() - 2 * stepM), strap, stepM);

        assertThat(evenOhm(gold, strap, 0).subtract(perfect).getReal())
                .isCloseTo(
                        receded.subtract(perfect).getImaginary() / stepM * gold.skinDepthM(5e9) / 2,
                        withinPercentage(6));
    }

    /** Where the film is thin and the strap narrower than lambda^2 / t, each square adds mu0 lambda^2 / t. */
    @Test
    void aThinSuperconductorAddsTheKineticInductanceOfItsSquares() {
        Strap strap = new Strap(2e-6, 40e-6, 200e-6);
        double depthM = 300e-9;
        double thicknessM = 20e-9;
        Line line = new Line(100e-6, 50e-6);
        Function<Metal, Double> reactanceOhm = metal -> {
            GalerkinSolver solver = new FieldSolver(Stackups.alumina(metal), line, Stackups.NORMAL).at(1e8);
            return evenOhm(solver, solver.scattering(strap)).getImaginary();
        };
        double squares = (line.slotM() + strap.depthM()) / strap.widthM();

        assertThat(reactanceOhm.apply(Metal.superconducting(Superconductor.of(depthM), thicknessM))
                        - reactanceOhm.apply(Metal.perfect(thicknessM)))
                .isCloseTo(
                        2 * Math.PI * 1e8 * Vacuum.PERMEABILITY_H_PER_M * depthM * depthM / thicknessM * squares,
                        withinPercentage(12));
    }

    /** Two lengths of it differ by a piece of the uniform line of its width, which is solved in another way. */
    @ParameterizedTest
    @CsvSource({"false, 200e-6", "true, 2e-6"})
    void aNarrowSectionHasTheSpeedAndTheLossOfItsOwnLine(boolean superconducts, double widthM) {
        Stackup stackup = superconducts
                ? Stackups.alumina(Metal.superconducting(Superconductor.of(90e-9), 150e-9))
                : FENCED.with(new Metal(5.8e7, 35e-6));
        Line host = superconducts ? new Line(100e-6, 50e-6) : new Line(1.5e-3, 0.2e-3);
        GalerkinSolver solver = new FieldSolver(stackup, host, Stackups.NORMAL).at(2.4e9);
        Complex ownPerM = new FieldSolver(stackup, new Neck(1, widthM).line(host), new Resolution(5))
                .at(2.4e9)
                .wavenumberPerM();
        double lengthM = 0.6 / ownPerM.getReal();

        Complex foundPerM = lengthRad(solver.scattering(new Neck(2 * lengthM, widthM)))
                .subtract(lengthRad(solver.scattering(new Neck(lengthM, widthM))))
                .divide(lengthM);

        assertThat(foundPerM.getReal()).isCloseTo(ownPerM.getReal(), withinPercentage(0.3));
        assertThat(foundPerM.getImaginary())
                .isCloseTo(ownPerM.getImaginary(), within(0.06 * -ownPerM.getImaginary() + 0.003));
    }

    @ParameterizedTest
    @MethodSource("stackups")
    void cutsOfNoDepthLeaveAPlainStrap(Stackup stackup) {
        GalerkinSolver solver = new FieldSolver(stackup, LINE, Stackups.NORMAL).at(8e9);

        assertThat(solver.scattering(new Strap(100e-6, 150e-6, 0.1e-6)).s21().abs())
                .isCloseTo(solver.scattering(new Strap(100e-6)).s21().abs(), withinPercentage(0.3));
    }

    /** By openEMS 0.0.35 at a density of 0.8, with each hole of the mask. */
    @ParameterizedTest
    @CsvSource({
        "1.3, 0.3, 0.25, 0.4, 1.2, 0.5968, 31.5",
        "1.3, 0.3, 0.25, 0.4, 0.4, 0.3387, 51.3",
        "1.5, 0.6, 0.15, 0.15, 2, 0.8262, 25.2",
        "1.3, 0.3, 0.25, 0, 0, 0.1831, 76.3"
    })
    void aFenceThatGoesRoundItsCutsActsAsRealViasDo(
            double stripMm,
            double slotMm,
            double widthMm,
            double spacingMm,
            double depthMm,
            double size,
            double phaseDeg) {
        Complex found = new FieldSolver(
                        FENCED.with(Stackups.SHEET), new Line(stripMm / 1e3, slotMm / 1e3), Stackups.NORMAL)
                .at(8e9)
                .scattering(new Strap(widthMm / 1e3, spacingMm / 1e3, depthMm / 1e3))
                .s21();

        assertThat(found.abs()).isCloseTo(size, withinPercentage(3));
        assertThat(Math.toDegrees(found.getArgument())).isCloseTo(phaseDeg, within(1.0));
    }

    /** The coupling between blocks must give what one mesh over all of them does, which the plain cascade misses. */
    @ParameterizedTest
    @MethodSource("stackups")
    void itCouplesToItsNeighboursAsOnOneMesh(Stackup stackup) {
        GalerkinSolver solver = new FieldSolver(stackup, LINE, Stackups.NORMAL).at(12e9);
        Pattern pattern = Coupling.inARow(
                List.of(
                        Coupling.of(new Strap(60e-6, 150e-6, 300e-6)),
                        Coupling.of(new SimpleGap(200e-6)),
                        new Coupling(Optional.of(new Neck(400e-6, 100e-6)), DEEP, Optional.empty())),
                List.of(900e-6, 900e-6));
        Chain apart = solver.finalChain(pattern, List.of());
        Complex whole = s21(solver.chain(Blocks.of(pattern.withNecksAsElements(), strip -> true)));

        assertThat(s21(apart).subtract(whole).abs())
                .isLessThan(0.015 * whole.abs())
                .isLessThan(0.4 * s21(apart.withCoupling(0)).subtract(whole).abs());
    }

    @Test
    void anyIsPassiveAndLosslessInAHousingAndTheSameAtAnotherScale() {
        Random random = new Random(15);
        for (int trial = 0; trial < 10; trial++) {
            Stackup stackup = stackups().get(trial % stackups().size());
            Strap strap = new Strap(
                    random.nextDouble(20e-6, 300e-6),
                    random.nextDouble(20e-6, 300e-6),
                    random.nextDouble(20e-6, 700e-6));
            Neck neck = new Neck(random.nextDouble(0.1e-3, 2e-3), random.nextDouble(20e-6, 400e-6));
            double frequencyHz = random.nextDouble(1e9, 12e9);
            Pattern piece = new Coupling(Optional.empty(), strap, Optional.of(neck)).piece();

            TwoPort found = new FieldSolver(stackup, LINE, Resolution.ROUGH)
                    .at(frequencyHz)
                    .scattering(piece);

            assertThat(found.largestGainDb()).isLessThan(1e-5);
            assertThat(found.lostPower()).isLessThan(stackup.housing().isPresent() ? 1e-5 : 0.02);
            if (trial % stackups().size() == 0) {
                Circuit twice = new Circuit(stackup, LINE, piece).expanded(2);
                TwoPort scaled = new FieldSolver(
                                Stackups.of(Metal.perfect(10e-6), new Layer(9.8, 0, 1.27e-3)),
                                twice.line(),
                                Resolution.ROUGH)
                        .at(frequencyHz / 2)
                        .scattering(twice.pattern());
                assertThat(scaled.s21().subtract(found.s21()).abs()).isLessThan(1e-6);
            }
        }
    }

    @Test
    void farBelowItsSizeItIsAnInductance() {
        ChainResponse response = new ChainResponse(
                new FieldSolver(Stackups.alumina(Stackups.SHEET), LINE, Resolution.ROUGH)
                        .solve(Pattern.of(DEEP), new Band(1e6, 1e8)),
                Ports.OF_THE_LINE);

        assertThat(response.at(1e6).s21().getImaginary())
                .isCloseTo(response.at(1e8).s21().getImaginary() / 100, withinPercentage(0.5));
        assertThat(response.at(1e6).s11().getReal()).isCloseTo(-1, within(1e-5));
    }

    @Test
    void cutsMustEndWithinAHousing() {
        FieldSolver housed = new FieldSolver(stackups().get(2), LINE, Resolution.ROUGH);

        assertThatThrownBy(() -> housed.at(8e9).scattering(new Strap(40e-6, 100e-6, 1.1e-3)))
                .hasMessageContaining("a strap with its cuts");
    }

    private static Complex s21(Chain chain) {
        return chain.solve(Ports.OF_THE_LINE).twoPort().s21();
    }

    /** cos(theta) is A of a symmetric two-port's chain matrix. */
    private static Complex lengthRad(TwoPort s) {
        return Complex.ONE
                .subtract(s.s11().multiply(s.s11()))
                .add(s.s21().multiply(s.s21()))
                .divide(s.s21().multiply(2))
                .acos();
    }

    /** With its metal moved back, and still seen from the edges that it had. */
    private static Complex evenOhm(Metal metal, Strap strap, double recessionM) {
        Circuit etched = new Circuit(Stackups.alumina(metal), LINE, Pattern.of(strap)).etched(recessionM);
        GalerkinSolver solver = new FieldSolver(etched.stackup(), etched.line(), new Resolution(4)).at(5e9);
        Complex lineOhmPerM =
                solver.impedanceOhm().multiply(solver.wavenumberPerM()).multiply(Complex.I);
        return evenOhm(solver, solver.scattering(etched.pattern()))
                .add(lineOhmPerM.multiply((strap.lengthM() - etched.pattern().lengthM()) / 2));
    }

    private static Complex evenOhm(GalerkinSolver solver, TwoPort s) {
        Complex reflection = s.s11().add(s.s21());
        return solver.impedanceOhm().multiply(Complex.ONE.add(reflection)).divide(Complex.ONE.subtract(reflection));
    }
}

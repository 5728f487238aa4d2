package dev.coplanar.filter.em;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.em.kernel.SurfaceWave;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.FingerGap;
import dev.coplanar.filter.model.Housing;
import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Overlay;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.model.SimpleGap;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HousingTest {
    private static final Line LINE = Stackups.THIN_FILM;
    private static final FingerGap FINGERS = new FingerGap(3, 50e-6, 0.4e-3, Side.LEFT);

    private static Stackup housed(Metal metal, double widthM, double aboveM, double belowM) {
        return Stackups.alumina(metal).withHousing(Optional.of(new Housing(widthM, aboveM, belowM)));
    }

    /**
     * LSM10 of a channel with a slab on one broad wall: (k1 / e) tan(k1 h) = a tanh(a d) (Harrington 1961, section
     * 4-6).
     */
    @ParameterizedTest
    @CsvSource({"2.4, 0.3", "5, 0.05", "1.6, 2"})
    void theCutOffSolvesTheTransverseResonance(double widthMm, double belowMm) {
        double vacuumPerM = Vacuum.wavenumberPerM(
                SurfaceWave.channelCutOffHz(housed(Stackups.SHEET, widthMm / 1e3, 1e-3, belowMm / 1e3)));
        double acrossPerM = Math.PI / (widthMm / 1e3);
        double slabPerM = Math.sqrt(9.8 * vacuumPerM * vacuumPerM - acrossPerM * acrossPerM);
        double airPerM = Math.sqrt(acrossPerM * acrossPerM - vacuumPerM * vacuumPerM);

        assertThat(slabPerM * 0.635e-3).isLessThan(Math.PI / 2);
        assertThat(slabPerM / 9.8 * Math.tan(slabPerM * 0.635e-3))
                .isCloseTo(airPerM * Math.tanh(airPerM * belowMm / 1e3), withinPercentage(1e-4));
    }

    @Test
    void aFullChannelIsCutOffAtHalfAWaveAndTheWidestReachesWhatWasAsked() {
        Stackup full = housed(Stackups.SHEET, 3e-3, 1e-3, 0);
        Stackup suspended = housed(Stackups.SHEET, 5e-3, 1e-3, 0.3e-3);

        assertThat(SurfaceWave.channelCutOffHz(full))
                .isCloseTo(Vacuum.LIGHT_M_PER_S / (6e-3 * Math.sqrt(9.8)), withinPercentage(1e-4));
        assertThat(SurfaceWave.channelClearHz(
                        housed(Stackups.SHEET, SurfaceWave.widestChannelM(suspended, 40e9), 1e-3, 0.3e-3)))
                .isCloseTo(40e9, withinPercentage(1e-4));
    }

    /**
     * Between two planes, by conformal mapping: C = 2 (1 + e) K(k) / K(k'), with k = tanh(pi a / 2 h) / tanh(pi b / 2
     * h).
     */
    @Test
    void aWideLowHousingHasTheImpedanceOfTheClosedForm() {
        double modulus = Math.tanh(Math.PI * LINE.stripM() / (4 * 0.635e-3))
                / Math.tanh(Math.PI * LINE.widthM() / (4 * 0.635e-3));

        assertThat(new FieldSolver(housed(Stackups.SHEET, 8e-3, 0.635e-3, 0), LINE, Stackups.NORMAL)
                        .at(1e8)
                        .impedanceOhm()
                        .getReal())
                .isCloseTo(
                        Vacuum.IMPEDANCE_OHM / (4 * Stackups.ellipticRatio(modulus) * Math.sqrt(5.4)),
                        withinPercentage(0.1));
    }

    @Test
    void belowTheCutOffNothingIsLostWhateverStandsInTheChannel() {
        Random random = new Random(1983);
        for (int draw = 0; draw < 4; draw++) {
            Stackup stackup = housed(
                    Stackups.SHEET,
                    random.nextDouble(1.6e-3, 3e-3),
                    random.nextDouble(0.4e-3, 2e-3),
                    draw % 2 * random.nextDouble(1e-3));
            Element bridged = FINGERS.under(Optional.of(new Overlay(30e-6, draw < 2 ? 1 : 4, 0, 0.2e-3)));
            Pattern pattern =
                    Pattern.of(List.of(bridged, new SimpleGap(0.1e-3)), List.of(random.nextDouble(3e-3, 6e-3)));
            double frequencyHz = random.nextDouble(0.3, 0.9) * SurfaceWave.channelCutOffHz(stackup);

            TwoPort whole = new FieldSolver(stackup, LINE, Resolution.ROUGH)
                    .at(frequencyHz)
                    .chain(pattern)
                    .solve(Ports.OF_THE_LINE)
                    .twoPort();

            assertThat(Math.pow(whole.s11().abs(), 2) + Math.pow(whole.s21().abs(), 2))
                    .isCloseTo(1, within(1e-4));
        }
    }

    @Test
    void aFloorOnTheSubstrateIsABackingAndFarWallsAreNone() {
        Stackup backed = new Stackup(
                Stackups.alumina(Stackups.GOLD).layers(),
                Stackups.GOLD,
                OptionalDouble.empty(),
                true,
                Optional.empty(),
                Optional.empty(),
                Optional.of(new Housing(3e-3, 1e-3, 5e-3)));
        Function<Stackup, TwoPort> gap = stackup ->
                new FieldSolver(stackup, LINE, Stackups.NORMAL).at(2e9).scattering(FINGERS);

        assertThat(gap.apply(housed(Stackups.GOLD, 3e-3, 1e-3, 0))).isEqualTo(gap.apply(backed));
        assertThat(gap.apply(housed(Stackups.GOLD, 30e-3, 20e-3, 20e-3))
                        .s21()
                        .subtract(gap.apply(Stackups.alumina(Stackups.GOLD)).s21())
                        .abs())
                .isLessThan(3e-4);
    }

    /** Statically a uniaxial layer is an isotropic one of sqrt(et ez), sqrt(et / ez) times as thick. */
    @Test
    void aUniaxialLayerIsAStretchedIsotropicOne() {
        Function<Layer, GalerkinSolver> solver =
                layer -> new FieldSolver(Stackups.of(Stackups.SHEET, layer), LINE, Stackups.NORMAL).at(1e8);
        GalerkinSolver uniaxial = solver.apply(new Layer(4, 0, 0.2e-3).withAnisotropy(2.25));
        GalerkinSolver stretched = solver.apply(new Layer(6, 0, 0.3e-3));

        assertThat(uniaxial.wavenumberPerM().getReal())
                .isCloseTo(stretched.wavenumberPerM().getReal(), withinPercentage(0.005));
        assertThat(uniaxial.scattering(FINGERS).s21().abs())
                .isCloseTo(stretched.scattering(FINGERS).s21().abs(), withinPercentage(0.1));
    }
}

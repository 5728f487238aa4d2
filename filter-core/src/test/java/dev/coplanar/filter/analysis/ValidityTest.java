package dev.coplanar.filter.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidityTest {
    private static final String QUICK = "refine: false\naccuracy: draft\n" + Specs.THREE_POLES + Specs.ALUMINA;

    private static final String DRAWN = """
            substrate: {material: alumina, thickness: 10 mil}
            metal: {material: gold, thickness: 5 um}
            line: {strip: 0.5 mm, slot: 0.2 mm}
            geometry: {gaps: [{type: interdigital, fingers: 3, spacing: 50 um, overlap: 0.1 mm}]}
            sweep: {from: 9 GHz, to: 10 GHz}
            accuracy: draft
            """;

    @Test
    void aSoundSpecGetsNoWarning() {
        assertThat(Specs.design(QUICK).warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "10 %     | 21 %   | 3 | holds only below 20 %",
                "25 mil   | 2.2 mm | 4 | surface wave from 9.84 GHz",
                "25 mil   | 3 mm   | 4 | leaks into the substrate from about 11 GHz",
                "5 um     | 1 um   | 5 | 1.27 skin depths",
                "50 ohm, strip: 0.5 mm | 50 ohm, strip: 3.2 mm | 6 | wavelengths wide",
                "25 mil | 25 mil, backing: metal | 4 | parallel-plate wave",
                "25 mil | 25 mil, backing: metal, viaFence: {offset: 0.2 mm, pitch: 1.5 mm, drill: 0.2 mm} | 4 | too sparse from 7.98 GHz",
                "25 mil | 25 mil, backing: metal, viaFence: {offset: 2 mm, pitch: 0.6 mm, drill: 0.2 mm} | 4 | so far out",
                "process: | #      | 1 | the spec has no process"
            })
    void warnsOutsideAModelsRange(String sound, String doubtful, int line, String cause) {
        assertThat(Specs.design(QUICK.replace(sound, doubtful)).warnings()).anySatisfy(warning -> {
            assertThat(warning.cause()).contains(cause);
            assertThat(warning.line()).isEqualTo(line);
        });
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "thickness: 5 um | thickness: 2 mm | 2 | too thick for its model from 7.49 GHz",
                "overlap: 0.1 mm | overlap: 0.1 mm, innerWidth: 1 um | 4 | skin depths wide"
            })
    void warnsOfMetalOutsideItsModel(String sound, String doubtful, int line, String cause) {
        assertThat(Specs.design(DRAWN.replace(sound, doubtful)).warnings()).anySatisfy(warning -> {
            assertThat(warning.cause()).contains(cause);
            assertThat(warning.line()).isEqualTo(line);
        });
    }

    @Test
    void refusesASweepWhosePointsCouldNotBeToldApart() {
        assertThatThrownBy(() -> Specs.design(DRAWN.replace("from: 9 GHz", "from: 9.999999999 GHz")))
                .hasMessageContaining(":5: the sweep's points are less than 1e-11 of their frequency apart");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.01, Double.NaN})
    void aResponseThatIsNotPassiveIsRefused(double transmission) {
        TwoPort block = new TwoPort(Complex.ZERO, new Complex(transmission), Complex.ZERO);
        Chain chain = new Chain(new ComplexMatrix(2, 2), new double[2], Complex.ONE, new Complex(50))
                .withBlocks(List.of(block));
        ChainResponse response =
                new ChainResponse(ChainModel.fit(new Band(1e9, 2e9), hz -> chain, 1), Ports.OF_THE_LINE);

        assertThatThrownBy(() -> Validity.of(SolvedLine.of(Specs.read(QUICK)), warning -> {})
                        .checkResponse(response))
                .isInstanceOf(NumericalException.class)
                .hasMessageContaining("not passive");
    }

    @Test
    void gainIsRefusedWithWhatIsDoubtedOfTheLine() {
        assertThatThrownBy(() -> Specs.design("""
                substrate:
                  permittivity: 2.524
                  lossTangent: 0
                  thickness: 54.26 um
                  backing: metal
                  viaFence: {offset: 20.61 um, drill: 20.61 um, pitch: 14.92 mm}
                metal: {material: gold, thickness: 0.5 um}
                lid: {height: 91.14 um}
                line: {strip: 41.22 um, slot: 10.96 um}
                geometry:
                  gaps: [{type: simple, length: 3.4 um}, {type: simple, length: 8 um}, {type: simple, length: 35 um}]
                  strips: [4.185 mm, 4.121 mm]
                sweep: {from: 15.79 GHz, to: 30.73 GHz}
                accuracy: draft
                """))
                .hasMessageContainingAll(":1: the solve is not passive", ":6: the via fence is too sparse");
    }

    @Test
    void anUnfencedBackingGivesAPassiveResponseWithAStatedError() {
        Response response = Specs.design("""
        substrate: {permittivity: 3.66, lossTangent: 0, thickness: 0.5 mm, backing: metal}
        metal: {material: perfect}
        line: {strip: 1 mm, slot: 0.5 mm}
        geometry: {gaps: [{type: simple, length: 2 mm}]}
        sweep: {from: 18 GHz, to: 22 GHz}
        """).response();

        assertThat(response.at(20e9).largestGainDb()).isLessThan(1e-9);
        assertThat(response.portErrorDb(20e9))
                .isBetween(((ChainResponse) response).solvedAt(20e9).largestGainDb(), 1.0);
    }
}

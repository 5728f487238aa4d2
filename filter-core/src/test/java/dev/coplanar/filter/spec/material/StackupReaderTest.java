package dev.coplanar.filter.spec.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.coplanar.filter.model.Layer;
import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.model.ViaFence;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.file.SpecFixture;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StackupReaderTest extends SpecFixture {

    @Test
    void aBoardKeepsItsBackingFenceAndRoughness() {
        Stackup board = designed("substrate: {permittivity: 3.5, lossTangent: 0, thickness: 30 mil, backing: Metal,"
                        + " viaFence: {offset: 0.2 mm, pitch: 0.8 mm, drill: 0.3 mm}}"
                        + " + metal: {material: copper, thickness: 18 um, roughness: 0.4 um}")
                .stackup();

        assertThat(board)
                .isEqualTo(new Stackup(
                        List.of(new Layer(3.5, 0, 0.762e-3)),
                        new Metal(5.8e7, 18e-6, 0.4e-6),
                        OptionalDouble.empty(),
                        true,
                        Optional.of(new ViaFence(0.2e-3, 0.8e-3, 0.3e-3))));
    }

    @ParameterizedTest
    @CsvSource({"1 oz, 35e-6", "0.5oz, 17.5e-6", "2 OZ, 70e-6"})
    void copperMayBeGivenByWeight(String weight, double thicknessM) {
        assertThat(designed("metal: {material: copper, thickness: " + weight + "}")
                        .stackup()
                        .metal()
                        .thicknessM())
                .isEqualTo(thicknessM);
    }

    @Test
    void figuresGivenAtOneFrequencyFallCausallyAboveIt() {
        Layer layer = layer("permittivity: 4.4, lossTangent: 0.02, frequency: 1 GHz");

        assertThat(layer.at(1e9).permittivity()).isCloseTo(4.4, within(1e-12));
        // Kramers and Kronig: a constant loss costs (2 / pi) ln 10 of itself in each decade.
        assertThat(4.4 - layer.at(10e9).permittivity())
                .isCloseTo(2 / Math.PI * Math.log(10) * 4.4 * 0.02, withinPercentage(0.5));
    }

    @Test
    void figuresGivenWithNoFrequencyAreConstant() {
        assertThat(layer("permittivity: 4.4, lossTangent: 0.02").at(50e9)).isEqualTo(new Layer(4.4, 0.02, 1e-3));
    }

    @Test
    void aLaminateHasItsDataSheetsFiguresAtTheDataSheetsFrequency() {
        FilterSpec spec = read(changed(DESIGNED, "substrate: {material: RO4350B, thickness: 1 mm}")
                .replace("10 GHz", "2 GHz"));
        Layer layer = spec.stackup().layers().get(0);

        assertThat(layer.at(10e9).permittivity()).isCloseTo(3.66, within(1e-9));
        assertThat(layer.at(10e9).lossTangent()).isCloseTo(0.0037, within(1e-9));
        assertThat(layer.at(2e9).permittivity()).isBetween(3.67, 3.68);
    }

    @Test
    void aPermittivityBesideALaminateHoldsAtTheCentre() {
        FilterSpec spec = read(changed(DESIGNED, "substrate: {material: RO4350B, permittivity: 3.8, thickness: 1 mm}")
                .replace("10 GHz", "2 GHz"));

        assertThat(spec.stackup().at(2e9).layers().get(0).permittivity()).isCloseTo(3.8, within(1e-9));
    }

    private Layer layer(String keys) {
        return designed("substrate: {" + keys + ", thickness: 1 mm}")
                .stackup()
                .layers()
                .get(0);
    }
}

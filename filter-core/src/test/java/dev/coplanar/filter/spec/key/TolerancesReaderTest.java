package dev.coplanar.filter.spec.key;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Tolerances;
import dev.coplanar.filter.spec.Tolerances.Cause;
import dev.coplanar.filter.spec.Tolerances.Distribution;
import dev.coplanar.filter.spec.Tolerances.Tolerance;
import dev.coplanar.filter.spec.file.SpecFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TolerancesReaderTest extends SpecFixture {
    private static final String LAYERS =
            "substrate: {layers: [{material: SiO2, thickness: 1 um}," + " {material: silicon, thickness: 0.5 mm}]}";

    @Test
    void aSpecWithNeitherKeyHasNone() {
        assertThat(designed("limits: {returnLoss: 12 dB}").tolerances()).isEmpty();
    }

    @Test
    void eachIsAbsoluteOrInPerCent() {
        Tolerances read = tolerances("tolerances: {permittivity: ±0.2, substrateThickness: +/- 1 mil,"
                + " metalThickness: 15 %, etch: 0, distribution: uniform, samples: 200, seed: 7}");

        assertThat(read.each())
                .containsExactly(
                        new Tolerance(Cause.PERMITTIVITY, 0.2, false, "the spec"),
                        new Tolerance(Cause.SUBSTRATE_THICKNESS, 25.4e-6, false, "the spec"),
                        new Tolerance(Cause.METAL_THICKNESS, 0.15, true, "the spec"),
                        new Tolerance(Cause.ETCH, 0, true, "the spec"));
        assertThat(read).isEqualTo(new Tolerances(read.each(), Distribution.UNIFORM, 200, 7));
    }

    @Test
    void aLimitOnTheYieldBringsInTheDefaultsOfMaterialAndProcess() {
        FilterSpec spec = designed("limits: {returnLoss: 12 dB, yield: 90 %} + process: standard board"
                + " + substrate: {material: fr-4, thickness: 1 mm}");
        Tolerances read = spec.tolerances().orElseThrow();

        assertThat(spec.limits().leastYield()).hasValue(0.9);
        assertThat(read).isEqualTo(new Tolerances(read.each(), Distribution.NORMAL, 1000, 1));
        assertThat(read.of(Cause.PERMITTIVITY))
                .isEqualTo(new Tolerance(Cause.PERMITTIVITY, 0.05, true, "assumed for FR-4"));
        assertThat(read.of(Cause.METAL_THICKNESS).size()).isEqualTo(0.2);
        assertThat(read.of(Cause.ETCH).around(1)).isCloseTo(15e-6, within(1e-12));
    }

    @Test
    void withNoProcessTheEtchIsAShareOfTheFinestFeature() {
        assertThat(tolerances("tolerances: {}").of(Cause.ETCH))
                .isEqualTo(new Tolerance(Cause.ETCH, 0.05, true, "assumed"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {material: RO4350B, thickness: 4 mil}                                     | 0.175
            {material: RO4350B, thickness: 0.168 mm}                                  | 0.1058
            {material: RO4350B, thickness: 10 mil}                                    | 0.1
            {material: RO4350B, thickness: 13.3 mil}                                  | 0.1128
            {material: RO4350B, thickness: 30 mil}                                    | 0.07
            {material: RO4350B, thickness: 1 mil}                                     | 0.25
            {material: RO4003C, permittivity: 3.5, lossTangent: 0, thickness: 8 mil}  | 0.125
            {material: RO3003, thickness: 0.13 mm}                                    | 0.0977
            {material: RO3010, thickness: 10 mil}                                     | 0.07
            {material: RT/duroid 5880, thickness: 5 mil}                              | 0.1
            {material: FR-4, thickness: 0.4 mm}                                       | 0.25
            {material: FR-4, thickness: 1.6 mm}                                       | 0.1
            {material: alumina, thickness: 5 mil}                                     | 0.05
            {layers: [{material: FR-4, thickness: 0.1 mm}, {material: FR-4, thickness: 1.5 mm}]}  | 0.1
            {layers: [{material: RO4350B, thickness: 4 mil}, {material: FR-4, thickness: 1.5 mm}]} | 0.175
            """)
    void aThinLaminateHoldsItsThicknessLessWell(String substrate, double share) {
        assertThat(tolerances("tolerances: {} + substrate: " + substrate)
                        .of(Cause.SUBSTRATE_THICKNESS)
                        .around(1))
                .isCloseTo(share, within(1e-4));
    }

    @Test
    void layersTakeTheLoosestDefault() {
        assertThat(tolerances("tolerances: {} + " + LAYERS).of(Cause.PERMITTIVITY))
                .isEqualTo(new Tolerance(Cause.PERMITTIVITY, 0.03, true, "assumed for silicon dioxide"));
        assertThat(tolerances("tolerances: {} + " + LAYERS.replace("material: SiO2", "permittivity: 3, lossTangent: 0"))
                        .of(Cause.PERMITTIVITY)
                        .origin())
                .isEqualTo("assumed for an unlisted dielectric");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tolerances: {etch: 2}                          | has no unit
            tolerances: {etch: -2 um}                      | is negative
            tolerances: {permittivity: 9.8}                | is more than half of the value itself
            tolerances: {permittivity: 2 um}               | is a length, not a percentage
            tolerances: {substrateThickness: 25 mil}       | is more than half of the value itself
            tolerances: {metalThickness: 1 um} + metal: {material: perfect} | is more than half of the value itself
            tolerances: {samples: 5}                       | from 20 to 100000
            tolerances: {distribution: gauss}              | normal, uniform
            tolerances: {ecth: 2 um}                       | did you mean `etch`?
            limits: {returnLoss: 12 dB, yield: 0.9}        | has no unit
            limits: {returnLoss: 12 dB, yield: 101 %}      | is out of range
            limits: {yield: 90 %}                          | and there are none
            """)
    void aSlipIsRefusedAtItsLine(String change, String words) {
        assertOneFault(changed(DESIGNED, change), 1, words);
    }

    @Test
    void anAbsolutePermittivityCannotHoldForSeveralLayers() {
        assertOneFault(changed(DESIGNED, "tolerances: {permittivity: 0.1} + " + LAYERS), 1, "give it in %");
    }

    private Tolerances tolerances(String changes) {
        return designed(changes).tolerances().orElseThrow();
    }
}

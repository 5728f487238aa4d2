package dev.coplanar.filter.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.spec.file.SpecReader;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Structures whose figures were computed by other programs, each held to the tolerance that came with it. */
class ReferenceCasesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "gap-paper-simple-1",
                "gap-paper-simple-3",
                "gap-paper-simple-10",
                "gap-paper-fingers-2",
                "gap-paper-fingers-13",
                "gap-alumina-simple",
                "gap-alumina-fingers",
                "resonator-paper",
                "resonator-paper-lid",
                "filter-paper-wide",
                "filter-paper-narrow",
                "line-paper",
                "line-alumina",
                "line-laminate",
                "line-laminate-backed",
                "line-laminate-fenced",
                "line-wide-slot-backed",
                "line-oxide-on-silicon",
                "line-uniaxial-fenced",
                "line-coated-fenced",
                "resonator-uniaxial",
                "resonator-paper-housed",
                "resonator-alumina-housed",
                "gap-alumina-strap",
                "gap-alumina-strap-deep",
                "gap-paper-strap-deep",
                "filter-alumina-straps",
                "filter-laminate-stepped",
                "resonator-alumina-stepped"
            })
    void agrees(String name) throws IOException {
        JsonNode expected = new ObjectMapper()
                .readTree(Specs.reference("expected.json").toFile())
                .get(name);
        ReferenceFigures figures =
                new ReferenceFigures(Specs.design(SpecReader.read(Specs.reference("specs/" + name + ".yaml"))));

        assertThat(expected.properties()).isNotEmpty().allSatisfy(entry -> {
            double reference = entry.getValue().asDouble();
            assertThat(figures.value(entry.getKey()))
                    .as(entry.getKey())
                    .isCloseTo(reference, within(figures.tolerance(entry.getKey(), reference)));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"resonator-paper-housed", "resonator-alumina-housed"})
    void nothingRadiatesInAHousing(String name) {
        FilterDesign design = Specs.design(SpecReader.read(Specs.reference("specs/" + name + ".yaml")));

        assertThat(new ReferenceFigures(design).value("lossDb")).isLessThan(1e-4);
        assertThat(design.warnings()).isEmpty();
    }

    /** The reference's own figures are from a coarse mesh. */
    @Test
    void stepsRejectBothHarmonics() throws IOException {
        String yaml = Files.readString(Specs.reference("specs/filter-laminate-stepped.yaml"));
        Response response = Specs.design(yaml.replace("2.7664 GHz", "7.4 GHz")).response();

        assertThat(response.at(4.88e9).insertionLossDb()).isCloseTo(36, within(2.0));
        assertThat(response.at(7.32e9).insertionLossDb()).isCloseTo(33, within(2.0));
    }
}

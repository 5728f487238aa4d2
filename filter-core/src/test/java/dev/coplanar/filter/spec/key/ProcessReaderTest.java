package dev.coplanar.filter.spec.key;

import static org.assertj.core.api.Assertions.assertThat;

import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.spec.file.SpecFixture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessReaderTest extends SpecFixture {
    @ParameterizedTest
    @ValueSource(strings = {"standard board", "Standard-Board", "standardBoard", "{preset: STANDARD_BOARD}"})
    void aPresetsNameIsForgiving(String process) {
        assertThat(designed("process: " + process).process())
                .contains(new ProcessRules(200e-6, 150e-6, 300e-6, 200e-6, 300e-6));
    }

    @Test
    void keysBesideAPresetWin() {
        assertThat(designed("process: {preset: mmic, minSpacing: 2 um, minDrill: 30 um}")
                        .process())
                .contains(new ProcessRules(5e-6, 2e-6, 30e-6, 15e-6, 30e-6));
    }

    @Test
    void holesFollowTheOtherRulesUnlessTheyHaveTheirOwn() {
        assertThat(designed("process: {minWidth: 40 um, minSpacing: 30 um}").process())
                .contains(new ProcessRules(40e-6, 30e-6, 30e-6, 40e-6, 40e-6));
    }
}

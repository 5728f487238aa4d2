package dev.coplanar.filter.design.refinement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class AitkenRelaxationTest {
    @Test
    void correctionsThatOvershootInProportionLandInTwoSteps() {
        AitkenRelaxation relaxation = new AitkenRelaxation();
        double position = 1;

        for (int step = 0; step < 2; step++) {
            position += relaxation.damped(new double[] {-1.6 * position})[0];
        }

        assertThat(position).isCloseTo(0, within(1e-12));
    }
}

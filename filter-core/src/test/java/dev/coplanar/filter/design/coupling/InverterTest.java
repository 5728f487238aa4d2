package dev.coplanar.filter.design.coupling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.coplanar.filter.network.TwoPort;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;

class InverterTest {
    /** Williams and Schwarz (1983), eq. 7 and 8, on the pi circuit that they are written for. */
    @Property(tries = 50, seed = "1983")
    void matchesThePapersPiCircuit(
            @ForAll @DoubleRange(min = 0.01, max = 0.9) double series,
            @ForAll @DoubleRange(min = 0, max = 0.3) double shunt) {
        Complex even = reflection(shunt);
        Complex odd = reflection(shunt + 2 * series);
        Complex s11 = even.add(odd).divide(2);
        double phiRad = -Math.atan(2 * series + shunt) - Math.atan(shunt);

        Inverter inverter = Inverter.of(new TwoPort(s11, even.subtract(odd).divide(2), s11));

        assertThat(inverter.phiRad(0, 100)).isCloseTo(phiRad, within(1e-12));
        assertThat(inverter.strength()).isCloseTo(Math.abs(Math.tan(phiRad / 2 + Math.atan(shunt))), within(1e-12));
    }

    @Test
    void lineAddedOnOneSideMovesTheCentreLineAndLeavesPhi() {
        double wavenumberPerM = 400;
        Inverter lengthened = new Inverter(0.3, -0.6 - 2 * wavenumberPerM * 1e-3, -0.6);

        assertThat(lengthened.centerLineM(1e-3, wavenumberPerM)).isCloseTo(1e-3, within(1e-15));
        assertThat(lengthened.phiRad(1e-3, wavenumberPerM)).isCloseTo(-0.6, within(1e-12));
    }

    private static Complex reflection(double susceptance) {
        return new Complex(1, -susceptance).divide(new Complex(1, susceptance));
    }
}

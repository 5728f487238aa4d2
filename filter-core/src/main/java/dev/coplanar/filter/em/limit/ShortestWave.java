package dev.coplanar.filter.em.limit;

import dev.coplanar.filter.support.numerics.Printed;

/**
 * The slowest wave at the top of a band: in the densest layer, or on the line if its metal's resistance slows it more.
 *
 * @param perM the largest wavenumber at which a kernel may be singular
 */
public record ShortestWave(double frequencyHz, double perM) {
    /** The direction is "long" or "wide". */
    public void requireAtMost(int mostWavelengths, Component component, double sizeM, String direction) {
        double wavelengths = sizeM * perM / (2 * Math.PI);
        if (wavelengths > mostWavelengths) {
            throw component.refusal(
                    "is " + Printed.length(sizeM) + " " + direction + ", which at " + Printed.frequency(frequencyHz)
                            + " is " + Printed.number(wavelengths) + " wavelengths"
                            + SolverLimits.atMost(mostWavelengths),
                    "check the units, end the sweep and the stopbands lower");
        }
    }
}

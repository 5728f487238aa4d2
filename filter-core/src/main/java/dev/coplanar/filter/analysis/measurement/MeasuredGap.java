package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.trace.Evidence;
import dev.coplanar.filter.analysis.trace.Fillers;
import dev.coplanar.filter.analysis.trace.Reading;
import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.analysis.trace.Window;
import dev.coplanar.filter.design.coupling.Inverter;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/**
 * One gap or strap as an inverter (Williams and Schwarz 1983, eq. 7 and 8), measured between its two edges.
 *
 * @param inverter J over the line's admittance, or a strap's K over its impedance
 * @param lengthM between the reference planes; zero if it is not known
 * @param centerLineRad l as an electrical length: from port 1 to the plane at which S11 and S22 have one phase
 * @param centerLineM l; not a number if the line's wavelength is not known
 */
public record MeasuredGap(
        Reading reading,
        double frequencyHz,
        double lengthM,
        boolean isStrap,
        double inverter,
        double phiRad,
        double centerLineRad,
        double centerLineM)
        implements Measurement {
    /** A gap's parameters are straight lines over this share of the frequency, to either side. */
    private static final double SMOOTHED = 0.02;

    private static final double WIDEST_STEP = 0.25;
    private static final double LARGEST_SCATTER = 0.05;
    private static final double STRONGEST = 0.8;
    private static final double LEAST_POWER = 0.7;
    private static final double MOST_POWER = 1.05;

    private static final String ALL_FOUR = "measure all four parameters of a gap";

    /** A gap only delays. Within this, a lead is noise. */
    private static final double LARGEST_LEAD_RAD = 0.05;

    /** What is not known to be a strap is read as one if only a short has its phases. */
    static MeasuredGap of(
            Reading reading,
            double frequencyHz,
            OptionalDouble lengthM,
            OptionalDouble permittivity,
            boolean isStrap,
            Doubts doubts) {
        refuseUnlessMeasuredAt(reading, frequencyHz);
        TwoPort s = new TwoPort(
                smoothed(reading.trace(), frequencyHz, TwoPort::s11),
                smoothed(reading.trace(), frequencyHz, TwoPort::s21),
                smoothed(reading.trace(), frequencyHz, TwoPort::s22));
        if (!(Math.min(s.s11().abs(), s.s22().abs()) > Fillers.NOTHING)) {
            throw new NumericalException(
                    "reflects nothing at " + Printed.frequency(frequencyHz) + ", so it has no phase", ALL_FOUR);
        }
        if (!(s.s21().abs() > Fillers.NOTHING)) {
            throw new NumericalException(
                    "passes nothing at " + Printed.frequency(frequencyHz) + ", so it has no J", ALL_FOUR);
        }
        double turnRad = turnRad(reading.trace(), frequencyHz);
        Inverter asStrap = Inverter.of(s, true);
        Inverter asGap = Inverter.of(s, false);
        boolean isShort = Math.max(-asStrap.leftRad(), -asStrap.rightRad()) < Math.PI / 2
                && hasItsOwnPlanes(asStrap, turnRad)
                && Math.abs(hiddenRad(asStrap, turnRad)) < Math.abs(hiddenRad(asGap, turnRad));
        Inverter inverter = isStrap || isShort ? asStrap : asGap;
        review(s, inverter, doubts);
        if (!hasItsOwnPlanes(inverter, turnRad)) {
            String noun = inverter.shorted() ? "strap" : "gap";
            doubts.add(
                    "reflects with a phase that no " + noun + " has at its edges, so phi and l are not the " + noun
                            + "'s",
                    "move the reference planes to the " + noun + "'s edges");
        }
        double knownM = lengthM.orElse(0);
        if (lengthM.isEmpty()) {
            doubts.add(
                    "is read as if its two reference planes were one, so phi and l leave out the gap's own length",
                    "give `length` and `effectivePermittivity`, or `length: 0 mm` if the planes do meet");
        } else if (knownM > 0 && permittivity.isEmpty()) {
            throw new NumericalException(
                    "has a `length`, and the spec no line to turn it into a phase", "add `effectivePermittivity`");
        }
        double wavenumberPerM = Vacuum.wavenumberPerM(frequencyHz) * Math.sqrt(permittivity.orElse(1));
        double centerLineM = inverter.centerLineM(knownM, wavenumberPerM);
        return new MeasuredGap(
                reading,
                frequencyHz,
                knownM,
                inverter.shorted(),
                inverter.strength(),
                inverter.phiRad(knownM, wavenumberPerM),
                centerLineM * wavenumberPerM,
                permittivity.isPresent() ? centerLineM : Double.NaN);
    }

    private static void refuseUnlessMeasuredAt(Reading reading, double frequencyHz) {
        Band there = new Band(frequencyHz, frequencyHz);
        Trace trace = reading.trace();
        Evidence evidence = reading.evidence();
        if (!evidence.hasTransmission()) {
            throw new NumericalException(
                    "passes nothing at " + Printed.frequency(frequencyHz) + " that was measured, so it has no J",
                    ALL_FOUR);
        }
        if (!evidence.hasReflection(1) || !evidence.hasReflection(2)) {
            throw new NumericalException("has a filler for a reflection, which a gap's phase needs", ALL_FOUR);
        }
        if (frequencyHz == 0
                || !trace.spans(there)
                || trace.widestStep(there).map(Band::widthHz).orElse(0.0) > WIDEST_STEP * frequencyHz) {
            throw new NumericalException(
                    "has no points close around " + Printed.frequency(frequencyHz),
                    "set `near` to a frequency that was measured");
        }
        Band close = Band.around(frequencyHz, 2 * SMOOTHED);
        evidence.missingTransmission(close)
                .or(() -> evidence.missingReflection(close))
                .ifPresent(cause -> {
                    throw new NumericalException(cause, ALL_FOUR);
                });
        evidence.excessGain(close).ifPresent(cause -> {
            throw new NumericalException(cause, "check the calibration");
        });
    }

    private static void review(TwoPort s, Inverter inverter, Doubts doubts) {
        double power = Math.pow(s.s21().abs(), 2) + s.s11().abs() * s.s22().abs();
        if (power < LEAST_POWER || power > MOST_POWER) {
            doubts.add(
                    "returns and passes " + Printed.percent(power) + " of the power, while J and phi assume all of it",
                    "check the calibration, and that this is one gap");
        }
        if (inverter.strength() > STRONGEST) {
            doubts.add("reflects too little for its phase to be a gap's", "check that this is the right file");
        }
    }

    /** A gap's phase grows about in proportion to frequency, so its slope shows the whole turns of a feed. */
    private static boolean hasItsOwnPlanes(Inverter inverter, double turnRad) {
        return !(hiddenRad(inverter, turnRad) > Math.PI
                || Math.max(inverter.leftRad(), inverter.rightRad()) > LARGEST_LEAD_RAD);
    }

    private static double hiddenRad(Inverter inverter, double turnRad) {
        return inverter.leftRad() + inverter.rightRad() - turnRad;
    }

    /** f d / df of the sum of both reflections' phases. */
    private static double turnRad(Trace trace, double frequencyHz) {
        double belowHz = Math.max(trace.band().fromHz(), frequencyHz * (1 - SMOOTHED));
        double aboveHz = Math.min(trace.band().toHz(), frequencyHz * (1 + SMOOTHED));
        TwoPort below = trace.at(belowHz);
        TwoPort above = trace.at(aboveHz);
        double turnRad = above.s11().divide(below.s11()).getArgument()
                + above.s22().divide(below.s22()).getArgument();
        return turnRad * frequencyHz / (aboveHz - belowHz);
    }

    /** A straight line through the points close by averages their noise. Too few are only interpolated. */
    private static Complex smoothed(Trace trace, double frequencyHz, Function<TwoPort, Complex> parameter) {
        Complex rough = parameter.apply(trace.at(frequencyHz));
        List<Trace.Point> close = trace.within(Band.around(frequencyHz, 2 * SMOOTHED));
        SimpleRegression size = new SimpleRegression();
        SimpleRegression turnRad = new SimpleRegression();
        for (Trace.Point point : close) {
            Complex value = parameter.apply(point.s());
            double offset = point.frequencyHz() / frequencyHz - 1;
            size.addData(offset, value.abs());
            turnRad.addData(offset, value.multiply(rough.conjugate()).getArgument());
        }
        if (close.size() < 3 || Double.isNaN(size.getSlope())) {
            return rough;
        }
        double scatter = Math.sqrt(size.getMeanSquareError() + Math.pow(rough.abs(), 2) * turnRad.getMeanSquareError());
        if (scatter > LARGEST_SCATTER) {
            throw new NumericalException(
                    "changes too fast or is too noisy around " + Printed.frequency(frequencyHz) + " to be a gap",
                    "measure one gap, with the reference planes at its edges");
        }
        return Window.turn(rough.getArgument() + turnRad.getIntercept()).multiply(size.getIntercept());
    }
}

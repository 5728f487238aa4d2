package dev.coplanar.filter.design;

import dev.coplanar.filter.field.FieldSolver;
import dev.coplanar.filter.field.Resolution;
import dev.coplanar.filter.geometry.Line;
import dev.coplanar.filter.input.SpecException;
import dev.coplanar.filter.numerics.Printed;
import dev.coplanar.filter.numerics.RisingSearch;
import dev.coplanar.filter.numerics.Vacuum;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.LineRequest;
import dev.coplanar.filter.spec.ProcessRules;
import java.util.List;
import java.util.function.DoubleFunction;

/** Finds the strip or slot that gives the wanted impedance at the centre frequency. */
final class LineSizer {
    private static final double IMPEDANCE_TOLERANCE = 1e-4;

    /** A strip this wide, in wavelengths, roughly balances radiation against conductor loss. */
    private static final double DEFAULT_STRIP_WAVELENGTHS = 1.0 / 28;

    /** It is widened up to this to make room for fingers, without which most inverters are out of reach. */
    private static final double WIDEST_DEFAULT_WAVELENGTHS = 1.0 / 12;

    private static final double WIDEST_WAVELENGTHS = 0.25;
    private static final double NARROWEST_RATIO = 1e-3;
    private static final double WIDEST_RATIO = 100;

    private final FilterSpec spec;
    private final Resolution resolution;
    private final double wavelengthM;

    private LineSizer(FilterSpec spec, Resolution resolution) {
        this.spec = spec;
        this.resolution = resolution;
        double permittivity = (1 + spec.stackup().highestPermittivity()) / 2;
        this.wavelengthM = Vacuum.LIGHT_M_PER_S / (spec.centerHz() * Math.sqrt(permittivity));
    }

    static Line size(FilterSpec spec, Resolution resolution) {
        LineRequest request = spec.line();
        if (request.impedanceOhm().isEmpty()) {
            return new Line(request.stripM().orElseThrow(), request.slotM().orElseThrow());
        }
        return new LineSizer(spec, resolution).forImpedance(request);
    }

    private Line forImpedance(LineRequest request) {
        if (request.stripM().isPresent()) {
            return reached(withStrip(request.stripM().getAsDouble()), "strip");
        }
        if (request.slotM().isPresent()) {
            return reached(withSlot(request.slotM().getAsDouble()), "slot");
        }
        ProcessRules process = spec.process().orElse(new ProcessRules(0, 0));
        double stripM = DEFAULT_STRIP_WAVELENGTHS * wavelengthM;
        double threeFingersM = 3 * process.minWidthM() + 2 * process.minSpacingM();
        double leastM = threeFingersM <= WIDEST_DEFAULT_WAVELENGTHS * wavelengthM ? threeFingersM : process.minWidthM();
        Attempt first = withStrip(Math.max(leastM, Grid.finerThan(stripM / 10).nearest(stripM)));
        return first.line.slotM() >= process.minSpacingM()
                ? reached(first, "strip")
                : reached(withSlot(process.minSpacingM()), "slot");
    }

    /** @param logRatio of the line's impedance to the wanted one */
    private record Attempt(Line line, double logRatio) {}

    private Attempt withStrip(double stripM) {
        return search(stripM, slotM -> new Line(stripM, slotM), 1, 0.4);
    }

    private Attempt withSlot(double slotM) {
        return search(slotM, stripM -> new Line(stripM, slotM), -1, 2.5);
    }

    /** @param sign 1 if the impedance rises with the free width, -1 if it falls */
    private Attempt search(double fixedM, DoubleFunction<Line> lineOf, int sign, double guessRatio) {
        double wantedOhm = spec.line().impedanceOhm().orElseThrow();
        double widestM = Math.min(WIDEST_RATIO * fixedM, Math.max(fixedM, WIDEST_WAVELENGTHS * wavelengthM));
        RisingSearch.Result found = new RisingSearch(
                        Math.log(NARROWEST_RATIO * fixedM), Math.log(widestM), IMPEDANCE_TOLERANCE)
                .find(
                        x -> sign * Math.log(impedanceOhm(lineOf.apply(Math.exp(x))) / wantedOhm),
                        Math.log(guessRatio * fixedM),
                        0.28);
        double freeM = Math.exp(found.x());
        return new Attempt(lineOf.apply(Grid.finerThan(freeM / 1000).nearest(freeM)), sign * found.value());
    }

    private double impedanceOhm(Line line) {
        return new FieldSolver(spec.stackup(), line, resolution)
                .at(spec.centerHz())
                .impedanceOhm()
                .getReal();
    }

    private Line reached(Attempt attempt, String fixed) {
        if (Math.abs(attempt.logRatio) <= 10 * IMPEDANCE_TOLERANCE) {
            return attempt.line;
        }
        double wantedOhm = spec.line().impedanceOhm().orElseThrow();
        boolean widen = (attempt.logRatio > 0) == fixed.equals("strip");
        throw new SpecException(List.of(spec.source()
                .fault(
                        "line.impedance",
                        "no line with such a " + fixed + " has " + Printed.number(wantedOhm)
                                + " ohm: the nearest, with a strip of "
                                + Printed.length(attempt.line.stripM()) + " and slots of "
                                + Printed.length(attempt.line.slotM()) + ", has "
                                + Printed.number(wantedOhm * Math.exp(attempt.logRatio)) + " ohm",
                        "give a " + (widen ? "wider " : "narrower ") + fixed
                                + " if the process allows one, or an impedance nearer to that")));
    }
}

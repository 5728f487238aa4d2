package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.FilterSpec;

/**
 * What a process makes of a mask.
 *
 * @param frequencyHz where the permittivity holds
 * @param permittivity of the main layer
 * @param etchBiasM how far each edge recedes from the mask
 * @param loss a factor on the spec's own
 */
record AsMade(double frequencyHz, double permittivity, double etchBiasM, double loss) {

    /** What a spec is designed for. */
    static AsMade of(FilterSpec spec, double frequencyHz) {
        return new AsMade(
                frequencyHz,
                Calibration.permittivity(spec.stackup(), frequencyHz),
                spec.etchBiasM(),
                spec.calibration()
                        .flatMap(figures -> figures.value(Calibration.Cause.LOSS))
                        .orElse(1.0));
    }

    double value(Calibration.Cause cause) {
        return switch (cause) {
            case PERMITTIVITY -> permittivity;
            case ETCH_BIAS -> etchBiasM;
            case LOSS -> loss;
        };
    }

    AsMade with(Calibration.Cause cause, double value) {
        return new AsMade(
                frequencyHz,
                cause == Calibration.Cause.PERMITTIVITY ? value : permittivity,
                cause == Calibration.Cause.ETCH_BIAS ? value : etchBiasM,
                cause == Calibration.Cause.LOSS ? value : loss);
    }

    AsMade plus(Calibration.Cause cause, double change) {
        return with(cause, value(cause) + change);
    }

    /** What becomes of a design's mask. */
    Circuit circuit(FilterDesign design) {
        Stackup written = design.spec().stackupAsWritten();
        return design.circuit()
                .on(Calibration.change(written, frequencyHz, permittivity, loss).apply(written))
                .etchedAroundVias(etchBiasM - design.spec().etchBiasM());
    }
}

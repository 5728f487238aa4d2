package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.trace.Reading;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.Optional;

/**
 * A measured filter, resonator, line or thru.
 *
 * @param reading against the design's ports
 * @param design of the mask that it was made from
 * @param resonance a filter's 3 dB band or a resonator's; empty for a line or a thru
 */
public record Specimen(Reading reading, FilterDesign design, Optional<Band> resonance) {

    /** In 3 dB widths. The skirts, where all is reflected, show the launches alone. */
    private static final double WINDOW = 3.5;

    private static final double WIDEST_WINDOW = 0.5;

    MeasurementRequest request() {
        return reading.request();
    }

    boolean isThru() {
        return request().kind() == MeasurementRequest.Kind.THRU;
    }

    /** Of a line or a thru, between the launches. */
    double lengthM() {
        return request()
                .lengthM()
                .orElseGet(() -> isThru() ? 0 : design.circuit().pattern().lengthM());
    }

    /** Where it is fitted: around its resonance, or over the spec's sweep. */
    Band window() {
        return resonance
                .map(band -> Band.around(
                        band.centerHz(),
                        Math.max(band.fractionalWidth(), Math.min(WINDOW * band.fractionalWidth(), WIDEST_WINDOW))))
                .orElse(design.spec().band());
    }

    Ports ports() {
        return design.ports().withImpedance(design.portImpedanceOhm());
    }

    /** As a clause that reads on from the file's name. */
    Refusal refusal(String cause, String remedy) {
        return new Refusal(request(), cause, remedy);
    }

    /** A file that cannot be fitted. */
    public record Refusal(MeasurementRequest request, String cause, String remedy)
            implements NumericalException.Subject {
        NumericalException thrown() {
            return new NumericalException(cause, remedy, this);
        }
    }
}

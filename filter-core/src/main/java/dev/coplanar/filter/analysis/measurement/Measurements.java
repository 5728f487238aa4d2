package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.calibration.Fits;
import dev.coplanar.filter.support.input.Fault;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A spec's measurements, in its order.
 *
 * @param earlier by its revision, each earlier mask that was measured
 * @param warnings each at a line of the spec
 */
public record Measurements(List<Measurement> all, Map<Integer, FilterDesign> earlier, Fits fits, List<Fault> warnings) {
    public static final Measurements NONE = new Measurements(List.of(), Map.of(), Fits.NONE, List.of());

    public Measurements {
        all = List.copyOf(all);
        earlier = Map.copyOf(earlier);
        warnings = List.copyOf(warnings);
    }

    /** Empty if it is of the present mask. */
    public Optional<FilterDesign> earlierMask(Measurement measurement) {
        return Optional.ofNullable(
                earlier.get(measurement.reading().request().revision().orElse(0)));
    }

    /** Those of the present mask, which alone can fail it. */
    public List<MeasuredFilter> gatingFilters() {
        return all.stream()
                .filter(measurement -> earlierMask(measurement).isEmpty())
                .filter(MeasuredFilter.class::isInstance)
                .map(MeasuredFilter.class::cast)
                .toList();
    }
}

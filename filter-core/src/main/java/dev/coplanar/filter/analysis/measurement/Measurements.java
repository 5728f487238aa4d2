package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.support.input.Fault;
import java.util.List;

/**
 * A spec's measurements, in its order.
 *
 * @param warnings each at a line of the spec
 */
public record Measurements(List<Measurement> all, List<Fault> warnings) {
    public static final Measurements NONE = new Measurements(List.of(), List.of());

    public Measurements {
        all = List.copyOf(all);
        warnings = List.copyOf(warnings);
    }

    public List<MeasuredFilter> filters() {
        return all.stream()
                .filter(MeasuredFilter.class::isInstance)
                .map(MeasuredFilter.class::cast)
                .toList();
    }
}

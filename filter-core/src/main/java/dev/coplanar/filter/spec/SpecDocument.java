package dev.coplanar.filter.spec;

import dev.coplanar.filter.support.input.Source;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * All that one file asks for: a filter, measurements or both.
 *
 * @param description as it was written; not part of the filter, so that it can move neither a lock nor a solve
 * @param portImpedanceOhm empty for the line's own
 */
public record SpecDocument(
        Source source,
        Optional<String> description,
        Optional<FilterSpec> filter,
        List<MeasurementRequest> measurements,
        OptionalDouble portImpedanceOhm) {
    public SpecDocument {
        measurements = List.copyOf(measurements);
    }
}

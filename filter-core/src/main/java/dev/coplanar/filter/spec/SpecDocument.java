package dev.coplanar.filter.spec;

import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * All that one file asks for: a filter, measurements or both.
 *
 * @param description as it was written; not part of the filter, so that it can move neither a lock nor a solve
 * @param portImpedanceOhm empty for the line's own
 * @param earlier by its revision, each earlier mask that has a measurement, as it was locked
 * @param warnings of its lock file and its calibration
 */
public record SpecDocument(
        Source source,
        Optional<String> description,
        Optional<FilterSpec> filter,
        List<MeasurementRequest> measurements,
        OptionalDouble portImpedanceOhm,
        Map<Integer, FilterSpec> earlier,
        List<Fault> warnings) {
    public SpecDocument {
        measurements = List.copyOf(measurements);
        earlier = Map.copyOf(earlier);
        warnings = List.copyOf(warnings);
    }

    public SpecDocument withFilter(FilterSpec other) {
        return new SpecDocument(
                source, description, Optional.of(other), measurements, portImpedanceOhm, earlier, warnings);
    }

    public SpecDocument withMeasurements(List<MeasurementRequest> placed, Map<Integer, FilterSpec> theirMasks) {
        return new SpecDocument(source, description, filter, placed, portImpedanceOhm, theirMasks, warnings);
    }

    public SpecDocument warnedOf(List<Fault> more) {
        return new SpecDocument(
                source,
                description,
                filter,
                measurements,
                portImpedanceOhm,
                earlier,
                Stream.concat(warnings.stream(), more.stream()).toList());
    }
}

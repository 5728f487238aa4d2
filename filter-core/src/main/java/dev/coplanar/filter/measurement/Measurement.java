package dev.coplanar.filter.measurement;

import dev.coplanar.filter.spec.MeasurementRequest;
import java.util.OptionalDouble;

/** What one file says of the thing that was measured. */
public sealed interface Measurement permits MeasuredResonator, MeasuredGap, MeasuredFilter {
    Reading reading();

    /**
     * A file, renormalised.
     *
     * @param trace zero for a parameter that was not measured
     * @param referenceOhm empty if the file's own references were kept
     */
    record Reading(MeasurementRequest request, Trace trace, OptionalDouble referenceOhm, Evidence evidence) {}
}

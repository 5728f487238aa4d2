package dev.coplanar.filter.analysis.trace;

import dev.coplanar.filter.spec.MeasurementRequest;
import java.util.OptionalDouble;

/**
 * A file, renormalised.
 *
 * @param trace zero for a parameter that was not measured
 * @param referenceOhm empty if the file's own references were kept
 */
public record Reading(MeasurementRequest request, Trace trace, OptionalDouble referenceOhm, Evidence evidence) {}

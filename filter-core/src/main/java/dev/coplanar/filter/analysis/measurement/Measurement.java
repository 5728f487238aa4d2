package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.trace.Reading;

/** What one file says of the thing that was measured. */
public sealed interface Measurement permits MeasuredResonator, MeasuredGap, MeasuredFilter, MeasuredLine {
    Reading reading();
}

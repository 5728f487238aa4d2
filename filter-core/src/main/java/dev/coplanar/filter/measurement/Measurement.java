package dev.coplanar.filter.measurement;

import java.util.OptionalDouble;

/** What one file says of the thing that was measured. */
public sealed interface Measurement permits MeasuredResonator, MeasuredGap, MeasuredFilter {
    Reading reading();
}

package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Line;

/**
 * The piece of line at a feed's end on which a probe lands or a connector is soldered.
 *
 * @param reachM from the centre line to where the ground contacts end
 * @param impedanceRatio an estimate of its impedance over that of the filter's line
 */
public record Pad(Line line, double lengthM, double reachM, double impedanceRatio) {}

package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Rectangle;

/**
 * Where a tuning plane stands. It is on the drawings, and in no file that a fab works from.
 *
 * @param resonator counted from 0
 * @param heightM above the top metal's upper face
 */
public record Plate(int resonator, Rectangle area, double heightM) {}

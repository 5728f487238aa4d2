package dev.coplanar.filter.mask;

/** A place on the mask. */
public record Spot(double xM, double yM) {}

package dev.coplanar.filter.output.drawing;

/** A place in a picture, or a pair of values in a chart. */
public record Point(double x, double y) {}

/** Fits what a fab really made to measured files, through launches that nobody knows. */
@NullMarked
package dev.coplanar.filter.analysis.calibration;

import org.jspecify.annotations.NullMarked;

/** Reads Touchstone files as instruments and simulators write them. */
@NullMarked
package dev.coplanar.filter.analysis.touchstone;

import org.jspecify.annotations.NullMarked;

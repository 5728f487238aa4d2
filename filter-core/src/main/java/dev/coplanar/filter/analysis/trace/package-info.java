/** Measured S-parameters, and which of them are evidence. */
@NullMarked
package dev.coplanar.filter.analysis.trace;

import org.jspecify.annotations.NullMarked;

/** What became of a spec, as plain values that need no solver and can be stored. */
@NullMarked
package dev.coplanar.filter.output.outcome;

import org.jspecify.annotations.NullMarked;

/** A design as it may come out of the works: its variants, a fast model of them, and its yield. */
@NullMarked
package dev.coplanar.filter.analysis.tolerance;

import org.jspecify.annotations.NullMarked;

/** A limit, the figure that is held against it, and how far that figure can be trusted. */
@NullMarked
package dev.coplanar.filter.analysis.check;

import org.jspecify.annotations.NullMarked;

/** Models of a filter that a search can move with no field solve. */
@NullMarked
package dev.coplanar.filter.search.circuit;

import org.jspecify.annotations.NullMarked;

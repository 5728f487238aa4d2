/** A user's table of gaps, from CSV. */
@NullMarked
package dev.coplanar.filter.spec.table;

import org.jspecify.annotations.NullMarked;

/** Numbers and units as people type them, and the slips that they make. */
@NullMarked
package dev.coplanar.filter.support.quantity;

import org.jspecify.annotations.NullMarked;

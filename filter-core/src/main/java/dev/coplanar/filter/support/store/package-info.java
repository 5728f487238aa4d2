/** What lets a run trust the work of an earlier one. */
@NullMarked
package dev.coplanar.filter.support.store;

import org.jspecify.annotations.NullMarked;

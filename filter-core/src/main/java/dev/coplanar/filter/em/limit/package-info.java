/** How finely the solver works, what it takes on, and how it refuses the rest. */
@NullMarked
package dev.coplanar.filter.em.limit;

import org.jspecify.annotations.NullMarked;

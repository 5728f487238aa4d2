/** From a requirement to the best filter that meets it, or to what must give if none does. */
@NullMarked
package dev.coplanar.filter.search;

import org.jspecify.annotations.NullMarked;

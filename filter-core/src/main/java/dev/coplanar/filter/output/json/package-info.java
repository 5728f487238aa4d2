/** design.json. */
@NullMarked
package dev.coplanar.filter.output.json;

import org.jspecify.annotations.NullMarked;

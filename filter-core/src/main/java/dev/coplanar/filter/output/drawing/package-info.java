/** SVG, and the dimensioned drawing of a mask. */
@NullMarked
package dev.coplanar.filter.output.drawing;

import org.jspecify.annotations.NullMarked;

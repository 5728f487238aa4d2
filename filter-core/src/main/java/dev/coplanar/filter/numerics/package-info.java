/** Dense complex algebra, quadrature, interpolation, constants, and figures in messages. */
@NullMarked
package dev.coplanar.filter.numerics;

import org.jspecify.annotations.NullMarked;

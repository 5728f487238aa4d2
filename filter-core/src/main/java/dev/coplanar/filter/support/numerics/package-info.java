/** Dense complex algebra, quadrature, interpolation, constants, and figures in messages. */
@NullMarked
package dev.coplanar.filter.support.numerics;

import org.jspecify.annotations.NullMarked;

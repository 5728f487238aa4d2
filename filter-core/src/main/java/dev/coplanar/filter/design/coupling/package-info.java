/** Elements as inverters: their strength, phase and Q, and the shape that gives a wanted one. */
@NullMarked
package dev.coplanar.filter.design.coupling;

import org.jspecify.annotations.NullMarked;

/** The named materials, and the keys that make a stack-up of them. */
@NullMarked
package dev.coplanar.filter.spec.material;

import org.jspecify.annotations.NullMarked;

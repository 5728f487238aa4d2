/** The spectral Green's functions of the stack-up, and the waves that it guides. */
@NullMarked
package dev.coplanar.filter.em.kernel;

import org.jspecify.annotations.NullMarked;

/** Basis functions along one axis, with the edge singularity built in, and their exact transforms. */
@NullMarked
package dev.coplanar.filter.em.basis;

import org.jspecify.annotations.NullMarked;

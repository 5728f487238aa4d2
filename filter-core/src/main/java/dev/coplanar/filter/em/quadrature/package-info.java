/** Paths and weights for the integrals over wavenumber. */
@NullMarked
package dev.coplanar.filter.em.quadrature;

import org.jspecify.annotations.NullMarked;

/** The Galerkin system of each discontinuity and each tuning plane, and the coupling between them. */
@NullMarked
package dev.coplanar.filter.em.block;

import org.jspecify.annotations.NullMarked;

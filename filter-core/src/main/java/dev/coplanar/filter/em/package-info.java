/** The spectral-domain field solver, from a circuit to its S-parameters. {@link dev.coplanar.filter.em.FieldSolver} is the way in. */
@NullMarked
package dev.coplanar.filter.em;

import org.jspecify.annotations.NullMarked;

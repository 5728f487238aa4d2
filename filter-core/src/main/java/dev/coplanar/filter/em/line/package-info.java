/** The uniform line: its cross-section, its conductors' loss, its mode, and the currents that stand over it. */
@NullMarked
package dev.coplanar.filter.em.line;

import org.jspecify.annotations.NullMarked;

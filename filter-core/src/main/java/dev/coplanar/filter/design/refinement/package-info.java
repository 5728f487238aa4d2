/** Space mapping of the whole filter onto its passband. */
@NullMarked
package dev.coplanar.filter.design.refinement;

import org.jspecify.annotations.NullMarked;

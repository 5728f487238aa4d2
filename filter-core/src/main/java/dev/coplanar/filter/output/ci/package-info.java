/** The outcomes of a run, in the forms that build servers read. */
@NullMarked
package dev.coplanar.filter.output.ci;

import org.jspecify.annotations.NullMarked;

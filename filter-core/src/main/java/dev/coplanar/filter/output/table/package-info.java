/** Figures and verdicts as the rows and sentences that people read. */
@NullMarked
package dev.coplanar.filter.output.table;

import org.jspecify.annotations.NullMarked;

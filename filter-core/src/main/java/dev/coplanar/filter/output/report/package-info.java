/** The pages that people read. */
@NullMarked
package dev.coplanar.filter.output.report;

import org.jspecify.annotations.NullMarked;

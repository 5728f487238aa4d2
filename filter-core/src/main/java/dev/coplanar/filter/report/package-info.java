/** The pages that people read. */
@NullMarked
package dev.coplanar.filter.report;

import org.jspecify.annotations.NullMarked;

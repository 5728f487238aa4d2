/** The charts of the reports, as SVG. */
@NullMarked
package dev.coplanar.filter.output.chart;

import org.jspecify.annotations.NullMarked;

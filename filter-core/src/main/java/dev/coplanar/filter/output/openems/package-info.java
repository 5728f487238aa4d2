/** The script that gives openEMS the same circuit, for a second opinion. */
@NullMarked
package dev.coplanar.filter.output.openems;

import org.jspecify.annotations.NullMarked;

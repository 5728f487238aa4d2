/** The line and its feeds. */
@NullMarked
package dev.coplanar.filter.design.line;

import org.jspecify.annotations.NullMarked;

/** Files as people save them, to values that remember their lines: text, YAML, CSV, and faults. */
@NullMarked
package dev.coplanar.filter.support.input;

import org.jspecify.annotations.NullMarked;

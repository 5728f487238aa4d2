/** Files as people save them, to values that remember their lines: text, YAML, CSV, quantities, and faults. */
@NullMarked
package dev.coplanar.filter.input;

import org.jspecify.annotations.NullMarked;

/** From a judged design to the bytes of every file in its folder. */
@NullMarked
package dev.coplanar.filter.output;

import org.jspecify.annotations.NullMarked;

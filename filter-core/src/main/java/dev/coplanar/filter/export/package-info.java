/** From a judged design to the bytes of every file in its folder. */
@NullMarked
package dev.coplanar.filter.export;

import org.jspecify.annotations.NullMarked;

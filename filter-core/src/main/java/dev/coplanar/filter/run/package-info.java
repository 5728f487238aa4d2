/** From a directory of specs to a directory of designs: what the entry point and the Maven goals both call. */
@NullMarked
package dev.coplanar.filter.run;

import org.jspecify.annotations.NullMarked;

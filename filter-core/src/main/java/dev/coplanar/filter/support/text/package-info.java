/** Texts, numbers and paths, made fit for any output and any locale. */
@NullMarked
package dev.coplanar.filter.support.text;

import org.jspecify.annotations.NullMarked;

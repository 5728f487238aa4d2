/** Texts and paths that a user chose, made fit for any output and any locale. */
@NullMarked
package dev.coplanar.filter.text;

import org.jspecify.annotations.NullMarked;

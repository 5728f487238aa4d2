/** Finds the extensions, built in or not, and answers for what they do wrong. */
@NullMarked
package dev.coplanar.filter.support.loader;

import org.jspecify.annotations.NullMarked;

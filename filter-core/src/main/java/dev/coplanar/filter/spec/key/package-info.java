/** One reader for each of a spec's keys. */
@NullMarked
package dev.coplanar.filter.spec.key;

import org.jspecify.annotations.NullMarked;

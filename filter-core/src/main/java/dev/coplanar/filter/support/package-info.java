/** What the rest stands on. Nothing here knows of filters. */
@NullMarked
package dev.coplanar.filter.support;

import org.jspecify.annotations.NullMarked;

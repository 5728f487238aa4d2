/** A circuit of elements on a line and a stack-up: shapes in metres, with no YAML and no solver. */
@NullMarked
package dev.coplanar.filter.model;

import org.jspecify.annotations.NullMarked;

/** What the solver says of a sized filter, and where its models are out of their range. */
@NullMarked
package dev.coplanar.filter.analysis;

import org.jspecify.annotations.NullMarked;

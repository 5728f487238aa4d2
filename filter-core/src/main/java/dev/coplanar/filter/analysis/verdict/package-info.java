/** Every check of one design, each solved until it is decided. */
@NullMarked
package dev.coplanar.filter.analysis.verdict;

import org.jspecify.annotations.NullMarked;

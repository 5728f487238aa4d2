/** The process's design rules, measured on the mask. */
@NullMarked
package dev.coplanar.filter.analysis.rule;

import org.jspecify.annotations.NullMarked;

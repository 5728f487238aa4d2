/** Why a limit is broken, and a remedy that was tried. */
@NullMarked
package dev.coplanar.filter.analysis.advice;

import org.jspecify.annotations.NullMarked;

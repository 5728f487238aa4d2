/** What measured files say of a resonator, a gap or a filter. */
@NullMarked
package dev.coplanar.filter.analysis.measurement;

import org.jspecify.annotations.NullMarked;

/** What a spec asks for, validated and in SI units. The packages below this read it. */
@NullMarked
package dev.coplanar.filter.spec;

import org.jspecify.annotations.NullMarked;

/** The one set of polygons and holes, feeds included, from which every file and drawing is made. */
@NullMarked
package dev.coplanar.filter.mask;

import org.jspecify.annotations.NullMarked;

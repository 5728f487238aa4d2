/** One mask, as the files that a fab or a board editor takes: GDSII, Gerber, drill, DXF and a KiCad footprint. */
@NullMarked
package dev.coplanar.filter.output.fabrication;

import org.jspecify.annotations.NullMarked;

/** From a spec's job to its metal: sizing and refinement, and nothing else. {@link dev.coplanar.filter.design.Sizer} is the way in. */
@NullMarked
package dev.coplanar.filter.design;

import org.jspecify.annotations.NullMarked;

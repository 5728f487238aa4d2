/** Which specs a run takes, and the folders that it owns and replaces whole. */
@NullMarked
package dev.coplanar.filter.run.folder;

import org.jspecify.annotations.NullMarked;

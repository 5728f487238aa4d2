/** A whole spec: its YAML file, those that it extends, and its lock file. */
@NullMarked
package dev.coplanar.filter.spec.file;

import org.jspecify.annotations.NullMarked;

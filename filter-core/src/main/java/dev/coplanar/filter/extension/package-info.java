/**
 * What a jar implements to add materials, checks or output files.
 *
 * <p>{@link java.util.ServiceLoader} finds each {@link MaterialLibrary}, {@link DesignCheck} and {@link Exporter} that
 * lies beside Coplanar on the class path. One instance serves every spec, from several threads at once. Its results are
 * cached, so they must follow from its arguments and its jars alone. Whatever it throws fails the spec. Providers
 * run in the order of their class names. No check or exporter is called for a spec that has only measurements.
 *
 * <p>Later versions add only default methods to these interfaces.
 */
@NullMarked
package dev.coplanar.filter.extension;

import org.jspecify.annotations.NullMarked;

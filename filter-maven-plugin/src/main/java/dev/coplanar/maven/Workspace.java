package dev.coplanar.maven;

import dev.coplanar.filter.run.RunResult;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.util.Scanner;
import org.sonatype.plexus.build.incremental.BuildContext;
import org.sonatype.plexus.build.incremental.DefaultBuildContext;

/**
 * The IDE that runs the build, if one does.
 *
 * @param execution tells one execution's markers from another's
 */
record Workspace(BuildContext context, File project, File outputDirectory, String execution) {

    boolean isIde() {
        return !(context instanceof DefaultBuildContext);
    }

    /**
     * Whether the IDE builds for changes that cannot bear on a spec. A spec may name any file, so only Java sources and
     * what builds write are ruled out; the cache then tells which specs to solve.
     */
    boolean isCurrent(List<File> written) {
        if (!context.isIncremental()) {
            return false;
        }
        List<Path> ignored = written.stream().map(Workspace::full).toList();
        return Stream.of(context.newScanner(project), context.newDeleteScanner(project))
                .flatMap(Workspace::files)
                .filter(name -> !name.endsWith(".java"))
                .map(name -> full(new File(project, name)))
                .allMatch(file -> ignored.stream().anyMatch(file::startsWith));
    }

    /** Replaces the markers of the last run, and has the IDE look at the outputs. */
    void show(List<RunResult.Marker> markers) {
        if (!isIde()) {
            // The command line, where each marker would be logged a second time.
            return;
        }
        // The IDE keeps the value beyond this class loader's life, so it holds only the JDK's own types.
        String key = Workspace.class.getName() + ":" + execution;
        Stream<File> earlier = context.getValue(key) instanceof File[] files ? Arrays.stream(files) : anyFile();
        File[] marked = markers.stream().map(Workspace::file).distinct().toArray(File[]::new);
        Stream.concat(earlier, Arrays.stream(marked)).distinct().forEach(context::removeMessages);
        for (RunResult.Marker marker : markers) {
            int severity = marker.error() ? BuildContext.SEVERITY_ERROR : BuildContext.SEVERITY_WARNING;
            context.addMessage(file(marker), marker.line(), 1, marker.message(), severity, null);
        }
        context.setValue(key, marked);
        context.refresh(outputDirectory);
    }

    /** Markers outlast a restart of the IDE, and the list of their files does not. */
    private Stream<File> anyFile() {
        return files(context.newScanner(project, true))
                .filter(name -> !name.endsWith(".java") && !name.endsWith(".class") && !name.startsWith(".git"))
                .map(name -> full(new File(project, name)).toFile());
    }

    private static Stream<String> files(Scanner changes) {
        changes.setIncludes(new String[] {"**"});
        changes.scan();
        return Arrays.stream(changes.getIncludedFiles());
    }

    private static File file(RunResult.Marker marker) {
        return full(marker.file().toFile()).toFile();
    }

    private static Path full(File file) {
        return file.toPath().toAbsolutePath().normalize();
    }
}

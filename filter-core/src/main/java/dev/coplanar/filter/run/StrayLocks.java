package dev.coplanar.filter.run;

import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.spec.LockFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lock files that hold no spec. One that a renamed spec left behind would let its metal move without a word. */
final class StrayLocks {

    private StrayLocks() {}

    /**
     * Logs each, and gives the reasons for failing.
     *
     * @param specs all that lie below the directory
     */
    static List<String> report(Path directory, List<SpecFile> specs, Log log) throws IOException {
        // As text, because this locale may be unable to make a path of a spec's name.
        Set<String> expected = specs.stream()
                .map(spec -> LockFile.nameFor(spec.path().toString()))
                .collect(Collectors.toSet());
        List<String> failures = new ArrayList<>();
        for (Path lock : below(directory)) {
            if (!expected.contains(lock.toString())) {
                log.warning(new Fault(
                                lock,
                                1,
                                "this lock file has no spec of its name beside it, and so locks nothing",
                                "move and rename it with its spec, or delete it")
                        .message());
            } else if (!Files.isRegularFile(lock)) {
                failures.add(
                        new Fault(lock, 1, "the lock file is a link that leads to no file", "restore it, or delete it")
                                .message());
            }
        }
        failures.forEach(log::error);
        return failures;
    }

    private static List<Path> below(Path directory) throws IOException {
        if (!Files.isDirectory(directory)) {
            return List.of();
        }
        try (Stream<Path> paths = Files.walk(directory, FileVisitOption.FOLLOW_LINKS)) {
            return paths.filter(path -> path.toString().endsWith(LockFile.EXTENSION) && !Files.isDirectory(path))
                    .sorted()
                    .toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }
}

package dev.coplanar.filter.run;

import dev.coplanar.filter.run.folder.SpecTree;
import dev.coplanar.filter.spec.file.LockFile;
import dev.coplanar.filter.support.input.Fault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Lock files that hold no spec. One that a renamed spec left behind would let its metal move without a word. */
final class StrayLocks {

    private StrayLocks() {}

    /** Logs each, and gives the reasons for failing. */
    static List<String> report(SpecTree tree, Log log) {
        Set<Path> expected =
                tree.files().stream().map(spec -> LockFile.beside(spec.path())).collect(Collectors.toSet());
        List<String> failures = new ArrayList<>();
        for (Path lock : tree.locks()) {
            if (!expected.contains(lock)) {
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
}

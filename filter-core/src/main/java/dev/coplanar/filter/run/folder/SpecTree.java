package dev.coplanar.filter.run.folder;

import dev.coplanar.filter.output.outcome.Omission;
import dev.coplanar.filter.spec.file.LockFile;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;

/**
 * What lies below a spec directory, with links followed. Each list is in order.
 *
 * @param files specs and fragments alike
 * @param loops links to a folder that holds them, which were not followed
 * @param gaps the parts of the tree that could not be searched
 */
public record SpecTree(List<SpecFile> files, List<Path> locks, List<Path> loops, List<Omission> gaps) {

    /** Empty if there is no such directory. */
    public static SpecTree below(Path directory) {
        Search search = new Search(directory);
        if (Files.isDirectory(directory)) {
            search.run();
        }
        return new SpecTree(
                search.yaml.stream()
                        .map(file -> SpecFile.of(directory, file))
                        .sorted(Comparator.comparing(SpecFile::name).thenComparing(SpecFile::path))
                        .toList(),
                search.locks.stream().sorted().toList(),
                search.loops.stream().sorted().toList(),
                search.gaps.stream()
                        .sorted(Comparator.comparing(Omission::name))
                        .toList());
    }

    private static final class Search extends SimpleFileVisitor<Path> {
        private final Path directory;
        private final List<Path> yaml = new ArrayList<>();
        private final List<Path> locks = new ArrayList<>();
        private final List<Path> loops = new ArrayList<>();
        private final List<Omission> gaps = new ArrayList<>();

        Search(Path directory) {
            this.directory = directory;
        }

        void run() {
            try {
                Files.walkFileTree(directory, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
            } catch (IOException e) {
                gap(directory, e);
            }
        }

        private void gap(Path folder, IOException failure) {
            String name = PathText.slashed(directory.relativize(folder));
            String reason = failure instanceof AccessDeniedException
                    ? "there is no permission to search it"
                    : "it cannot be searched";
            gaps.add(new Omission(name.isEmpty() ? "." : name, folder, reason));
        }

        /** Java would notice a link to a folder above the spec directory only after searching all of that. */
        @Override
        public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
            if (!folder.equals(directory)
                    && Files.isSymbolicLink(folder)
                    && directory.toRealPath().startsWith(folder.toRealPath())) {
                loops.add(folder);
                return FileVisitResult.SKIP_SUBTREE;
            }
            return FileVisitResult.CONTINUE;
        }

        /** A broken link counts too, to be reported rather than passed over. */
        @Override
        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (SpecFile.isYaml(file)) {
                yaml.add(file);
            } else if (file.toString().endsWith(LockFile.EXTENSION)) {
                locks.add(file);
            }
            return FileVisitResult.CONTINUE;
        }

        @Override
        public FileVisitResult visitFileFailed(Path file, IOException failure) {
            if (failure instanceof FileSystemLoopException) {
                loops.add(file);
            } else {
                gap(file, failure);
            }
            return FileVisitResult.CONTINUE;
        }
    }
}

package dev.coplanar.filter.run;

import dev.coplanar.filter.spec.Fragments;
import dev.coplanar.filter.spec.LockFile;
import java.io.IOException;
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
 * @param fragments the files that others extend, which are not among the specs
 * @param loops links to a folder that holds them, which were not followed
 * @param gaps why parts of the tree could not be searched
 */
record SpecTree(List<SpecFile> specs, List<Path> fragments, List<Path> locks, List<Path> loops, List<String> gaps) {

    /** Empty if there is no such directory. */
    static SpecTree below(Path directory) {
        Search search = new Search(directory);
        if (Files.isDirectory(directory)) {
            search.run();
        }
        Set<Path> fragments = Fragments.among(search.yaml);
        return new SpecTree(
                search.yaml.stream()
                        .filter(file -> !fragments.contains(file))
                        .map(file -> SpecFile.of(directory, file))
                        .sorted(Comparator.comparing(SpecFile::name).thenComparing(SpecFile::path))
                        .toList(),
                fragments.stream().sorted().toList(),
                search.locks.stream().sorted().toList(),
                search.loops.stream().sorted().toList(),
                search.gaps.stream().sorted().toList());
    }

    private static final class Search extends SimpleFileVisitor<Path> {
        private final Path directory;
        private final List<Path> yaml = new ArrayList<>();
        private final List<Path> locks = new ArrayList<>();
        private final List<Path> loops = new ArrayList<>();
        private final List<String> gaps = new ArrayList<>();

        Search(Path directory) {
            this.directory = directory;
        }

        void run() {
            try {
                Files.walkFileTree(directory, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, this);
            } catch (IOException e) {
                gaps.add(Outputs.describe(e));
            }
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
                gaps.add(Outputs.describe(failure));
            }
            return FileVisitResult.CONTINUE;
        }
    }
}

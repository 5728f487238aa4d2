package dev.coplanar.filter.run;

import dev.coplanar.filter.cache.Sha256;
import dev.coplanar.filter.cache.WholeFiles;
import dev.coplanar.filter.outcome.WrittenFile;
import dev.coplanar.filter.text.PathText;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Output files that come and go together. A file is deleted only if the ledger lists it with the bytes that it has.
 *
 * @param key of their page in the ledger
 * @param source what they are made from, as a path from the output directory
 * @param folder where they lie below the output directory
 */
record OutputSet(Path directory, String key, String source, String folder) {

    /** Leaves exactly these files, so that none describes an earlier design. Gives them in the order of their paths. */
    List<WrittenFile> replace(Map<String, byte[]> files) throws IOException {
        List<WrittenFile> wanted = new ArrayList<>();
        new TreeMap<>(files).forEach((path, bytes) -> wanted.add(new WrittenFile(path, Sha256.of(bytes))));
        List<WrittenFile> earlier = listed();
        Set<WrittenFile> both = new LinkedHashSet<>(earlier);
        both.addAll(wanted);
        if (both.isEmpty()) {
            return wanted;
        }
        Set<Path> folders = new LinkedHashSet<>();
        both.forEach(file -> folders.add(folderOf(file)));
        for (Path each : folders) {
            new Confinement(directory).requireNoLink(each);
        }
        // Listed before they are written, so that a build killed on the way leaves no file that the next does not know.
        list(List.copyOf(both));
        for (Path each : folders) {
            WholeFiles.removePartials(each);
        }
        for (WrittenFile file : earlier) {
            if (!files.containsKey(file.path())) {
                if (isIntact(file)) {
                    Files.delete(place(file));
                }
                deleteEmptyFolders(folderOf(file));
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            WholeFiles.write(place(file.getKey()), file.getValue());
        }
        if (wanted.size() < both.size()) {
            list(wanted);
        }
        return wanted;
    }

    /** Takes the files away with their empty folders. Gives those that stay, because they were altered. */
    List<Path> remove() throws IOException {
        List<WrittenFile> earlier = listed();
        replace(Map.of());
        return earlier.stream()
                .map(this::place)
                .distinct()
                .filter(Files::exists)
                .toList();
    }

    /** Why the files are not exactly these, as a clause. */
    Optional<String> flaw(List<WrittenFile> expected) {
        if (!listed().equals(expected)) {
            return Optional.of("the files are not those that the last build listed");
        }
        return expected.stream()
                .filter(file -> !isIntact(file))
                .findFirst()
                .map(this::place)
                .map(file -> file + (Files.exists(file) ? " was altered" : " is missing"));
    }

    /** What lies behind a link is not what was written, whatever its bytes. */
    private List<WrittenFile> listed() {
        Confinement inside = new Confinement(directory);
        List<WrittenFile> files =
                new Ledger(directory).page(key).map(Ledger.Page::files).orElse(List.of());
        Set<Path> ours = files.stream()
                .map(this::folderOf)
                .distinct()
                .filter(each -> inside.linkOnTheWay(each).isEmpty())
                .collect(Collectors.toSet());
        return files.stream().filter(file -> ours.contains(folderOf(file))).toList();
    }

    private void list(List<WrittenFile> files) throws IOException {
        new Ledger(directory).put(key, new Ledger.Page(source, folder, files));
    }

    private Path place(WrittenFile file) {
        return place(file.path());
    }

    private Path place(String path) {
        return directory.resolve(PathText.parse(folder)).resolve(PathText.parse(path));
    }

    private Path folderOf(WrittenFile file) {
        return place(file).resolveSibling("");
    }

    private boolean isIntact(WrittenFile file) {
        try {
            return Files.isRegularFile(place(file), LinkOption.NOFOLLOW_LINKS)
                    && Sha256.of(place(file)).equals(file.sha256());
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** From this one up to the output directory, because an empty folder could be in the way of another spec's file. */
    private void deleteEmptyFolders(Path first) throws IOException {
        Path empty = first;
        while (!empty.equals(directory) && Files.isDirectory(empty, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(empty)) {
                if (entries.iterator().hasNext()) {
                    return;
                }
            }
            Files.delete(empty);
            empty = empty.resolveSibling("");
        }
    }
}

package dev.coplanar.filter.run;

import dev.coplanar.filter.cache.Sha256;
import dev.coplanar.filter.cache.WholeFiles;
import dev.coplanar.filter.outcome.WrittenFile;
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
        // Listed before they are written, so that a build killed on the way leaves no file that the next does not know.
        list(List.copyOf(both));
        Set<Path> folders = new LinkedHashSet<>();
        both.forEach(file -> folders.add(place(file).resolveSibling("")));
        for (Path each : folders) {
            WholeFiles.removePartials(each);
        }
        for (WrittenFile file : earlier) {
            if (!files.containsKey(file.path())) {
                if (isIntact(file)) {
                    Files.delete(place(file));
                }
                deleteEmptyFolders(place(file).resolveSibling(""), directory.resolve(folder));
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            WholeFiles.write(directory.resolve(folder).resolve(file.getKey()), file.getValue());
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
        deleteEmptyFolders(directory.resolve(folder), directory);
        return earlier.stream()
                .map(this::place)
                .distinct()
                .filter(Files::exists)
                .toList();
    }

    /** Why the files are not exactly these, as a clause. */
    Optional<String> flaw(List<WrittenFile> expected) {
        List<WrittenFile> listed = listed();
        for (WrittenFile file : expected) {
            if (!isIntact(file)) {
                return Optional.of(place(file) + (Files.exists(place(file)) ? " was altered" : " is missing"));
            }
        }
        return listed.equals(expected) ? Optional.empty() : Optional.of("the last build did not finish its files");
    }

    private List<WrittenFile> listed() {
        Path inside = directory.toAbsolutePath().normalize();
        List<WrittenFile> files = new ArrayList<>();
        for (WrittenFile file :
                new Ledger(directory).page(key).map(Ledger.Page::files).orElse(List.of())) {
            if (place(file).toAbsolutePath().normalize().startsWith(inside)) {
                files.add(file);
            }
        }
        return files;
    }

    private void list(List<WrittenFile> files) throws IOException {
        new Ledger(directory).put(key, new Ledger.Page(source, folder, files));
    }

    private Path place(WrittenFile file) {
        return directory.resolve(folder).resolve(file.path());
    }

    private boolean isIntact(WrittenFile file) {
        try {
            return Files.isRegularFile(place(file), LinkOption.NOFOLLOW_LINKS)
                    && Sha256.of(place(file)).equals(file.sha256());
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** From the one upwards, for as long as they lie below the other. */
    private static void deleteEmptyFolders(Path first, Path kept) throws IOException {
        Path top = kept.toAbsolutePath().normalize();
        Path folder = first.toAbsolutePath().normalize();
        while (folder.startsWith(top) && !folder.equals(top) && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                if (entries.iterator().hasNext()) {
                    return;
                }
            }
            Files.delete(folder);
            folder = folder.resolveSibling("");
        }
    }
}

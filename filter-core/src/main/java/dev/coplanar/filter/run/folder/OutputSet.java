package dev.coplanar.filter.run.folder;

import dev.coplanar.filter.output.outcome.WrittenFile;
import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.support.store.WholeFiles;
import dev.coplanar.filter.support.text.PathText;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Output files that come and go together. A file is deleted only if the ledger lists it with the bytes that it has.
 *
 * @param key of their page in the ledger
 * @param source what they are made from, as a path from the output directory
 * @param folder where they lie below the output directory
 */
public record OutputSet(Path directory, String key, String source, String folder) {

    /** These vouch for the other files, and so are the last to come and the first to go. */
    private static final List<String> VERDICTS =
            List.of(OutputNames.ZIP, OutputNames.NOTE, OutputNames.REPORT, OutputNames.JSON);

    private static final Comparator<String> VERDICTS_LAST = Comparator.comparing(VERDICTS::indexOf);

    public List<WrittenFile> replace(Map<String, byte[]> files) throws IOException {
        return replace(files, Ledger.Origin.UNKNOWN);
    }

    /**
     * Leaves exactly these files, and at no time any of them beside an earlier one. Gives them in the order of their
     * paths.
     */
    public List<WrittenFile> replace(Map<String, byte[]> files, Ledger.Origin origin) throws IOException {
        List<WrittenFile> wanted = fingerprints(files);
        List<WrittenFile> earlier = listed();
        if (earlier.equals(wanted) && wanted.stream().allMatch(this::isIntact)) {
            return wanted;
        }
        clear();
        for (WrittenFile file : earlier) {
            if (!files.containsKey(file.path())) {
                deleteEmptyFolders(folderOf(file));
            }
        }
        for (Path each : folders(wanted)) {
            new Confinement(directory).requireNoLink(each);
            WholeFiles.removePartials(each);
        }
        // Listed before they are written, so that a build killed on the way leaves no file that the next does not know.
        new Ledger(directory).put(key, new Ledger.Page(source, folder, wanted), origin);
        Map<Path, byte[]> inOrder = new LinkedHashMap<>();
        files.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(VERDICTS_LAST))
                .forEach(file -> inOrder.put(place(file.getKey()), file.getValue()));
        WholeFiles.writeTogether(inOrder);
        return wanted;
    }

    /** In the order of their paths. */
    static List<WrittenFile> fingerprints(Map<String, byte[]> files) {
        List<WrittenFile> written = new ArrayList<>();
        new TreeMap<>(files).forEach((path, bytes) -> written.add(new WrittenFile(path, Sha256.of(bytes))));
        return written;
    }

    /** Deletes the files, but keeps their folders and their page. It writes nothing, and so works on a full disk. */
    public void clear() throws IOException {
        List<WrittenFile> files = listed();
        WholeFiles.deleteAll(files.stream()
                .sorted(Comparator.comparing(WrittenFile::path, VERDICTS_LAST.reversed()))
                .filter(this::isIntact)
                .map(this::place)
                .toList());
        for (Path each : folders(files)) {
            WholeFiles.removePartials(each);
        }
    }

    public boolean exists() {
        return listed().stream().map(this::place).anyMatch(Files::exists);
    }

    /** Takes the files away with their empty folders. Gives those that stay, because they were altered. */
    public List<Path> remove() throws IOException {
        List<WrittenFile> earlier = listed();
        replace(Map.of());
        return earlier.stream()
                .map(this::place)
                .distinct()
                .filter(Files::exists)
                .toList();
    }

    /** Why the files are not exactly these, as a clause. */
    public Optional<String> flaw(List<WrittenFile> expected) {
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
        Map<Path, Boolean> ours = new HashMap<>();
        return new Ledger(directory)
                .entry(key).map(entry -> entry.page().files()).orElse(List.of()).stream()
                        .filter(file -> ours.computeIfAbsent(
                                folderOf(file),
                                each -> inside.linkOnTheWay(each).isEmpty()))
                        .toList();
    }

    private List<Path> folders(List<WrittenFile> files) {
        return files.stream().map(this::folderOf).distinct().toList();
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
            Path place = place(file);
            return Files.isRegularFile(place, LinkOption.NOFOLLOW_LINKS)
                    && Sha256.of(place).equals(file.sha256());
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

package dev.coplanar.filter.support.store;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes files so that a reader sees the old one or the new one, and never a part of either. */
public final class WholeFiles {

    static final Pattern PARTIAL = Pattern.compile("\\.coplanar-[0-9a-f-]{36}\\.partial");

    private WholeFiles() {}

    public static void write(Path file, byte[] bytes) throws IOException {
        Path partial = partialOf(file);
        try {
            Files.move(Files.write(partial, bytes), file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /**
     * Puts none of the files in place until all are on the disk and all that they replace are gone, and then each in
     * the map's order. A failure leaves none of them.
     */
    public static void writeTogether(Map<Path, byte[]> files) throws IOException {
        Map<Path, Path> partials = new LinkedHashMap<>();
        List<Path> unfinished = new ArrayList<>();
        try {
            for (Map.Entry<Path, byte[]> file : files.entrySet()) {
                Path partial = partialOf(file.getKey());
                unfinished.add(partial);
                partials.put(file.getKey(), Files.write(partial, file.getValue()));
            }
            deleteAll(files.keySet().stream()
                    .filter(file -> !Files.isDirectory(file, LinkOption.NOFOLLOW_LINKS))
                    .toList());
            for (Map.Entry<Path, Path> file : partials.entrySet()) {
                unfinished.add(0, Files.move(file.getValue(), file.getKey(), StandardCopyOption.ATOMIC_MOVE));
            }
            unfinished.clear();
        } finally {
            deleteAll(unfinished);
        }
    }

    /** In order. One that cannot be deleted, as when Windows has it open, does not spare the rest. */
    public static void deleteAll(List<Path> files) throws IOException {
        List<IOException> failures = new ArrayList<>();
        for (Path file : files) {
            try {
                Files.deleteIfExists(file);
            } catch (IOException e) {
                failures.add(e);
            }
        }
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    /** Not by Files.createTempFile, whose file only its owner may read. */
    private static Path partialOf(Path file) throws IOException {
        createFolders(file.toAbsolutePath().getParent());
        return file.resolveSibling(".coplanar-" + UUID.randomUUID() + ".partial");
    }

    /** One by one, because Java names a file that is in the way only if it stands in place of the last. */
    private static void createFolders(@Nullable Path folder) throws IOException {
        if (folder != null && !Files.isDirectory(folder)) {
            createFolders(folder.getParent());
            Files.createDirectories(folder);
        }
    }

    /** Removes what a killed build left half written. No other build may be writing into the folder. */
    public static void removePartials(Path folder) throws IOException {
        for (Path partial : named(folder, PARTIAL)) {
            Files.deleteIfExists(partial);
        }
    }

    /** In order; none if there is no such folder. */
    static List<Path> named(Path folder, Pattern name) throws IOException {
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
                for (Path entry : entries) {
                    if (name.matcher(String.valueOf(entry.getFileName())).matches()) {
                        files.add(entry);
                    }
                }
            }
        }
        files.sort(null);
        return files;
    }
}

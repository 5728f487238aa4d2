package dev.coplanar.filter.manual;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The sources that the manual speaks of. */
final class Checkout {
    static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
    static final String VERSION = System.getProperty("coplanar.version");
    static final String SPECS = "src/main/filters/";

    private static final List<Path> SOURCES = sources();

    private Checkout() {}

    static List<Path> files(String ending) {
        return SOURCES.stream().filter(file -> file.toString().endsWith(ending)).toList();
    }

    static List<Path> examples(String ending) {
        return files(ending).stream()
                .filter(file -> file.startsWith(ROOT.resolve(SPECS)))
                .toList();
    }

    /** The files in a folder of those that the manual shows or offers. */
    static List<Path> siteResources(String folder) {
        return SOURCES.stream()
                .filter(file ->
                        file.startsWith(ROOT.resolve("src/site/resources").resolve(folder)))
                .toList();
    }

    static boolean hasClass(String simpleName) {
        return SOURCES.stream().anyMatch(file -> file.endsWith(simpleName + ".java"));
    }

    static String text(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file that the core or the plugin ships. */
    static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(Checkout.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Path> sources() {
        List<Path> found = new ArrayList<>();
        try {
            Files.walkFileTree(ROOT, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                    boolean hasNoSources = !folder.equals(ROOT)
                            && folder.getFileName().toString().matches("target|\\..*");
                    return hasNoSources ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    found.add(file);
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return found.stream().sorted().toList();
    }
}

package dev.coplanar.filter.support.loader;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** A digest of all the code that extensions can run, since any jar beside them may be a library of theirs. */
final class ClassPathDigest {

    private ClassPathDigest() {}

    static Optional<String> origin(Class<?> type) {
        return Optional.ofNullable(type.getProtectionDomain().getCodeSource())
                .map(CodeSource::getLocation)
                .map(URL::toString);
    }

    /** Of contents and not of places, so that machines can share a cache. */
    static String of(List<String> classNames, ClassLoader loader) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(classNames.toString().getBytes(StandardCharsets.UTF_8));
            for (Path entry : entries(loader)) {
                add(entry, digest);
            }
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException
                | UncheckedIOException
                | URISyntaxException
                | FileSystemNotFoundException
                | IllegalArgumentException
                | NoSuchAlgorithmException e) {
            // Code that cannot be read may have changed, so no earlier result may match.
            return UUID.randomUUID().toString();
        }
    }

    private static List<Path> entries(ClassLoader loader) throws IOException, URISyntaxException {
        List<Path> entries = new ArrayList<>();
        if (loader instanceof URLClassLoader jars) {
            for (URL url : jars.getURLs()) {
                entries.add(Path.of(url.toURI()));
            }
        } else if (loader.equals(ClassLoader.getSystemClassLoader())) {
            Stream.of("jdk.module.path", "java.class.path")
                    .flatMap(property ->
                            Stream.of(System.getProperty(property, "").split(File.pathSeparator)))
                    .filter(entry -> !entry.isEmpty())
                    .forEach(entry -> entries.add(Path.of(entry)));
        } else {
            throw new IOException(loader + " does not list its class path");
        }
        return entries.stream().filter(Files::exists).toList();
    }

    /** A jar, or a folder of classes. */
    private static void add(Path entry, MessageDigest digest) throws IOException {
        try (Stream<Path> paths = Files.walk(entry, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
                digest.update(
                        (entry.relativize(file) + "\0" + Files.size(file) + "\0").getBytes(StandardCharsets.UTF_8));
                try (InputStream in = Files.newInputStream(file)) {
                    in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
                }
            }
        }
    }
}

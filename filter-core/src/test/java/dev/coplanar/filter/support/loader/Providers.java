package dev.coplanar.filter.support.loader;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Adds classes of the tests as a third party's providers. */
public final class Providers {

    private Providers() {}

    public static Extensions adding(Path folder, Class<?> service, Class<?>... providers) throws IOException {
        return naming(folder, service, Stream.of(providers).map(Class::getName).toArray(String[]::new));
    }

    static Extensions naming(Path folder, Class<?> service, String... providers) throws IOException {
        Path services = Files.createDirectories(folder.resolve("META-INF/services"));
        Files.writeString(services.resolve(service.getName()), String.join("\n", providers));
        return new Extensions(new URLClassLoader(new URL[] {folder.toUri().toURL()}, Providers.class.getClassLoader()));
    }
}

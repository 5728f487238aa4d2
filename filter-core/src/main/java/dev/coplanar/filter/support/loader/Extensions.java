package dev.coplanar.filter.support.loader;

import dev.coplanar.filter.extension.DesignCheck;
import dev.coplanar.filter.extension.Exporter;
import dev.coplanar.filter.extension.MaterialLibrary;
import dev.coplanar.filter.support.numerics.Once;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Supplier;

/**
 * The providers that one class loader offers: the built-in materials, then the others by class name. Each
 * method throws an {@link ExtensionException} if any of them cannot be loaded.
 */
public final class Extensions {

    // Maven gives each set of plugin dependencies a class loader, and so a copy of this class, of its own.
    private static final Extensions INSTALLED = new Extensions(Extensions.class.getClassLoader());

    private record Loaded(
            List<Extension<MaterialLibrary>> materials,
            List<Extension<DesignCheck>> checks,
            List<Extension<Exporter>> exporters) {}

    private final Supplier<Loaded> loaded;

    public Extensions(ClassLoader loader) {
        loaded = Once.of(() -> new Loaded(
                withBuiltIn(load(MaterialLibrary.class, loader)),
                load(DesignCheck.class, loader),
                load(Exporter.class, loader)));
    }

    /** Those beside Coplanar on its class path. */
    public static Extensions installed() {
        return INSTALLED;
    }

    public List<Extension<MaterialLibrary>> materials() {
        return loaded.get().materials();
    }

    public List<Extension<DesignCheck>> checks() {
        return loaded.get().checks();
    }

    public List<Extension<Exporter>> exporters() {
        return loaded.get().exporters();
    }

    private static <T> List<Extension<T>> load(Class<T> service, ClassLoader loader) {
        List<Extension<T>> all;
        try {
            all = ServiceLoader.load(service, loader).stream()
                    .map(provider -> new Extension<>(provider.get(), isBuiltIn(provider.type())))
                    .sorted(Comparator.comparing(extension -> extension.isBuiltIn() ? "" : extension.name()))
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new ExtensionException(
                    "an extension cannot be loaded (" + e + (e.getCause() == null ? "" : ": " + e.getCause()) + ")", e);
        }
        return all;
    }

    private static List<Extension<MaterialLibrary>> withBuiltIn(List<Extension<MaterialLibrary>> libraries) {
        if (libraries.stream().noneMatch(Extension::isBuiltIn)) {
            throw new ExtensionException(
                    "the built-in materials are missing, as when jars are merged and their META-INF/services are not",
                    null);
        }
        return libraries;
    }

    private static boolean isBuiltIn(Class<?> type) {
        return type.getName().startsWith("dev.coplanar.filter.")
                && Objects.equals(ClassPathDigest.origin(type), ClassPathDigest.origin(Extensions.class));
    }
}

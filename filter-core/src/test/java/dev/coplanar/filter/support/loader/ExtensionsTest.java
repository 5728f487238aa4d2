package dev.coplanar.filter.support.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.extension.Exporter;
import dev.coplanar.filter.extension.MaterialLibrary;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExtensionsTest {

    public static class Alpha implements MaterialLibrary {}

    public static class Beta implements MaterialLibrary {}

    public static class Unlicensed implements MaterialLibrary {
        public Unlicensed() {
            throw new IllegalStateException("no licence");
        }
    }

    @TempDir
    Path folder;

    @Test
    void theBuiltInOnesComeFirstAndTheOthersByName() throws IOException {
        assertThat(Providers.adding(folder, MaterialLibrary.class, Beta.class, Alpha.class)
                        .materials())
                .map(Extension::name)
                .containsExactly(
                        "dev.coplanar.filter.spec.material.BuiltInMaterials",
                        Alpha.class.getName(),
                        Beta.class.getName());
    }

    @Test
    void theDigestFollowsTheBytesAndNotTheirPlace() throws IOException {
        String first = digest("here", "1");

        assertThat(digest("there", "1")).isEqualTo(first).isNotEmpty();
        assertThat(digest("here", "2")).isNotEqualTo(first);
    }

    @Test
    void aProviderThatCannotBeLoadedIsNamedWhateverIsAskedFor() throws IOException {
        assertThatThrownBy(Providers.naming(folder.resolve("a"), Exporter.class, "com.example.Gone")::checks)
                .isInstanceOf(ExtensionException.class)
                .hasMessageContaining("com.example.Gone");
        assertThatThrownBy(Providers.adding(folder.resolve("b"), MaterialLibrary.class, Unlicensed.class)::checks)
                .isInstanceOf(ExtensionException.class)
                .hasMessageContainingAll("Unlicensed", "no licence");
    }

    @Test
    void losingTheBuiltInOnesIsAnError() {
        assertThatThrownBy(new Extensions(ClassLoader.getPlatformClassLoader())::checks)
                .isInstanceOf(ExtensionException.class)
                .hasMessageContaining("built-in materials");
    }

    @Test
    void theModulePathHasTheProvidersOfTheClassPath() throws IOException {
        Path classes = Path.of("target/classes");
        Set<ModuleDescriptor.Provides> provided;
        try (InputStream in = Files.newInputStream(classes.resolve("module-info.class"))) {
            provided = ModuleDescriptor.read(in).provides();
        }

        assertThat(provided)
                .hasSize(1)
                .allSatisfy(service -> assertThat(service.providers())
                        .isEqualTo(Files.readAllLines(classes.resolve("META-INF/services/" + service.service()))));
    }

    private String digest(String place, String data) throws IOException {
        Path classes = Files.createDirectories(folder.resolve(place));
        Files.writeString(classes.resolve("data.txt"), data);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            return ClassPathDigest.of(List.of(), loader);
        }
    }
}

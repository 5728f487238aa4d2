package dev.coplanar.filter.spec.material;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.coplanar.filter.extension.MaterialLibrary;
import dev.coplanar.filter.support.loader.ExtensionException;
import dev.coplanar.filter.support.loader.Providers;
import dev.coplanar.filter.support.quantity.Refusal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialCatalogTest {

    private record Glass(List<String> names, double permittivity, double lossTangent, String source)
            implements MaterialLibrary.Dielectric {}

    private record Film(List<String> names, double conductivitySPerM, String source)
            implements MaterialLibrary.Conductor {}

    private static Glass glass;

    public static class Lab implements MaterialLibrary {
        @Override
        public List<Dielectric> dielectrics() {
            return List.of(glass);
        }

        @Override
        public List<Conductor> conductors() {
            return List.of(new Film(List.of("lab film"), 3e7, "Ours."));
        }
    }

    @TempDir
    Path folder;

    @Test
    void addedMaterialsAreFoundBesideTheBuiltInOnesAndCredited() throws IOException, Refusal {
        Materials materials = with(new Glass(List.of("Lab glass"), 4.6, 0.004, "Measured."));

        assertThat(materials.dielectric("lab-glass").permittivity()).isEqualTo(4.6);
        assertThat(materials.dielectric("lab-glass").source())
                .isEqualTo("Measured. From the extension " + Lab.class.getName() + ".");
        assertThat(materials.conductor("Lab Film").conductivitySPerM()).isEqualTo(3e7);
        assertThat(materials.dielectric("alumina"))
                .isEqualTo(Materials.installed().dielectric("alumina"));
    }

    @ParameterizedTest
    @CsvSource({
        "fr4, 4, 0, '`fr4`, whose name Coplanar itself gave before'",
        "Lab-Film, 4, 0, '`lab film`, whose name the extension'",
        "' ', 4, 0, no name",
        "glass, NaN, 0, permittivity NaN",
        "glass, 0.5, 0, permittivity 0.5",
        "glass, 4, -0.1, lossTangent -0.1",
        ", 4, 0, NullPointerException"
    })
    void anUnsoundMaterialIsRefused(String name, double permittivity, double lossTangent, String words) {
        assertThatThrownBy(() -> with(new Glass(Collections.singletonList(name), permittivity, lossTangent, "")))
                .isInstanceOf(ExtensionException.class)
                .hasMessageStartingWith("the extension " + Lab.class.getName())
                .hasMessageContaining(words);
    }

    private Materials with(Glass added) throws IOException {
        glass = added;
        return MaterialCatalog.of(Providers.adding(folder, MaterialLibrary.class, Lab.class));
    }
}

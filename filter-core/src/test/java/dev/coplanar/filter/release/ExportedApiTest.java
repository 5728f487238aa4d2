package dev.coplanar.filter.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.coplanar.filter.extension.DesignCheck;
import dev.coplanar.filter.extension.Exporter;
import dev.coplanar.filter.extension.MaterialLibrary;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program or an extension that was compiled against a release keeps working. */
class ExportedApiTest {
    private static final Set<String> PACKAGES = ModuleFinder.of(Path.of("target/classes")).findAll().stream()
            .flatMap(module -> module.descriptor().exports().stream())
            .map(ModuleDescriptor.Exports::source)
            .collect(Collectors.toSet());

    private static final List<Class<?>> TYPES = new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .withImportOption(location -> PACKAGES.stream()
                            .anyMatch(name -> location.asURI().toString().matches(".*/" + name + "/[^/]*")))
                    .importPackages(PACKAGES)
                    .stream()
                    .<Class<?>>map(JavaClass::reflect)
                    .filter(type -> Modifier.isPublic(type.getModifiers()))
                    .toList();

    private static Stream<Method> methods(Class<?> type) {
        return Stream.of(type.getDeclaredMethods()).filter(method -> Modifier.isPublic(method.getModifiers()));
    }

    /** One more abstract method would break every class that implements the interface. */
    private static String duties(Class<?> type) {
        return "to implement " + type.getName() + ": "
                + methods(type)
                        .filter(method -> Modifier.isAbstract(method.getModifiers()))
                        .map(Method::getName)
                        .sorted()
                        .toList();
    }

    private static boolean usersImplement(Class<?> type) {
        return Stream.of(DesignCheck.class, Exporter.class, MaterialLibrary.class)
                        .anyMatch(type::equals)
                || MaterialLibrary.class.equals(type.getEnclosingClass());
    }

    @ParameterizedTest
    @MethodSource("dev.coplanar.filter.release.Release#all")
    void keepsEverySignature(Release release) throws IOException {
        List<String> today = new ArrayList<>();
        for (Class<?> type : TYPES) {
            today.add(type.toGenericString());
            Stream.of(type.getInterfaces()).forEach(parent -> today.add(type.getName() + " is a " + parent.getName()));
            methods(type).forEach(method -> today.add(method.toGenericString()));
            if (usersImplement(type)) {
                today.add(duties(type));
            }
        }
        release.isKeptBy("api.txt", today);
    }

    @Test
    void showsNoTypeThatIsNotExported() {
        assertThat(PACKAGES).containsExactlyInAnyOrder("dev.coplanar.filter", "dev.coplanar.filter.extension");
        assertThat(TYPES.stream().flatMap(ExportedApiTest::methods).map(Method::toGenericString))
                .isNotEmpty()
                .allSatisfy(signature -> assertThat(signature)
                        .doesNotContainPattern("\\b(org|com|de|gg)\\.|coplanar\\.filter\\.(?!extension\\.)[a-z]"));
    }
}

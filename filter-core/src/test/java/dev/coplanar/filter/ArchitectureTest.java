package dev.coplanar.filter;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.assignableTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.Map.entry;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Neck;
import dev.coplanar.filter.prelink.Prelinker;
import dev.coplanar.filter.spec.FilterSpec;
import java.io.FileInputStream;
import java.io.FileReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    private static final String ROOT = "dev.coplanar.filter";

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains(Prelinker.MARK))
            .importPackages(ROOT);

    @Test
    void packagesHaveNoCycles() {
        // This pattern makes a slice of the entry point's package too.
        slices().matching("dev.coplanar.(**)").should().beFreeOfCycles().check(CORE);
    }

    @Test
    void eachRoomUsesOnlyThoseBelowIt() {
        Map<String, List<String>> uses = Map.ofEntries(
                entry("extension", List.of()),
                entry("support", List.of("extension")),
                entry("model", List.of("support")),
                entry("network", List.of("support")),
                entry("synthesis", List.of("network", "support")),
                entry("em", List.of("model", "network", "support")),
                entry("spec", List.of("em", "model", "synthesis", "network", "support", "extension")),
                entry("mask", List.of("spec", "model", "network", "support")),
                entry("design", List.of("em", "mask", "spec", "model", "synthesis", "network", "support")),
                entry(
                        "analysis",
                        List.of(
                                "design",
                                "em",
                                "mask",
                                "spec",
                                "model",
                                "synthesis",
                                "network",
                                "support",
                                "extension")),
                entry(
                        "search",
                        List.of(
                                "analysis",
                                "design",
                                "em",
                                "mask",
                                "spec",
                                "model",
                                "synthesis",
                                "network",
                                "support")),
                entry(
                        "output",
                        List.of(
                                "analysis",
                                "design",
                                "em",
                                "mask",
                                "spec",
                                "model",
                                "synthesis",
                                "network",
                                "support",
                                "extension")),
                entry(
                        "run",
                        List.of(
                                "output",
                                "search",
                                "analysis",
                                "design",
                                "em",
                                "mask",
                                "spec",
                                "model",
                                "synthesis",
                                "network",
                                "support")));

        assertThat(CORE.getPackage(ROOT).getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(uses.keySet())
                .hasSizeLessThanOrEqualTo(13);
        uses.forEach((room, below) -> noClasses()
                .that()
                .resideInAPackage(ROOT + "." + room + "..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(uses.keySet().stream()
                        .filter(other -> !other.equals(room) && !below.contains(other))
                        .map(other -> ROOT + "." + other + "..")
                        .toArray(String[]::new))
                .check(CORE));
    }

    @Test
    void theSolverReadsNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage("..em..", "..model..", "..network..", "..synthesis..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..support.input..", "..support.quantity..", "..support.store..")
                .check(CORE);
    }

    @Test
    void onlyItsReadersAndItsSizingKnowAnElementsKind() {
        noClasses()
                .that(not(assignableTo(Element.class)))
                .and()
                .resideOutsideOfPackages("..spec.key..", "..spec.table..", "..design.coupling..", "..design.line..")
                .should()
                // A narrow section is also a part of any strip.
                .dependOnClassesThat(assignableTo(Element.class)
                        .and(not(equivalentTo(Element.class)))
                        .and(not(equivalentTo(Neck.class))))
                .because("a new kind would compile there, and be taken for another")
                .check(CORE);
    }

    @Test
    void noPackageOutgrowsAGlance() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            assertThat(files.filter(Files::isRegularFile).collect(groupingBy(Path::getParent, counting())))
                    .allSatisfy((folder, count) ->
                            assertThat(count).as("%s", folder).isLessThanOrEqualTo(25));
        }
    }

    @Test
    void inputsAreReadOnlyWhereTheCacheSeesThem() {
        noClasses()
                .that()
                .resideInAnyPackage("..spec..", "..design..", "..analysis..", "..search..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class, FileInputStream.class, FileReader.class)
                .because("a file that is not read through InputFiles could change without a rebuild")
                .check(CORE);
    }

    @Test
    void noLimitReachesAStoredDesignUnseen() {
        noClasses()
                .that()
                .resideInAnyPackage("..design..", "..analysis")
                .should()
                .callMethod(FilterSpec.class, "limits")
                .orShould()
                .callMethod(FilterSpec.class, "tolerances")
                .because("a design is stored under a key that holds neither")
                .check(CORE);
    }

    @Test
    void theExtensionInterfacesLeakNoOtherType() {
        String extension = "dev.coplanar.filter.extension";
        classes()
                .that()
                .resideInAPackage(extension)
                .should()
                .beInterfaces()
                .andShould()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(extension, "java..", "org.jspecify.annotations")
                .check(CORE);
    }

    @Test
    void theCoreKnowsNothingOfMaven() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.maven..", "org.codehaus.plexus..", "org.eclipse.aether..")
                .check(CORE);
    }
}

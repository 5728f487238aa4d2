package dev.coplanar.filter.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.spec.file.SpecReader;
import java.io.IOException;
import java.nio.file.Path;

/** The files of the checkout that benchmarks read and write. */
final class Project {
    static final Path ROOT = Path.of("../..");

    private static final Path REFERENCE = ROOT.resolve("filter-core/src/test/resources/reference");

    private Project() {}

    static Path example(String name) {
        return ROOT.resolve("src/main/filters/" + name + ".yaml");
    }

    static Path reference(String name) {
        return REFERENCE.resolve("specs/" + name + ".yaml");
    }

    /** A spec that only a benchmark needs. */
    static Path own(String name) {
        return Path.of("src/test/resources/specs", name + ".yaml");
    }

    /** By case, then by figure. */
    static JsonNode expected() throws IOException {
        return new ObjectMapper().readTree(REFERENCE.resolve("expected.json").toFile());
    }

    static FilterDesign design(Path spec) {
        return Specs.design(SpecReader.read(spec));
    }
}

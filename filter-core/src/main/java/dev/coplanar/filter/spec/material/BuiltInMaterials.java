package dev.coplanar.filter.spec.material;

import dev.coplanar.filter.extension.MaterialLibrary;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.input.YamlTree;
import dev.coplanar.filter.support.quantity.Dimension;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The materials of {@code materials.yaml}, as a provider. */
public final class BuiltInMaterials implements MaterialLibrary {

    private static final String FILE = "materials.yaml";
    private static final int MOST_ITEMS = 100;

    private final Materials all = load();

    @Override
    public List<Dielectric> dielectrics() {
        return List.copyOf(all.dielectrics());
    }

    @Override
    public List<Conductor> conductors() {
        return List.copyOf(all.conductors());
    }

    /** By the reader of specs, which is loaded already: a data binder would add a quarter second to every build. */
    private static Materials load() {
        Findings findings = new Findings(Path.of(FILE));
        try (InputStream in = BuiltInMaterials.class.getResourceAsStream("/dev/coplanar/filter/spec/" + FILE)) {
            Node document = YamlTree.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), findings);
            Section file = new Value("", 1, document, findings)
                    .section("dielectrics", "conductors")
                    .orElseThrow();
            Materials materials = new Materials(
                    list(
                            file,
                            "dielectrics",
                            item -> item.section(
                                            "names",
                                            "permittivity",
                                            "lossTangent",
                                            "conductivitySPerM",
                                            "frequency",
                                            "source")
                                    .map(BuiltInMaterials::dielectricOf)),
                    list(
                            file,
                            "conductors",
                            item -> item.section("names", "conductivitySPerM", "source")
                                    .map(BuiltInMaterials::conductorOf)));
            findings.throwIfAny();
            return materials;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Materials.Dielectric dielectricOf(Section entry) {
        return new Materials.Dielectric(
                list(entry, "names", BuiltInMaterials::text),
                number(entry, "permittivity").orElseThrow(),
                number(entry, "lossTangent").orElse(0.0),
                number(entry, "conductivitySPerM").orElse(0.0),
                Optionals.unboxed(entry.optional("frequency").flatMap(value -> value.positive(Dimension.FREQUENCY))),
                entry.optional("source").flatMap(BuiltInMaterials::text).orElseThrow());
    }

    private static Materials.Conductor conductorOf(Section entry) {
        return new Materials.Conductor(
                list(entry, "names", BuiltInMaterials::text),
                number(entry, "conductivitySPerM").orElseThrow(),
                entry.optional("source").flatMap(BuiltInMaterials::text).orElseThrow());
    }

    private static <T> List<T> list(Section entry, String key, Function<Value, Optional<T>> reader) {
        return entry.optional(key)
                .flatMap(value -> value.list(MOST_ITEMS, reader))
                .orElseThrow();
    }

    private static Optional<Double> number(Section entry, String key) {
        return entry.optional(key).flatMap(value -> value.scalar(Double::valueOf));
    }

    private static Optional<String> text(Value value) {
        return value.scalar(text -> text);
    }
}

package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.spec.MeasurementRequest.Kind;
import dev.coplanar.filter.support.input.FileName;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.PathText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** The key {@code measurements}. */
public final class MeasurementsReader {

    private static final int MOST_MEASUREMENTS = 64;
    private static final int HIGHEST_HARMONIC = 200;

    private final Path specFile;
    private int index;

    private MeasurementsReader(Path specFile) {
        this.specFile = specFile;
    }

    /** None if the key is left out, or after a fault. */
    public static List<MeasurementRequest> read(Section spec) {
        Optional<List<MeasurementRequest>> requests = spec.optional("measurements")
                .flatMap(value -> value.list(MOST_MEASUREMENTS, new MeasurementsReader(value.file())::item));
        if (requests.filter(List::isEmpty).isPresent() && standAlone(spec)) {
            spec.forbid(List.of("measurements"), "is empty, and the spec has nothing else", "list a file");
        }
        return requests.orElse(List.of());
    }

    /** Whether the spec asks for no filter. */
    public static boolean standAlone(Section spec) {
        return spec.has("measurements")
                && spec.hasOnly(List.of("measurements", "portImpedance", DescriptionReader.KEY));
    }

    private Optional<MeasurementRequest> item(Value value) {
        int place = index++;
        return value.section(
                        "file",
                        "of",
                        "near",
                        "designedFor",
                        "harmonic",
                        "length",
                        "effectivePermittivity",
                        "revision",
                        "board")
                .flatMap(item -> request(item, place));
    }

    private Optional<MeasurementRequest> request(Section item, int place) {
        Optional<String> name = item.required("file", "resonator.s2p")
                .flatMap(value -> value.scalar(text -> FileName.existing(specFile, text)));
        Optional<Kind> kind = item.required("of", "resonator").flatMap(value -> value.choice(Kind.class));
        kind.ifPresent(chosen -> refuseOtherKindsKeys(item, chosen));
        OptionalDouble nearHz = frequencyHz(item, "near");
        OptionalDouble designedForHz = frequencyHz(item, "designedFor");
        OptionalDouble lengthM =
                Optionals.unboxed(item.optional("length").flatMap(value -> value.positiveOrZero(Dimension.LENGTH)));
        OptionalDouble permittivity =
                Optionals.unboxed(item.optional("effectivePermittivity").flatMap(value -> value.number(1, 1000)));
        OptionalInt harmonic = whole(item, "harmonic", HIGHEST_HARMONIC);
        OptionalInt revision = whole(item, "revision", Lock.HIGHEST_REVISION);
        Optional<String> board = item.optional("board").flatMap(value -> value.scalar(InertText::line));
        return Optionals.both(
                name,
                kind,
                (path, chosen) -> new MeasurementRequest(
                        place,
                        path,
                        specFile.resolveSibling(PathText.parse(path)),
                        chosen,
                        nearHz,
                        designedForHz,
                        harmonic,
                        lengthM,
                        permittivity,
                        revision,
                        board));
    }

    private static void refuseOtherKindsKeys(Section item, Kind kind) {
        if (kind != Kind.RESONATOR) {
            item.forbid(
                    List.of("designedFor", "harmonic"),
                    "belongs to a resonator",
                    "remove it, or write `of: resonator`");
        }
        if (kind != Kind.GAP && kind != Kind.STRAP) {
            item.forbid(List.of("effectivePermittivity"), "belongs to a gap", "remove it, or write `of: gap`");
        }
        if (kind == Kind.RESONATOR || kind == Kind.FILTER) {
            item.forbid(List.of("length"), "belongs to a gap or a line", "remove it, or write `of: gap`");
        }
    }

    private static OptionalInt whole(Section item, String key, int most) {
        return Optionals.unboxedInt(item.optional(key).flatMap(value -> value.whole(1, most)));
    }

    private static OptionalDouble frequencyHz(Section item, String key) {
        return Optionals.unboxed(item.optional(key).flatMap(value -> value.positive(Dimension.FREQUENCY)));
    }
}

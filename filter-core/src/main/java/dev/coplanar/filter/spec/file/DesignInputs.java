package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.GapTable;
import dev.coplanar.filter.spec.GivenQ;
import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.spec.Temperature;
import dev.coplanar.filter.spec.table.GapRowReader;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;

/**
 * The keys of a spec that can move metal, as they are written. A lock file keeps the words and not their meaning, so
 * that a later version's figures for a material or a preset are no change of the spec.
 */
record DesignInputs(Map<String, Node.Located> entries) {

    /** @param meaning equal for two specs in which the key says the same, in whatever words */
    record Key(String name, Function<FilterSpec, Object> meaning) {}

    private static final String RESPONSE = "response";
    private static final String ORDER = "order";
    static final String GAP_TABLE = "gapTable";

    static final List<Key> KEYS = List.of(
            new Key(
                    RESPONSE,
                    spec -> spec.requirement()
                            .map(DesignInputs::meaning)
                            .or(() -> spec.ideal().map(DesignInputs::meaning))),
            new Key("optimize", spec -> spec.requirement().flatMap(Requirement::named)),
            new Key("geometry", FilterSpec::drawn),
            new Key(
                    "substrate",
                    spec -> List.of(
                            spec.stackup().layers(),
                            spec.stackup().backed(),
                            spec.stackup().fence())),
            new Key("metal", spec -> spec.stackup().metal()),
            new Key(
                    "line",
                    spec -> List.of(
                            spec.line().stripM(),
                            spec.line().slotM(),
                            spec.line().impedanceOhm())),
            new Key("lid", spec -> spec.stackup().lidHeightM()),
            new Key("housing", spec -> spec.stackup().housing()),
            new Key("coating", spec -> spec.stackup().coating()),
            // A range is a limit, and only judges a mask that is locked.
            new Key(
                    "temperature",
                    spec -> spec.temperature()
                            .map(Temperature::nominalK)
                            .filter(kelvin -> kelvin != Temperature.ROOM_K)),
            new Key("referencePlanes", FilterSpec::referencePlanes),
            new Key("overlay", spec -> spec.covers().overlays()),
            new Key("tuning", spec -> spec.covers().planesInPlace()),
            new Key("process", spec -> List.of(spec.fabRules(), spec.etchBiasM())),
            new Key("feed", FilterSpec::feed),
            new Key("gdsLayers", FilterSpec::gdsLayers),
            new Key("portImpedance", FilterSpec::portImpedanceOhm),
            new Key("refine", FilterSpec::refine),
            new Key("gapShapes", FilterSpec::gapShapes),
            new Key("givenQ", DesignInputs::qThatSizes),
            new Key(GAP_TABLE, FilterSpec::gapTable));

    /** With the order that the stopbands chose, and a table's fingerprint in place of its path. */
    static DesignInputs of(Node document, FilterSpec spec) {
        Node whole = spec.ideal()
                .filter(ideal -> spec.requirement().isEmpty())
                .map(ideal -> withOrder(document, scalar(String.valueOf(ideal.order()))))
                .orElse(document);
        Map<String, Node.Located> entries = new LinkedHashMap<>();
        KEYS.forEach(key -> child(whole, key.name()).ifPresent(value -> entries.put(key.name(), value)));
        if (qThatSizes(spec).isEmpty()) {
            entries.remove("givenQ");
        }
        spec.gapTable()
                .ifPresent(table ->
                        entries.computeIfPresent(GAP_TABLE, (key, path) -> path.with(scalar(fingerprint(table)))));
        return new DesignInputs(entries);
    }

    /** The document with these inputs' order, if it leaves its own to the stopbands. */
    Node withOrder(Node document) {
        return child(new Node.Mapping(entries), RESPONSE)
                .flatMap(response -> child(response.node(), ORDER))
                .map(order -> withOrder(document, order.node()))
                .orElse(document);
    }

    /** Reads them as a spec, with no gap table, and with a sweep and a judged passband that they do not hold. */
    FilterSpec read(Path lockFile, Band swept, Optional<Band> passband) {
        Function<Node, Node.Located> added = node -> new Node.Located(lockFile, 1, node);
        Map<String, Node.Located> document = new LinkedHashMap<>(entries);
        if (document.remove(GAP_TABLE) != null) {
            document.putIfAbsent("refine", added.apply(scalar("false")));
        }
        document.put(
                "sweep",
                added.apply(new Node.Mapping(Map.of(
                        "from", added.apply(scalar(swept.fromHz() + " Hz")),
                        "to", added.apply(scalar(swept.toHz() + " Hz"))))));
        passband.ifPresent(band -> document.put(
                "limits",
                added.apply(new Node.Mapping(Map.of(
                        "passband",
                                added.apply(new Node.Sequence(List.of(
                                        added.apply(scalar(band.fromHz() + " Hz")),
                                        added.apply(scalar(band.toHz() + " Hz"))))),
                        "returnLoss", added.apply(scalar("0 dB")))))));
        return SpecReader.readDocument(new Node.Mapping(document), new Findings(lockFile))
                .filter()
                .orElseThrow();
    }

    private static Node withOrder(Node document, Node order) {
        Optional<Node.Located> response = child(document, RESPONSE);
        if (response.isEmpty()
                || !(response.get().node() instanceof Node.Mapping keys)
                || child(document, "geometry").isPresent()) {
            return document;
        }
        Map<String, Node.Located> ordered = new LinkedHashMap<>(keys.entries());
        ordered.putIfAbsent(ORDER, response.get().with(order));
        Map<String, Node.Located> all = new LinkedHashMap<>(((Node.Mapping) document).entries());
        all.put(RESPONSE, response.get().with(new Node.Mapping(ordered)));
        return new Node.Mapping(all);
    }

    private static Optional<Node.Located> child(Node node, String key) {
        return node instanceof Node.Mapping mapping
                ? Optional.ofNullable(mapping.entries().get(key))
                : Optional.empty();
    }

    private static Node scalar(String text) {
        return new Node.Scalar(text);
    }

    /** Without predistortion a given Q only judges. */
    private static Optional<GivenQ> qThatSizes(FilterSpec spec) {
        return spec.ideal().filter(IdealFilter::predistort).flatMap(ideal -> spec.givenQ());
    }

    private static Object meaning(IdealFilter ideal) {
        return List.of(
                ideal.prototype().type(),
                ideal.order(),
                ideal.predistort(),
                ideal.topology(),
                rounded(DoubleStream.of(
                        ideal.prototype().rippleDb(),
                        ideal.passband().fromHz(),
                        ideal.passband().toHz())));
    }

    private static Object meaning(Requirement held) {
        return List.of(
                held.type(),
                held.order(),
                held.topology(),
                held.width().map(width -> List.of(width.relative(), rounded(DoubleStream.of(width.size())))),
                rounded(held.centerHz().stream()),
                rounded(held.rippleDb().stream()));
    }

    /** Of the rows' values in any order and unit. Lock files hold it, so it must never change. */
    private static String fingerprint(GapTable table) {
        List<String> rows = table.types().stream()
                .flatMap(type -> type.rows().stream()
                        .map(row -> type.overlaid() + " " + rounded(GapRowReader.shapeValues(row.gap())) + " "
                                + rounded(DoubleStream.of(
                                        row.inverter(), row.phiRad(), row.centerLineM(), row.leftQ(), row.rightQ()))))
                .sorted()
                .toList();
        String sha256 = Sha256.of(String.join("\n", rows).getBytes(StandardCharsets.UTF_8));
        return rows.size() + " rows with fingerprint " + sha256.substring(0, 16);
    }

    /** Few enough digits to drop the noise of converting units. */
    private static String rounded(DoubleStream values) {
        return values.mapToObj(value -> Double.isFinite(value)
                        ? new BigDecimal(value, new MathContext(11))
                                .stripTrailingZeros()
                                .toPlainString()
                        : "infinite")
                .collect(Collectors.joining(" "));
    }
}

package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.Covers;
import dev.coplanar.filter.spec.Feed;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.GapShapes;
import dev.coplanar.filter.spec.GapTable;
import dev.coplanar.filter.spec.GdsLayers;
import dev.coplanar.filter.spec.GivenQ;
import dev.coplanar.filter.spec.Job;
import dev.coplanar.filter.spec.Limits;
import dev.coplanar.filter.spec.LineRequest;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.spec.ReferencePlanes;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.spec.Tolerances;
import dev.coplanar.filter.spec.key.CoversReader;
import dev.coplanar.filter.spec.key.DescriptionReader;
import dev.coplanar.filter.spec.key.Fab;
import dev.coplanar.filter.spec.key.FeedReader;
import dev.coplanar.filter.spec.key.GdsLayersReader;
import dev.coplanar.filter.spec.key.GeometryReader;
import dev.coplanar.filter.spec.key.GivenQReader;
import dev.coplanar.filter.spec.key.LimitsReader;
import dev.coplanar.filter.spec.key.LineReader;
import dev.coplanar.filter.spec.key.MeasurementsReader;
import dev.coplanar.filter.spec.key.ProcessReader;
import dev.coplanar.filter.spec.key.RequirementReader;
import dev.coplanar.filter.spec.key.ResponseReader;
import dev.coplanar.filter.spec.key.SweepReader;
import dev.coplanar.filter.spec.key.TolerancesReader;
import dev.coplanar.filter.spec.material.StackupReader;
import dev.coplanar.filter.spec.table.GapTableReader;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Topology;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Reads a YAML file, and those it extends, into a validated spec. */
public final class SpecReader {

    private SpecReader() {}

    /** The filter of a spec that must have one. */
    public static FilterSpec read(Path file) {
        SpecDocument spec = readDocument(file);
        return spec.filter()
                .orElseThrow(() -> new SpecException(List.of(spec.source()
                        .fault("measurements", "the spec has nothing but measurements", "add a filter to it"))));
    }

    /** Gives the spec, or throws a {@link SpecException} with every fault of the file in the order of their lines. */
    public static SpecDocument readDocument(Path file) {
        Findings findings = new Findings(file);
        return LockFile.read(Inheritance.resolve(findings), findings);
    }

    /** With no regard to a lock file or a calibration. */
    static SpecDocument readDocument(Node document, Findings findings) {
        Optional<Section> spec = new Value("", 1, DescriptionReader.refusingName(document, findings), findings)
                .section(
                        "response",
                        "geometry",
                        "substrate",
                        "metal",
                        "coating",
                        "temperature",
                        "line",
                        "lid",
                        "housing",
                        "overlay",
                        "tuning",
                        "process",
                        "feed",
                        "referencePlanes",
                        "gdsLayers",
                        "portImpedance",
                        "refine",
                        "accuracy",
                        "gapShapes",
                        "givenQ",
                        "gapTable",
                        "sweep",
                        "limits",
                        "optimize",
                        "tolerances",
                        "measurements",
                        CalibrationChoice.KEY,
                        DescriptionReader.KEY,
                        Inheritance.KEY);
        if (spec.isEmpty()) {
            findings.throwIfAny();
        }
        Section keys = spec.orElseThrow();
        Optional<String> description = DescriptionReader.read(keys);
        keys.optional(CalibrationChoice.KEY).ifPresent(CalibrationChoice::named);
        List<MeasurementRequest> measurements = MeasurementsReader.read(keys);
        OptionalDouble portImpedanceOhm = LineReader.portImpedanceOhm(keys);
        Optional<FilterSpec> filter =
                MeasurementsReader.standAlone(keys) ? Optional.empty() : Optional.of(read(keys, findings));
        findings.throwIfAny();
        return new SpecDocument(
                findings.source(), description, filter, measurements, portImpedanceOhm, Map.of(), List.of());
    }

    /** Every key is read even after a fault, and a check that rests on a faulty value is passed over. */
    private static FilterSpec read(Section spec, Findings findings) {
        boolean isDrawn = spec.has("geometry");
        boolean isSearched = RequirementReader.isSearched(spec);
        if (!isDrawn && !isSearched && !spec.has("response")) {
            spec.refuse(
                    "has neither `response` nor `geometry`",
                    "add `limits.passband` to have a filter found, `response` to design one, or `geometry` to analyse a drawn one");
        }
        Optional<ProcessReader.Reading> fab = spec.optional("process").flatMap(ProcessReader::read);
        Optional<ProcessRules> process = fab.map(ProcessReader.Reading::rules);
        // What is drawn is analysed however fine it is, and then fails the design-rule check.
        Optional<LineRequest> line = LineReader.read(spec, new Fab(isDrawn ? Optional.empty() : process));
        OptionalDouble stripM = line.map(LineRequest::stripM).orElse(OptionalDouble.empty());
        Optional<Pattern> drawn = spec.optional("geometry").flatMap(new GeometryReader(stripM)::read);

        Optional<ResponseReader> response =
                spec.optional("response").flatMap(value -> ResponseReader.of(value, isSearched));
        Optional<RequirementReader> searched = RequirementReader.of(spec, response);
        Optional<Limits> limits = LimitsReader.read(spec, response.flatMap(ResponseReader::passband));
        Optional<IdealFilter> ideal = searched.isPresent()
                ? searched.get().provisional(limits)
                : response.flatMap(reader ->
                        isDrawn ? reader.toCompareWith(drawn) : reader.toSynthesize(limits.map(Limits::stopbands)));
        Optional<Sweep> sweep = SweepReader.read(
                spec,
                ideal,
                limits,
                drawn.filter(pattern -> pattern.gaps().size() == 2)
                        .map(pattern -> () -> line.flatMap(request -> ResonatorBand.of(spec, request, pattern))));
        Optional<GivenQ> givenQ = isSearched ? Optional.empty() : GivenQReader.read(spec, ideal, drawn);
        Optional<GapTable> gapTable = isSearched ? Optional.empty() : GapTableReader.read(spec, ideal, findings);

        if (!isDrawn
                && ideal.filter(filter -> filter.topology() != Topology.HALF_WAVE)
                        .isPresent()) {
            spec.forbid(
                    List.of("gapTable"),
                    "holds only gaps, and these resonators need straps too",
                    "remove it, or `response.resonators`");
        }

        StackupReader materials = new StackupReader(ideal.map(IdealFilter::centerHz)
                .or(() -> limits.flatMap(Limits::passband).map(Band::centerHz))
                .or(() -> sweep.map(all -> all.band().atFraction(0.5))));
        Optional<Stackup> stackup = materials.read(spec);
        Covers covers = new CoversReader(
                        spec,
                        isDrawn
                                ? drawn.map(pattern -> pattern.gaps().size())
                                : searched.map(RequirementReader::gaps)
                                        .orElseGet(() -> ideal.map(filter -> filter.order() + 1)),
                        stackup)
                .read(drawn);
        Feed feed = FeedReader.read(spec, stackup.flatMap(Stackup::fence));
        ReferencePlanes planes = spec.optional("referencePlanes")
                .flatMap(value -> value.choice(ReferencePlanes.class))
                .orElse(ReferencePlanes.GAPS);
        GdsLayers gdsLayers = GdsLayersReader.read(
                spec,
                spec.has("overlay")
                        || drawn.stream()
                                .flatMap(pattern -> pattern.gaps().stream())
                                .anyMatch(gap -> gap.overlay().isPresent()));
        OptionalDouble portImpedanceOhm = LineReader.portImpedanceOhm(spec);
        boolean refine = refine(spec, isDrawn);
        Accuracy accuracy = spec.optional("accuracy")
                .flatMap(value -> value.choice(Accuracy.class))
                .orElse(Accuracy.NORMAL);
        GapShapes gapShapes =
                gapShapes(spec, isDrawn, ideal.filter(IdealFilter::predistort).isPresent());

        Optional<Tolerances> tolerances = TolerancesReader.read(
                spec,
                limits.filter(all -> all.leastYield().isPresent()).isPresent()
                        || searched.filter(RequirementReader::aimsAtYield).isPresent(),
                stackup,
                materials.notes(),
                process);
        Job job = drawn.<Job>map(pattern -> new Job.Drawn(CoversReader.covered(pattern, covers)))
                .or(() -> gapTable.map(Job.Tabulated::new))
                .or(() -> searched.map(reader -> reader.job(refine, gapShapes)))
                .orElseGet(() -> new Job.Synthesized(refine, gapShapes));
        findings.throwIfAny();
        return new FilterSpec(
                findings.source(),
                job,
                ideal,
                stackup.orElseThrow(),
                materials.temperature(),
                covers,
                materials.notes(),
                line.orElseThrow(),
                process,
                fab.map(ProcessReader.Reading::etchBiasM).orElse(0.0),
                Optional.empty(),
                feed,
                planes,
                gdsLayers,
                portImpedanceOhm,
                accuracy,
                givenQ,
                sweep.orElseThrow(),
                limits.orElseThrow(),
                tolerances);
    }

    private static GapShapes gapShapes(Section spec, boolean isDrawn, boolean predistorted) {
        if (isDrawn) {
            spec.forbid(
                    List.of("gapShapes"),
                    "has no effect beside `geometry`, which is analysed as drawn",
                    "remove one of the two");
            return GapShapes.PLAIN;
        }
        if (spec.has("gapTable")) {
            spec.forbid(
                    List.of("gapShapes"),
                    "has no effect beside `gapTable`, whose rows are the only gaps used",
                    "remove one of the two");
        }
        GapShapes shapes = spec.optional("gapShapes")
                .flatMap(value -> value.choice(GapShapes.class))
                .orElse(GapShapes.PLAIN);
        if (predistorted && shapes != GapShapes.PLAIN) {
            spec.forbid(
                    List.of("gapShapes"),
                    "must be `plain` with `response.predistort`, which rests on the plain gaps' Q",
                    "remove one of the two");
        }
        return shapes;
    }

    private static boolean refine(Section spec, boolean isDrawn) {
        Optional<Boolean> asked = spec.optional("refine").flatMap(Value::flag);
        if (isDrawn && asked.orElse(false)) {
            spec.forbid(
                    List.of("refine"),
                    "cannot be true beside `geometry`, which is analysed as drawn",
                    "remove one of the two");
        }
        if (spec.has("gapTable") && asked.orElse(false)) {
            spec.forbid(
                    List.of("refine"),
                    "cannot be true beside `gapTable`, whose sizes the solver would then overrule",
                    "remove one of the two");
        }
        return !isDrawn && asked.orElse(!spec.has("gapTable"));
    }
}

package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.StackupFigures;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.analysis.measurement.MeasuredFiles;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.tolerance.YieldText;
import dev.coplanar.filter.analysis.verdict.MeasuredJudge;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.output.DesignFiles;
import dev.coplanar.filter.output.FabricationZip;
import dev.coplanar.filter.output.openems.OpenEmsScript;
import dev.coplanar.filter.output.outcome.MaskRevision;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.WrittenFile;
import dev.coplanar.filter.output.report.Outcomes;
import dev.coplanar.filter.output.report.OutputNames;
import dev.coplanar.filter.run.folder.Ledger;
import dev.coplanar.filter.run.folder.OutputFolders;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.support.loader.Extensions;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.store.Input;
import dev.coplanar.filter.support.store.InputFiles;
import dev.coplanar.filter.support.text.Label;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** One spec's way from its file to its outputs. Whatever goes wrong on it is this spec's error alone. */
final class SpecRun {

    /** Designs and judges a spec, telling of its progress. */
    @FunctionalInterface
    interface Solver {
        Verdict solve(FilterSpec spec, Consumer<String> progress);
    }

    /** A spec as it was read, with the files that this took. */
    private record Reading(SpecDocument document, Optional<MeasuredFiles> measured, List<Input> inputs) {}

    private final SpecFile file;
    private final OutputFolders folders;
    private final Settings settings;
    private final OutcomeCache cache;
    private final Outputs outputs;
    private final SpecLog log;
    private final SpecFaults faults;
    private OutcomeCache.Lookup earlier = OutcomeCache.Lookup.NO_CACHE;
    /** Soft, because a run may have more specs and measurements than the heap holds. */
    private SoftReference<Reading> reading = new SoftReference<>(null);

    private Optional<Outcome> outcome = Optional.empty();

    SpecRun(SpecFile file, OutputFolders folders, Settings settings, OutcomeCache cache, Log log) {
        this.file = file;
        this.folders = folders;
        this.settings = settings;
        this.cache = cache;
        this.outputs = new Outputs(settings.outputDirectory);
        this.log = new SpecLog(log, settings.failOnViolation);
        this.faults = new SpecFaults(file, this.log);
    }

    void checkFolder() {
        faults.checkFolder(folders);
    }

    /** Hashes its earlier files, which it may do beside other specs. */
    void lookUp() {
        if (!faults.any()) {
            earlier = cache.find(file);
        }
    }

    /** Whether its earlier outcome holds. */
    boolean isCurrent() {
        return earlier.outcome().isPresent();
    }

    /** Deletes outputs that are out of date, which would otherwise outlive a build that dies before their turn. */
    void withdraw() {
        if (!isCurrent() && folders.isOwn(file)) {
            faults.attempt(() -> outputs.design(file).clear());
        }
    }

    void read() {
        if (!isCurrent()) {
            faults.attempt(() -> reading = new SoftReference<>(parse()));
            discardOutputsIfRefused();
        }
    }

    void design(Solver solver) {
        if (earlier.outcome().isPresent()) {
            outcome = earlier.outcome();
            log.progress(named("up to date"));
            outcome.get().log().forEach(log::say);
        } else if (!faults.any()) {
            earlier.whyNot().ifPresent(reason -> log.progress(named("building, because " + reason)));
            faults.attempt(() -> build(solver));
            discardOutputsIfRefused();
        }
    }

    Outcome outcome() {
        return outcome.orElseGet(
                () -> Outcome.invalid(file.name(), file.path(), faults.all()).with(log.lines(), List.of()));
    }

    private Reading parse() {
        try (InputFiles.Recording recording = InputFiles.record()) {
            SpecDocument document = SpecReader.readDocument(file.path());
            Optional<MeasuredFiles> measured =
                    document.measurements().isEmpty() ? Optional.empty() : Optional.of(MeasuredFiles.read(document));
            return new Reading(document, measured, recording.inputs());
        }
    }

    private void build(Solver solver) throws IOException {
        Reading read = Objects.requireNonNullElseGet(reading.get(), this::parse);
        reading.clear();
        try (InputFiles.Recording recording = InputFiles.record()) {
            Outcome built = read.document().filter().isPresent() ? judge(read, solver) : measurementsAlone(read);
            cache.keep(
                    file,
                    Stream.concat(read.inputs().stream(), recording.inputs().stream())
                            .toList(),
                    built);
            outcome = Optional.of(built);
        }
    }

    private Outcome judge(Reading read, Solver solver) throws IOException {
        FilterSpec filter = read.document().filter().orElseThrow();
        boolean fixed = filter.drawn().isPresent() || filter.lock().isPresent();
        log.progress(named(fixed ? "analysing " : "designing ") + file.path());
        Verdict solved = solver.solve(filter, progress -> log.progress(named(progress)));
        if (read.measured().isPresent()) {
            solved = MeasuredJudge.judge(solved, interpret(read, Optional.of(solved.design())));
        }
        solved = solved.withFailOnMarginal(settings.failOnMarginal)
                .warnedOf(read.document().warnings());
        tell(solved);
        Label label = file.label(read.document());
        return written(read, Outcomes.of(label, file.path(), solved), render(label, solved));
    }

    private Outcome measurementsAlone(Reading read) throws IOException {
        log.progress(named("reading the measurements of ") + file.path());
        Label label = file.label(read.document());
        Measurements measurements = interpret(read, Optional.empty());
        measurements.warnings().forEach(warning -> log.warning(warning.message()));
        return written(
                read,
                Outcomes.of(label, file.path(), measurements),
                DesignFiles.render(label, measurements, read.document().source()));
    }

    private Measurements interpret(Reading read, Optional<FilterDesign> design) {
        MeasuredFiles files = read.measured().orElseThrow();
        Measurements measurements = design.isEmpty()
                ? files.interpret(design, Workbench.AFRESH)
                : new SolverThreads(settings.threads)
                        .solve(
                                step -> log.progress(named(step)),
                                tell -> files.interpret(design, new DesignCache(settings.cacheDirectory, tell)));
        measurements.all().forEach(measurement -> log.info(named(MeasurementLine.of(measurement, measurements))));
        FitLines.ofBoards(measurements.fits()).forEach(line -> log.info(named("fit of " + line)));
        return measurements;
    }

    private void tell(Verdict solved) {
        solved.warnings().forEach(warning -> log.warning(warning.message()));
        if (solved.design().search().isPresent()) {
            IdealFilter chosen = solved.design().spec().ideal().orElseThrow();
            Line line = solved.design().circuit().line();
            log.info(named(
                    "chose order " + chosen.order() + ", " + chosen.topology().adjective() + ", "
                            + Printed.percent(chosen.passband().fractionalWidth()) + " wide at "
                            + Printed.frequency(chosen.centerHz()) + ", on a strip of " + Printed.length(line.stripM())
                            + " with slots of " + Printed.length(line.slotM())));
        }
        Mask mask = solved.mask();
        MaskRevision.of(solved.design().spec()).ifPresent(revision -> log.info(named(revision.words())));
        log.info(named("length " + Printed.length(mask.pattern().lengthM()) + "; the whole part is "
                + Printed.length(mask.lengthM()) + " by " + Printed.length(mask.widthM())));
        new StackupFigures(solved.design()).describe().forEach(line -> log.info(named(line)));
        if (!solved.sizeChecks().isEmpty() && solved.responseChecks().isEmpty()) {
            log.info(named("the spec has no limits on the response, so that was not checked"));
        } else if (solved.responseChecks().isEmpty()) {
            log.info(named("the spec has no limits, so "
                    + (solved.checks().isEmpty() ? "nothing was" : "only its design rules were") + " checked"));
        }
        solved.underTolerances().ifPresent(found -> YieldText.lines(found).forEach(line -> log.info(named(line))));
        log.checks(file.name(), solved);
    }

    private Map<String, byte[]> render(Label label, Verdict solved) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        files.putAll(new SolverThreads(settings.threads)
                .alongside(() -> DesignFiles.render(label, solved, settings.timestamp, Extensions.installed())));
        if (settings.openEms) {
            String script = OpenEmsScript.render(solved.design(), solved.mask());
            files.put(OutputNames.OPEN_EMS, script.getBytes(StandardCharsets.UTF_8));
        }
        if (settings.zips && solved.passes()) {
            String revision = MaskRevision.of(solved.design().spec())
                    .map(MaskRevision::name)
                    .orElse("");
            files.put(OutputNames.ZIP, FabricationZip.of(files, revision, settings.timestamp));
        }
        return files;
    }

    private Outcome written(Reading read, Outcome found, Map<String, byte[]> files) throws IOException {
        folders.requireKept(file, files);
        List<WrittenFile> written = replaceOutputs(files, outputs.origin(settings.execution(), read.inputs()));
        log.info(named("report in " + outputs.report(file)));
        return found.with(log.lines(), written);
    }

    private List<WrittenFile> replaceOutputs(Map<String, byte[]> files, Ledger.Origin origin) throws IOException {
        List<WrittenFile> written = outputs.design(file).replace(files, origin);
        for (Path lookalike : outputs.lookalikes(file, files.keySet())) {
            log.warning(named(lookalike + " is no output of this build, and may describe another design; "
                    + "delete it or rename it"));
        }
        return written;
    }

    /** An earlier run's passing verdict and mask must not outlive the spec that they came from. */
    private void discardOutputsIfRefused() {
        if (faults.any() && folders.isOwn(file)) {
            faults.attempt(() -> replaceOutputs(Map.of(), Ledger.Origin.UNKNOWN));
        }
    }

    private String named(String line) {
        return file.name() + ": " + line;
    }
}

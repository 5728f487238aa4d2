package dev.coplanar.filter.run;

import dev.coplanar.filter.design.Designer;
import dev.coplanar.filter.design.GapCurves;
import dev.coplanar.filter.export.CurveFiles;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.spec.SpecReader;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One spec's way from its file to its design curves. */
final class CurvesRun {

    private final SpecFile file;
    private final Outputs outputs;
    private final SolverThreads threads;
    private final Log log;
    private final SpecFaults faults;
    private Optional<SpecDocument> spec = Optional.empty();

    private CurvesRun(SpecFile file, Settings settings, Log log) {
        this.file = file;
        this.outputs = new Outputs(settings.outputDirectory);
        this.threads = new SolverThreads(settings.threads);
        this.log = log;
        this.faults = new SpecFaults(file, log);
    }

    /** Gives the reasons for failing. All specs are read before any is solved, so that a slip shows at once. */
    static List<String> all(List<SpecFile> files, OutputFolders folders, Settings settings, Log log) {
        List<CurvesRun> runs =
                files.stream().map(file -> new CurvesRun(file, settings, log)).toList();
        runs.forEach(run -> run.read(folders));
        runs.forEach(CurvesRun::trace);
        List<String> invalid = runs.stream()
                .filter(run -> run.faults.any())
                .map(run -> run.file.name())
                .toList();
        return invalid.isEmpty()
                ? List.of()
                : List.of(Batch.listed(invalid, "is invalid or cannot be solved", "are invalid or cannot be solved"));
    }

    private void read(OutputFolders folders) {
        faults.checkFolder(folders);
        faults.attempt(() -> spec = Optional.of(SpecReader.readDocument(file.path()))
                .filter(read -> read.filter().isPresent()));
    }

    private void trace() {
        if (!faults.any() && spec.isEmpty()) {
            tell("the spec has only measurements, and so no line to draw curves for");
        } else if (!faults.any()) {
            faults.attempt(this::write);
        }
        // Earlier curves must not outlive the spec that they came from.
        if ((faults.any() || spec.isEmpty()) && OutputFolders.namesOne(file)) {
            faults.attempt(() -> outputs.replaceCurves(file, Map.of()));
        }
    }

    private void write() throws IOException {
        tell("tracing the curves of " + file.path());
        SpecDocument document = spec.orElseThrow();
        GapCurves curves = threads.solve(
                this::tell, progress -> Designer.curves(document.filter().orElseThrow(), progress));
        curves.warnings().forEach(warning -> log.warning(warning.message()));
        outputs.replaceCurves(file, CurveFiles.render(file.label(document), curves));
        tell("curves in " + outputs.curves(file));
    }

    private void tell(String line) {
        log.info(file.name() + ": " + line);
    }
}

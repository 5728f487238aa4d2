package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.Designer;
import dev.coplanar.filter.design.GapCurves;
import dev.coplanar.filter.output.CurveFiles;
import dev.coplanar.filter.run.folder.Ledger;
import dev.coplanar.filter.run.folder.OutputFolders;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.spec.file.SpecReader;
import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** One spec's way from its file to its design curves. */
final class CurvesRun {

    private final SpecFile file;
    private final Outputs outputs;
    private final Ledger.Origin origin;
    private final SolverThreads threads;
    private final Log log;
    private final SpecFaults faults;
    private Optional<SpecDocument> spec = Optional.empty();

    private CurvesRun(SpecFile file, Settings settings, Log log) {
        this.file = file;
        this.outputs = new Outputs(settings.outputDirectory);
        this.origin = outputs.origin(settings.execution(), List.of());
        this.threads = new SolverThreads(settings.threads);
        this.log = log;
        this.faults = new SpecFaults(file, log);
    }

    /** Gives the reasons for failing. All specs are read before any is solved, so that a slip shows at once. */
    static List<String> all(Lineup lineup, EarlierOutputs earlier, Settings settings, Log log) {
        OutputFolders folders = new OutputFolders(lineup.specs(), earlier.claims(lineup.specs()));
        List<CurvesRun> runs = lineup.selected().stream()
                .map(file -> new CurvesRun(file, settings, log))
                .toList();
        runs.forEach(run -> run.read(folders));
        runs.forEach(run -> run.trace(folders));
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

    private void trace(OutputFolders folders) {
        if (!faults.any() && spec.isEmpty()) {
            tell("the spec has only measurements, and so no line to draw curves for");
        } else if (!faults.any()) {
            faults.attempt(this::write);
        }
        // Earlier curves must not outlive the spec that they came from.
        if ((faults.any() || spec.isEmpty()) && folders.isOwn(file)) {
            faults.attempt(() -> outputs.curveSet(file).remove());
        }
    }

    private void write() throws IOException {
        tell("tracing the curves of " + file.path());
        SpecDocument document = spec.orElseThrow();
        GapCurves curves = threads.solve(
                this::tell, progress -> Designer.curves(document.filter().orElseThrow(), progress));
        curves.warnings().forEach(warning -> log.warning(warning.message()));
        outputs.curveSet(file).replace(CurveFiles.render(file.label(document), curves), origin);
        tell("curves in " + outputs.curves(file));
    }

    private void tell(String line) {
        log.info(file.name() + ": " + line);
    }
}

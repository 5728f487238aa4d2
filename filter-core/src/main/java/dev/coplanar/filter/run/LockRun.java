package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.calibration.Estimate;
import dev.coplanar.filter.analysis.check.KeyFigures;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.mask.MaskLock;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.TuningPlane;
import dev.coplanar.filter.output.outcome.MaskRevision;
import dev.coplanar.filter.run.folder.OutputFolders;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.file.LockFile;
import dev.coplanar.filter.spec.file.NextLock;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.store.WholeFiles;
import dev.coplanar.filter.synthesis.Predistortion;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** One spec's way from its file to its lock file. An earlier lock file stays unless a new one is whole. */
final class LockRun {

    private final SpecFile file;
    private final Settings settings;
    private final Log log;
    private final SpecFaults faults;
    private Optional<NextLock> toLock = Optional.empty();

    private LockRun(SpecFile file, Settings settings, Log log) {
        this.file = file;
        this.settings = settings;
        this.log = log;
        this.faults = new SpecFaults(file, log);
    }

    /** Gives the reasons for failing. All specs are read before any is solved, so that a slip shows at once. */
    static List<String> all(Lineup lineup, Settings settings, SpecRun.Solver solver, Log log) {
        OutputFolders folders = new OutputFolders(lineup.specs(), List.of());
        List<LockRun> runs = lineup.selected().stream()
                .map(file -> new LockRun(file, settings, log))
                .toList();
        for (LockRun run : runs) {
            run.faults.checkFolder(folders);
            run.faults.attempt(run::read);
        }
        runs.stream()
                .filter(run -> !run.faults.any())
                .forEach(run -> run.toLock.ifPresent(spec -> run.faults.attempt(() -> run.lock(spec, solver))));
        List<String> refused = runs.stream()
                .filter(run -> run.faults.any())
                .map(run -> run.file.name())
                .toList();
        return refused.isEmpty() ? List.of() : List.of(Batch.listed(refused, "was not locked", "were not locked"));
    }

    private void read() {
        boolean held = !settings.relock && Files.exists(lockFile());
        List<Fault> misfits = held ? LockFile.misfits(file.path()) : List.of();

        if (held && misfits.isEmpty() && !LockFile.isRecalibrated(file.path())) {
            tell("is locked already and stays so; -Dfilter.relock designs it again");
            return;
        }
        toLock = Optional.of(LockFile.next(file.path()))
                .filter(spec -> spec.filter().isPresent());
        misfits.forEach(misfit -> tell(misfit.cause()));
        if (toLock.isEmpty()) {
            tell("the spec has only measurements, and so no artwork to lock");
        }
    }

    private void lock(NextLock next, SpecRun.Solver solver) {
        tell("locking " + file.path());
        Optional<Lock> measured = next.measuredUnlocked().map(first -> {
            tell("the mask that was measured had no lock, so it is kept as revision 1");
            return lockOf(solver.solve(first, step -> {}));
        });
        FilterSpec spec = next.filter().orElseThrow();
        spec.calibration().ifPresent(calibration -> tell("calibrated: " + Estimate.words(calibration)));
        if (next.losesItsCalibration()) {
            tell("the calibration in its lock file no longer holds, so the spec's own figures do");
        }
        Verdict verdict = solver.solve(spec, this::tell).withFailOnMarginal(settings.failOnMarginal);
        verdict.warnings().forEach(warning -> log.warning(warning.message()));
        new SpecLog(log, settings.failOnViolation).checks(file.name(), verdict);
        if (!verdict.passes() && settings.failOnViolation) {
            throw refusal(
                    "the design breaks its limits, so it was not locked",
                    "meet them, or lock it as it is with -Dfilter.failOnViolation=false");
        }
        NextLock.Written written = next.write(lockOf(verdict), measured);
        try {
            WholeFiles.write(lockFile(), written.text().getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw refusal(
                    "its lock file cannot be written (" + Outputs.describe(e) + ")",
                    "check that you may write " + lockFile());
        }
        tell(MaskRevision.of(written.lock(), written.earlier()).words());
        written.dropped().forEach(number -> tell("revision " + number + " is no longer kept, but in version control"));
        tell("locked in " + lockFile());
    }

    private Lock lockOf(Verdict verdict) {
        FilterDesign design = verdict.design();
        Circuit circuit = design.circuit();
        return new Lock(
                lockFile(),
                1,
                design.spec().calibration(),
                circuit.line(),
                circuit.pattern(),
                circuit.planes().stream().map(plane -> sized(plane, circuit)).toList(),
                MaskLock.sizes(circuit, design.layoutSpec()),
                design.spec().etchBiasM(),
                MaskLock.sha256(verdict.mask()),
                design.predistortion().stream()
                        .mapToDouble(Predistortion::unloadedQ)
                        .findAny(),
                design.spec().requirement().flatMap(searched -> design.spec().ideal()),
                KeyFigures.of(design));
    }

    private static TuningPlane sized(TuningPlane plane, Circuit circuit) {
        Rectangle plate = plane.plate(circuit.line(), circuit.pattern());
        return new TuningPlane(
                plane.resonator(),
                plane.heightM(),
                OptionalDouble.of(plane.lengthM(circuit.pattern())),
                OptionalDouble.of(plate.topM() - plate.bottomM()));
    }

    private Path lockFile() {
        return LockFile.beside(file.path());
    }

    private SpecException refusal(String cause, String remedy) {
        return new SpecException(List.of(file.fault(cause, remedy)));
    }

    private void tell(String line) {
        log.info(file.name() + ": " + line);
    }
}

package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.calibration.Estimate;
import dev.coplanar.filter.analysis.calibration.Fits;
import dev.coplanar.filter.analysis.measurement.MeasuredFiles;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.run.folder.SpecFile;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.spec.file.CalibrationFile;
import dev.coplanar.filter.spec.file.LockFile;
import dev.coplanar.filter.spec.file.SpecReader;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.store.WholeFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One spec's way from its measurements to its calibration. An earlier one stays unless every board is explained. */
final class CalibrationRun {
    private final SpecFile file;
    private final Settings settings;
    private final Log log;
    private final SpecFaults faults;
    private boolean wrote;

    private CalibrationRun(SpecFile file, Settings settings, Log log) {
        this.file = file;
        this.settings = settings;
        this.log = log;
        this.faults = new SpecFaults(file, log);
    }

    /** Gives the reasons for failing. */
    static List<String> all(Lineup lineup, Settings settings, Log log) {
        List<CalibrationRun> runs = lineup.selected().stream()
                .map(file -> new CalibrationRun(file, settings, log))
                .toList();
        runs.forEach(run -> run.faults.attempt(run::calibrate));
        List<String> refused = runs.stream()
                .filter(run -> run.faults.any())
                .map(run -> run.file.name())
                .toList();
        if (!refused.isEmpty()) {
            return List.of(Batch.listed(refused, "was not calibrated", "were not calibrated"));
        }
        return runs.stream().anyMatch(run -> run.wrote)
                ? List.of()
                : List.of(new Batch(settings, log)
                        .failure("no spec has a measurement to calibrate on; list a filter, a resonator or two lines"
                                + " under `measurements`, in the spec that draws them"));
    }

    private void calibrate() {
        SpecDocument document = SpecReader.readDocument(file.path());
        if (document.measurements().isEmpty() || document.filter().isEmpty()) {
            tell(
                    document.filter().isEmpty()
                            ? "the spec has only measurements, and so no stack-up to calibrate"
                            : "the spec has no measurements");
            return;
        }
        FilterSpec spec = document.filter().get();
        MeasuredFiles measured = MeasuredFiles.read(document);
        requireKnownMasks(document, measured);
        tell("calibrating " + file.path());
        Measurements measurements = new SolverThreads(settings.threads).solve(this::tell, progress -> {
            DesignCache cache = new DesignCache(settings.cacheDirectory, progress);
            return measured.interpret(Optional.of(cache.design(spec)), cache);
        });
        measurements.warnings().forEach(warning -> log.warning(warning.message()));
        Fits fits = measurements.fits();
        fits.leftOut()
                .forEach(left ->
                        log.warning(measured.fault(left.request(), "is left out, as it " + left.cause(), left.remedy())
                                .message()));
        FitLines.ofBoards(fits).forEach(this::tell);
        List<Fault> refusals = fits.boards().stream()
                .flatMap(board -> board.refusal().stream())
                .map(refusal -> measured.fault(refusal.request(), refusal.cause(), refusal.remedy()))
                .toList();
        if (!refusals.isEmpty()) {
            throw new SpecException(refusals);
        }
        if (!fits.boards().isEmpty()) {
            write(fits, spec);
        }
    }

    /** A file of the first mask, fitted on the second, would correct it twice. */
    private void requireKnownMasks(SpecDocument document, MeasuredFiles measured) {
        List<Fault> faults = document.measurements().stream()
                .filter(request -> request.revision().isEmpty()
                        && document.filter().flatMap(FilterSpec::lock).isPresent())
                .map(request -> measured.fault(
                        request, "may be of any of the masks that the lock file has had", "give its `revision`"))
                .toList();
        if (!faults.isEmpty()) {
            throw new SpecException(faults);
        }
        document.warnings().stream()
                .filter(warning -> warning.key().orElse("").startsWith("measurements"))
                .forEach(warning -> log.warning(warning.message()));
    }

    private void write(Fits fits, FilterSpec spec) {
        if (fits.means().stream().noneMatch(Estimate::isFitted)) {
            throw new SpecException(List.of(spec.source()
                    .fault(
                            "measurements",
                            "the measurements show neither permittivity nor etch nor loss",
                            "add a thru or a line of another length, or measure a filter or a resonator")));
        }
        FitLines.ofAll(fits).forEach(this::tell);
        Path path = CalibrationFile.beside(file.path());
        String text = CalibrationFile.text(fits.calibration(spec), remarks(fits));
        try {
            WholeFiles.write(path, text.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new SpecException(List.of(file.fault(
                    "its calibration cannot be written (" + Outputs.describe(e) + ")",
                    "check that you may write " + path)));
        }
        wrote = true;
        tell("calibration in " + path);
        tell(
                LockFile.takesOwnCalibration(file.path())
                        ? "nothing moves until the next `mvn filter:lock`"
                        : "the spec's key `calibration` does not name this file, so its lock will not use it");
    }

    private static CalibrationFile.Remarks remarks(Fits fits) {
        Map<Calibration.Cause, String> held = new EnumMap<>(Calibration.Cause.class);
        Map<Calibration.Cause, Double> spreads = new EnumMap<>(Calibration.Cause.class);
        for (Estimate mean : fits.means()) {
            mean.held().ifPresent(reason -> held.put(mean.cause(), reason));
            fits.spread(mean.cause()).ifPresent(spread -> spreads.put(mean.cause(), Printed.rounded(spread)));
        }
        return new CalibrationFile.Remarks(held, spreads, fits.offeredTolerances(), FitLines.ofBoards(fits));
    }

    private void tell(String line) {
        log.info(file.name() + ": " + line);
    }
}

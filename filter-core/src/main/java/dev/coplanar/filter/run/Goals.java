package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.Designer;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.run.folder.Execution;
import dev.coplanar.filter.run.folder.Outputs;
import dev.coplanar.filter.support.loader.Extensions;
import java.io.IOException;
import java.nio.file.Path;

/** The work of each Maven goal. */
public final class Goals {

    private Goals() {}

    /**
     * Processes every spec and writes its files, whatever is wrong with the others. Faults of specs and of files are
     * logged and summed up in the result, not thrown. Runs with different output directories may overlap in time.
     */
    public static RunResult generate(Settings settings, Log log) {
        return new Generation(settings, new InertLog(log), solver(settings)).run();
    }

    /**
     * Takes the place of a {@link #generate} whose settings were refused: removes the verdicts and masks of earlier
     * builds, which would pass for this one's.
     */
    public static void withdraw(Path outputDirectory, Execution execution, Log log) {
        Log inert = new InertLog(log);
        synchronized (execution.turnAt(outputDirectory)) {
            try {
                new EarlierOutputs(new Outputs(outputDirectory), execution).withdraw(inert);
            } catch (IOException e) {
                inert.error("cannot remove the outputs of earlier builds: " + Outputs.describe(e)
                        + "; do not use what lies in " + outputDirectory);
            }
        }
    }

    /**
     * Designs every spec that has no lock file, or no longer fits it, and writes one beside it, to which
     * {@link #generate} then keeps. A design that breaks its limits is locked only if that is no failure. Faults are
     * treated as by {@link #generate}; the output directory is not used.
     */
    public static RunResult lock(Settings settings, Log log) {
        Log inert = new InertLog(log);
        return new Batch(settings, inert).run(lineup -> LockRun.all(lineup, settings, solver(settings), inert));
    }

    /**
     * Fits each spec's process to its measurements, and writes the result beside it, for the next {@link #lock}. Faults
     * are treated as by {@link #generate}; the output directory is not used.
     */
    public static RunResult calibrate(Settings settings, Log log) {
        Log inert = new InertLog(log);
        return new Batch(settings, inert).run(lineup -> CalibrationRun.all(lineup, settings, inert));
    }

    /**
     * Writes {@code curves.html} and {@code curves.csv} for every spec, and no other file. Faults are treated as by
     * {@link #generate}; no limit is judged.
     */
    public static RunResult curves(Settings settings, Log log) {
        Log inert = new InertLog(log);
        return new Batch(settings, inert)
                .runIntoOutputs((lineup, earlier) -> CurvesRun.all(lineup, earlier, settings, inert));
    }

    private static SpecRun.Solver solver(Settings settings) {
        SolverThreads threads = new SolverThreads(settings.threads);
        return (spec, progress) -> threads.solve(progress, tell -> {
            if (spec.tolerances().isPresent()) {
                Designer.requireRoomForVariants(spec);
            }
            DesignCache cache = new DesignCache(settings.cacheDirectory, tell);
            return Judge.judge(cache.design(spec), Extensions.installed(), cache);
        });
    }
}

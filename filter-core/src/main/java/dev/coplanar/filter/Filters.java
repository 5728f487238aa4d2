package dev.coplanar.filter;

import dev.coplanar.filter.run.Goals;
import dev.coplanar.filter.run.Log;
import dev.coplanar.filter.run.Settings;

/**
 * Designs, judges and draws the filters of a directory of specs, as the Maven goal {@code generate} does.
 *
 * <pre>{@code
 * Result result = Filters.generate(Request.of(Path.of("specs"), Path.of("out")));
 * result.failure().ifPresent(System.err::println);
 * }</pre>
 */
public final class Filters {
    private Filters() {}

    /**
     * Processes every spec and writes its files, whatever is wrong with the others. Faults of specs and of files are
     * in the result, not thrown. Progress goes to the {@link System.Logger} named {@code dev.coplanar.filter}. Runs with
     * different output directories may overlap in time.
     *
     * @param request where the specs are and where their files go
     * @return what became of each spec
     */
    public static Result generate(Request request) {
        Settings settings = request.settings();
        Log log = new SystemLog(System.getLogger(Filters.class.getPackageName()));
        return new ResultView(Goals.generate(settings, log), settings.outputDirectory());
    }
}

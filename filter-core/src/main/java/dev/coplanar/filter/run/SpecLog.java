package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.output.outcome.LogLine;
import dev.coplanar.filter.output.outcome.LogLine.Level;
import java.util.ArrayList;
import java.util.List;

/** Passes the lines about one spec on, and keeps them for its outcome. */
final class SpecLog implements Log {

    private final Log log;
    private final boolean failOnViolation;
    private final List<LogLine> lines = new ArrayList<>();

    SpecLog(Log log, boolean failOnViolation) {
        this.log = log;
        this.failOnViolation = failOnViolation;
    }

    List<LogLine> lines() {
        return List.copyOf(lines);
    }

    /** A step of work. It is not kept, because an outcome is the same whatever work the cache saved. */
    void progress(String line) {
        log.info(line);
    }

    void checks(String specName, Verdict verdict) {
        for (Check check : verdict.checks()) {
            Level level = !verdict.passes(check) ? Level.VIOLATION : check.marginal() ? Level.WARNING : Level.INFO;
            say(new LogLine(level, specName + ": " + CheckLine.of(check, verdict)));
        }
    }

    @Override
    public void info(String line) {
        say(new LogLine(Level.INFO, line));
    }

    @Override
    public void warning(String line) {
        say(new LogLine(Level.WARNING, line));
    }

    @Override
    public void error(String line) {
        say(new LogLine(Level.ERROR, line));
    }

    @Override
    public void debug(Throwable defect) {
        log.debug(defect);
    }

    void say(LogLine line) {
        lines.add(line);
        Level level = line.level();
        if (level == Level.ERROR || (level == Level.VIOLATION && failOnViolation)) {
            log.error(line.text());
        } else if (level == Level.WARNING || level == Level.VIOLATION) {
            log.warning(line.text());
        } else {
            log.info(line.text());
        }
    }
}

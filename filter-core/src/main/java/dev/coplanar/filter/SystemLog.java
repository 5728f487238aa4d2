package dev.coplanar.filter;

import dev.coplanar.filter.run.Log;
import java.lang.System.Logger.Level;

/** Passes a run's lines on to whatever logging the program has. */
record SystemLog(System.Logger logger) implements Log {
    @Override
    public void info(String line) {
        logger.log(Level.INFO, line);
    }

    @Override
    public void warning(String line) {
        logger.log(Level.WARNING, line);
    }

    @Override
    public void error(String line) {
        logger.log(Level.ERROR, line);
    }

    @Override
    public void debug(Throwable defect) {
        logger.log(Level.DEBUG, "the trace of that error", defect);
    }
}

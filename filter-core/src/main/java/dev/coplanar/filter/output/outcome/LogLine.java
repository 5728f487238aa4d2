package dev.coplanar.filter.output.outcome;

/** A line of the log. */
public record LogLine(Level level, String text) {

    public enum Level {
        INFO,
        WARNING,
        /** A broken limit: an error or a warning, as the run asks. */
        VIOLATION,
        ERROR
    }
}

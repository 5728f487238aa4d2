package dev.coplanar.filter.run;

/** Takes the lines of a run, on the thread that started it. Their wording is for people, and may change. */
public interface Log {

    /** Progress, and checks that pass. */
    void info(String line);

    /** Something doubtful, which does not fail the run. */
    void warning(String line);

    /** A reason for the run's failure. */
    void error(String line);

    /** The trace of a defect in Coplanar itself, which {@link #error} has already told of in one line. */
    default void debug(Throwable defect) {}
}

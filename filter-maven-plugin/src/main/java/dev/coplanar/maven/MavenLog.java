package dev.coplanar.maven;

import dev.coplanar.filter.run.Log;

/** Passes the core's lines on to Maven. */
record MavenLog(org.apache.maven.plugin.logging.Log maven) implements Log {

    @Override
    public void info(String line) {
        maven.info(line);
    }

    @Override
    public void warning(String line) {
        maven.warn(line);
    }

    @Override
    public void error(String line) {
        maven.error(line);
    }

    @Override
    public void debug(Throwable defect) {
        maven.debug(defect);
    }
}

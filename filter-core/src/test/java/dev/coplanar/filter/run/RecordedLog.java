package dev.coplanar.filter.run;

import java.util.ArrayList;
import java.util.List;

/** Keeps each line behind its level. */
public final class RecordedLog implements Log {

    final List<String> lines = new ArrayList<>();
    final List<Throwable> defects = new ArrayList<>();

    @Override
    public void info(String line) {
        lines.add("INFO " + line);
    }

    @Override
    public void warning(String line) {
        lines.add("WARNING " + line);
    }

    @Override
    public void error(String line) {
        lines.add("ERROR " + line);
    }

    @Override
    public void debug(Throwable defect) {
        defects.add(defect);
    }

    List<String> at(String level) {
        return lines.stream().filter(line -> line.startsWith(level)).toList();
    }
}

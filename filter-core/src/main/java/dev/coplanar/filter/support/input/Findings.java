package dev.coplanar.filter.support.input;

import dev.coplanar.filter.support.text.InertText;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What reading a file, and those it draws on, has turned up: where the keys are, and what is wrong. */
public final class Findings {

    public static final int MOST_FAULTS = 100;

    private static final int LONGEST_QUOTE = 60;

    private final Path file;
    private final Path firstFile;
    private final Map<String, Integer> lines;
    private final Map<String, Path> files;
    private final Set<Fault> faults;

    public Findings(Path file) {
        this.file = file;
        firstFile = file;
        lines = new HashMap<>();
        files = new HashMap<>();
        faults = new LinkedHashSet<>();
    }

    private Findings(Path file, Findings shared) {
        this.file = file;
        firstFile = shared.firstFile;
        lines = shared.lines;
        files = shared.files;
        faults = shared.faults;
    }

    /** The same findings, taking lines to be those of another file. */
    public Findings in(Path other) {
        return new Findings(other, this);
    }

    public Path file() {
        return file;
    }

    /** The user's own text, made fit for a one-line message. */
    public static String quote(String text) {
        String oneLine = InertText.line(text);
        return oneLine.codePointCount(0, oneLine.length()) > LONGEST_QUOTE
                ? "`" + oneLine.substring(0, oneLine.offsetByCodePoints(0, LONGEST_QUOTE)) + "...`"
                : "`" + oneLine + "`";
    }

    void locate(String key, int line) {
        lines.put(key, line);
        files.put(key, file);
    }

    public void add(int line, String cause, String remedy) {
        add(new Fault(file, line, cause, remedy));
    }

    /** It may lie in another file. Past {@link #MOST_FAULTS}, this ends the reading. */
    public void add(Fault fault) {
        if (faults.size() >= MOST_FAULTS) {
            faults.add(new Fault(
                    fault.file(),
                    fault.line(),
                    "there are more than " + MOST_FAULTS + " faults, and reading stops at this one",
                    "mend the others first"));
            throw exception();
        }
        faults.add(fault);
    }

    /** Adds a fault after which nothing more can be read. */
    public SpecException fatal(int line, String cause, String remedy) {
        add(line, cause, remedy);
        return exception();
    }

    public void throwIfAny() {
        if (!faults.isEmpty()) {
            throw exception();
        }
    }

    public Source source() {
        return new Source(firstFile, lines, files);
    }

    private SpecException exception() {
        return new SpecException(faults.stream()
                .sorted(Comparator.comparing((Fault fault) -> !fault.file().equals(firstFile))
                        .thenComparing(Fault::file)
                        .thenComparingInt(Fault::line))
                .toList());
    }
}

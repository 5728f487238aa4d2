package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.store.InputFiles;
import dev.coplanar.filter.support.text.PathText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The lock file of a spec: holds the spec to it, and gives the text of a new one. */
public final class LockFile {

    public static final String EXTENSION = ".lock";

    /** How a remedy names the command that replaces a lock file whatever it holds. */
    public static final String RELOCK = "`mvn filter:lock -Dfilter.relock -Dfilter.spec=NAME`";

    private LockFile() {}

    /** A spec as it reads with no lock file, ready to be given one. */
    public static final class Unlocked {
        private final Node document;
        private final Optional<FilterSpec> filter;

        private Unlocked(Path spec) {
            Findings findings = new Findings(spec);
            document = Inheritance.resolve(findings);
            filter = SpecReader.readDocument(document, findings).filter();
        }

        /** Empty if it has only measurements. */
        public Optional<FilterSpec> filter() {
            return filter;
        }

        /** The lock file's text, which is known to read back as this very lock. */
        public String text(Lock lock) {
            String text = LockWriter.text(DesignInputs.of(document, filter.orElseThrow()), lock);
            if (!LockReader.read(lock.file(), text).lock().equals(lock)) {
                throw new IllegalStateException("the lock file would not hold the design exactly");
            }
            return text;
        }
    }

    public static Path beside(Path spec) {
        return spec.resolveSibling(PathText.parse(PathText.name(spec).replaceFirst("\\.[^.]*$", "") + EXTENSION));
    }

    public static Unlocked unlocked(Path spec) {
        return new Unlocked(spec);
    }

    /**
     * Why a spec no longer fits its lock file; nothing if it does.
     *
     * @throws SpecException if the lock file cannot be used at all
     */
    public static List<Fault> misfits(Path spec) {
        LockReader.Contents locked = LockReader.read(beside(spec));
        Findings findings = new Findings(spec);
        try {
            read(Inheritance.resolve(findings), findings, locked);
            return List.of();
        } catch (SpecException e) {
            if (e.faults().stream()
                    .anyMatch(fault -> fault.file().equals(locked.lock().file()))) {
                throw e;
            }
            return e.faults();
        }
    }

    /** The spec, held to its lock file if it has one. */
    static SpecDocument read(Node document, Findings findings) {
        Path file = beside(findings.file());
        return InputFiles.isFile(file)
                ? read(document, findings, LockReader.read(file))
                : SpecReader.readDocument(document, findings);
    }

    private static SpecDocument read(Node written, Findings findings, LockReader.Contents locked) {
        Node document =
                locked.lock().chosen().isPresent() ? written : locked.inputs().withOrder(written);
        SpecDocument spec = SpecReader.readDocument(document, findings);
        Lock lock = locked.lock();
        FilterSpec filter = spec.filter()
                .orElseThrow(() -> findings.in(lock.file())
                        .fatal(1, "the spec has no filter any more", "delete the lock file, or put the filter back"));
        InputChanges.report(locked, DesignInputs.of(document, filter), filter, findings);
        findings.throwIfAny();
        if (filter.requirement().isPresent() != lock.chosen().isPresent()) {
            throw LockReader.damaged(
                    lock.file(), 1, "it must have `chosen` if its spec is searched for, and only then");
        }
        int gaps = filter.drawn()
                .map(drawn -> drawn.gaps().size())
                .orElseGet(() -> lock.chosen().or(filter::ideal).orElseThrow().order() + 1);
        if (lock.pattern().gaps().size() != gaps) {
            throw LockReader.damaged(lock.file(), 1, "it does not have the " + gaps + " gaps that its inputs ask for");
        }
        return new SpecDocument(
                spec.source(),
                spec.description(),
                Optional.of(filter.lockedTo(lock)),
                spec.measurements(),
                spec.portImpedanceOhm());
    }
}

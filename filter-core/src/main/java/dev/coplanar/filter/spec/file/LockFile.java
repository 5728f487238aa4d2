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

/** The lock file of a spec, and what holds the spec to it. */
public final class LockFile {

    public static final String EXTENSION = ".lock";

    /** How a remedy names the command that replaces a lock file whatever it holds. */
    public static final String RELOCK = "`mvn filter:lock -Dfilter.relock -Dfilter.spec=NAME`";

    private LockFile() {}

    public static Path beside(Path spec) {
        return beside(spec, EXTENSION);
    }

    static Path beside(Path spec, String extension) {
        return spec.resolveSibling(PathText.parse(PathText.name(spec).replaceFirst("\\.[^.]*$", "") + extension));
    }

    /** A lock file that cannot be read counts as lost. */
    public static NextLock next(Path spec) {
        return new NextLock(spec);
    }

    /**
     * Why a spec no longer fits its lock file; nothing if it does.
     *
     * @throws SpecException if the lock file cannot be used at all
     */
    public static List<Fault> misfits(Path spec) {
        Revisions locked = LockReader.read(beside(spec));
        Findings findings = new Findings(spec);
        try {
            held(Inheritance.resolve(findings), findings, locked);
            return List.of();
        } catch (SpecException e) {
            if (e.faults().stream().anyMatch(fault -> fault.file().equals(beside(spec)))) {
                throw e;
            }
            return e.faults();
        }
    }

    /** Of a spec that fits its lock file: whether its calibration has changed since. */
    public static boolean isRecalibrated(Path spec) {
        Findings findings = new Findings(spec);
        Node document = Inheritance.resolve(findings);
        FilterSpec locked =
                held(document, findings, LockReader.read(beside(spec))).filter().orElseThrow();
        return CalibrationChoice.of(document, findings).isNewTo(locked);
    }

    /** Whether the next lock takes up the calibration beside the spec. */
    public static boolean takesOwnCalibration(Path spec) {
        Findings findings = new Findings(spec);
        return CalibrationChoice.of(Inheritance.resolve(findings), findings).isOwn();
    }

    /** The spec, held to its lock file if it has one. */
    static SpecDocument read(Node document, Findings findings) {
        Path file = beside(findings.file());
        SpecDocument spec;
        if (InputFiles.isFile(file)) {
            Revisions revisions = LockReader.read(file);
            spec = MeasuredMasks.placed(held(document, findings, revisions), revisions, findings);
        } else {
            spec = unlocked(document, findings);
        }
        return spec.warnedOf(spec.filter()
                .map(filter -> CalibrationChoice.of(document, findings).warnings(filter))
                .orElse(List.of()));
    }

    private static SpecDocument unlocked(Node document, Findings findings) {
        SpecDocument spec = SpecReader.readDocument(document, findings);
        MeasuredMasks.requireFirst(spec, findings);
        return spec.filter()
                .map(filter -> spec.withFilter(filter.calibratedBy(
                        CalibrationChoice.of(document, findings).whileUnlocked(filter))))
                .orElse(spec);
    }

    private static SpecDocument held(Node written, Findings findings, Revisions revisions) {
        Revision locked = revisions.current();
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
        return spec.withFilter(filter.lockedTo(lock, revisions.earlierLocks()));
    }
}

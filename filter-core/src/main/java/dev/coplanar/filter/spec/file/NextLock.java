package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.InputText;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.store.InputFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A spec that is about to be locked, and the masks that it has had. */
public final class NextLock {
    private static final Pattern REVISION = Pattern.compile("(?m)^revision: (\\d{1,3})\\s*$");

    private final Path file;
    private final Node document;
    private final SpecDocument spec;
    private final CalibrationChoice choice;
    private final Optional<Revisions> past;

    NextLock(Path specFile) {
        Findings findings = new Findings(specFile);
        file = LockFile.beside(specFile);
        document = Inheritance.resolve(findings);
        spec = SpecReader.readDocument(document, findings);
        choice = CalibrationChoice.of(document, findings);
        past = past(file);
    }

    /** As it is to be designed, with its calibration. Empty if it has only measurements. */
    public Optional<FilterSpec> filter() {
        Optional<Calibration> locked =
                past.flatMap(revisions -> revisions.current().lock().calibration());
        return spec.filter().map(filter -> filter.calibratedBy(choice.forNextLock(filter, locked)));
    }

    /** Whether the mask before had a calibration, and this one has none. */
    public boolean losesItsCalibration() {
        return past.flatMap(revisions -> revisions.current().lock().calibration())
                        .isPresent()
                && filter().flatMap(FilterSpec::calibration).isEmpty();
    }

    /** The spec of a mask that was measured though it was never locked, if its own calibration now replaces it. */
    public Optional<FilterSpec> measuredUnlocked() {
        return spec.filter()
                .filter(filter ->
                        !InputFiles.isFile(file) && !spec.measurements().isEmpty() && choice.isOwn());
    }

    /**
     * The lock file, with the masks before the new one.
     *
     * @param dropped the revisions for which it has no more room
     */
    public record Written(String text, Lock lock, List<Lock> earlier, List<Integer> dropped) {}

    /**
     * Its text is known to read back as these very locks.
     *
     * @param measured that of {@link #measuredUnlocked}
     */
    public Written write(Lock lock, Optional<Lock> measured) {
        DesignInputs inputs = DesignInputs.of(document, spec.filter().orElseThrow());
        Revisions revisions = fitting(past.or(() -> measured.map(first -> alone(inputs, first)))
                .map(before -> before.followedBy(inputs, lock, spec.measurements()))
                .orElseGet(() -> alone(inputs, lock.asRevision(lostRevisions(lock) + 1))));
        String text = LockWriter.text(revisions);
        Revisions read = LockReader.read(file, text);
        if (!read.current().lock().equals(revisions.current().lock())
                || !read.earlierLocks().equals(revisions.earlierLocks())) {
            throw new IllegalStateException("the lock file would not hold the design exactly");
        }
        return new Written(
                text,
                read.current().lock(),
                read.earlierLocks(),
                past.stream()
                        .flatMap(before -> before.earlier().stream())
                        .map(Revision::number)
                        .filter(number -> read.earlier(number).isEmpty())
                        .toList());
    }

    /** With no more masks than a YAML file may hold, which for the largest filters is few. */
    private Revisions fitting(Revisions revisions) {
        try {
            String text = LockWriter.text(revisions);
            if (revisions.earlier().isEmpty() || text.getBytes(StandardCharsets.UTF_8).length <= InputText.MOST_BYTES) {
                LockReader.read(file, text);
                return revisions;
            }
        } catch (SpecException tooLarge) {
            if (revisions.earlier().isEmpty()) {
                throw tooLarge;
            }
        }
        return fitting(revisions.withOneLess(spec.measurements()));
    }

    private static Revisions alone(DesignInputs inputs, Lock lock) {
        return new Revisions(new Revision(inputs, lock, List.of()), List.of());
    }

    /** As far as a damaged file still shows them, so that no number is given to two masks. */
    private int lostRevisions(Lock lock) {
        try {
            String text = new String(InputFiles.read(file, InputText.MOST_BYTES), StandardCharsets.UTF_8);
            int last = REVISION.matcher(text)
                    .results()
                    .mapToInt(found -> Integer.parseInt(found.group(1)))
                    .max()
                    .orElse(spec.measurements().stream()
                            .mapToInt(request -> request.revision().orElse(1))
                            .max()
                            .orElse(0));
            boolean isSameMask = text.lines()
                    .filter(line -> line.startsWith("  sha256: "))
                    .anyMatch(line -> line.contains(lock.maskSha256()));
            return Math.max(0, isSameMask ? last - 1 : last);
        } catch (IOException absent) {
            return 0;
        }
    }

    private static Optional<Revisions> past(Path file) {
        try {
            return Optional.of(file).filter(InputFiles::isFile).map(LockReader::read);
        } catch (SpecException damaged) {
            return Optional.empty();
        }
    }
}

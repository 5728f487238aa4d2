package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.FileName;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.store.InputFiles;
import dev.coplanar.filter.support.text.PathText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The key {@code calibration}: which file a spec takes up when it is locked.
 *
 * @param file empty for {@code none}, or if there is neither the key nor a file beside the spec
 * @param isShared whether the key names another's file. A spec's own would move the very mask that it was fitted to,
 *     so that waits for a lock
 * @param isDeclined whether the key is {@code none}
 */
record CalibrationChoice(Optional<Path> file, boolean isShared, boolean isDeclined) {
    static final String KEY = "calibration";

    private static final String NONE = "none";

    /** Of a document that has no fault. */
    static CalibrationChoice of(Node document, Findings findings) {
        Path own = CalibrationFile.beside(findings.file());
        Node.Located given =
                document instanceof Node.Mapping keys ? keys.entries().get(KEY) : null;
        if (given == null) {
            return new CalibrationChoice(Optional.of(own).filter(InputFiles::isFile), false, false);
        }
        Optional<Path> file = named(new Value(KEY, given.line(), given.node(), findings.in(given.file())));
        return new CalibrationChoice(
                file,
                file.filter(path -> !Inheritance.identity(path).equals(Inheritance.identity(own)))
                        .isPresent(),
                file.isEmpty());
    }

    /** Empty for none, or after a fault. */
    static Optional<Path> named(Value value) {
        return value.scalar(text -> text.equalsIgnoreCase(NONE) ? "" : FileName.existing(value.file(), text))
                .filter(name -> !name.isEmpty())
                .map(name -> value.file().resolveSibling(PathText.parse(name)));
    }

    /** What a build uses while the spec has no lock file. */
    Optional<Calibration> whileUnlocked(FilterSpec spec) {
        return isShared ? forNextLock(spec, Optional.empty()) : Optional.empty();
    }

    /**
     * A file that is missing must not undo the calibration that a lock holds.
     *
     * @throws SpecException if the file cannot be read, or is of another process
     */
    Optional<Calibration> forNextLock(FilterSpec spec, Optional<Calibration> locked) {
        return file.map(path -> read(path, spec))
                .or(() -> locked.filter(held -> !isDeclined && held.misfit(spec).isEmpty()));
    }

    /** Why the mask is not the one that the next lock would draw. */
    List<Fault> warnings(FilterSpec spec) {
        try {
            return !isNewTo(spec)
                    ? List.of()
                    : List.of(spec.source()
                            .fault(
                                    KEY,
                                    file.map(path -> "this mask was not designed with "
                                                    + spec.source().nameOf(path))
                                            .orElse(
                                                    "this mask was designed with a calibration, which the spec now declines"),
                                    "run `mvn filter:lock` to design it again"));
        } catch (SpecException unusable) {
            return unusable.faults();
        }
    }

    /** Whether the next lock would have another calibration than a spec has now. */
    boolean isNewTo(FilterSpec spec) {
        Optional<Calibration> next = forNextLock(spec, spec.calibration());
        return !Optionals.both(next, spec.calibration(), (one, other) -> one.agreesWith(other, 0))
                .orElse(next.isEmpty() && spec.calibration().isEmpty());
    }

    /** Whether it is the file beside the spec. */
    boolean isOwn() {
        return file.isPresent() && !isShared;
    }

    private static Calibration read(Path file, FilterSpec spec) {
        Calibration calibration = CalibrationFile.read(file);
        calibration.misfit(spec).ifPresent(cause -> {
            throw new SpecException(List.of(spec.source()
                    .fault(
                            KEY,
                            spec.source().nameOf(file) + " " + cause,
                            "calibrate on this spec's own materials, or write `calibration: none`")));
        });
        return calibration;
    }
}

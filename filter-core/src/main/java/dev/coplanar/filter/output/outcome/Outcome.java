package dev.coplanar.filter.output.outcome;

import dev.coplanar.filter.support.input.Fault;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What became of one spec, whether it was solved in this run or an earlier one. Every file about a whole run is made
 * from these. It is stored as it stands, so it may hold only records, enums, lists, optionals, paths, texts and
 * numbers.
 *
 * @param name the spec's path below the spec directory, with forward slashes and no extension; also its output folder
 * @param glance empty if nothing was solved
 * @param lockedFigures the key figures of a locked spec, then and now; empty if it is not locked
 * @param revision empty if it is not locked
 * @param faults why the spec is invalid; empty if it is not
 * @param log what was said of the result, in order, without the progress towards it
 * @param files what was written into its folder, in the order of their paths
 */
public record Outcome(
        String name,
        Path specFile,
        Status status,
        Synopsis synopsis,
        Optional<Glance> glance,
        List<CheckResult> checks,
        List<LockedFigure> lockedFigures,
        Optional<MaskRevision> revision,
        List<Fault> faults,
        List<Fault> warnings,
        List<LogLine> log,
        List<WrittenFile> files) {

    public enum Status {
        PASS,
        /** A limit or a design rule is broken. */
        FAIL,
        /** Passes the build, but its response was not judged. */
        NO_LIMITS,
        /** The spec holds nothing but measurements. */
        MEASURED,
        /** The spec could not be read, designed or written, and has no files. */
        INVALID
    }

    /**
     * A spec in a few words, for people. Any part may be empty.
     *
     * @param description its author's own words
     * @param subject what was designed or measured
     * @param judgement how it fared, in whole sentences
     */
    public record Synopsis(String description, String subject, String judgement) {}

    public Outcome {
        checks = List.copyOf(checks);
        lockedFigures = List.copyOf(lockedFigures);
        faults = List.copyOf(faults);
        warnings = List.copyOf(warnings);
        log = List.copyOf(log);
        files = List.copyOf(files);
    }

    public static Outcome invalid(String name, Path specFile, List<Fault> faults) {
        return new Outcome(
                name,
                specFile,
                Status.INVALID,
                new Synopsis("", "", ""),
                Optional.empty(),
                List.of(),
                List.of(),
                Optional.empty(),
                faults,
                List.of(),
                List.of(),
                List.of());
    }

    /** The same, with what was said and written on the way. */
    public Outcome with(List<LogLine> said, List<WrittenFile> written) {
        return new Outcome(
                name,
                specFile,
                status,
                synopsis,
                glance,
                checks,
                lockedFigures,
                revision,
                faults,
                warnings,
                said,
                written);
    }
}

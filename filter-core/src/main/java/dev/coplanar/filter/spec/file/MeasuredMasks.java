package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.store.InputFiles;
import dev.coplanar.filter.support.store.Sha256;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** Finds the mask that each measurement of a spec belongs to. */
final class MeasuredMasks {
    /** More than the largest Touchstone file that is read. */
    private static final int MOST_BYTES = 64 << 20;

    private final SpecDocument spec;
    private final Revisions revisions;
    private final Findings findings;
    private final Map<Integer, FilterSpec> masks = new HashMap<>();
    private final List<Fault> warnings = new ArrayList<>();

    private MeasuredMasks(SpecDocument spec, Revisions revisions, Findings findings) {
        this.spec = spec;
        this.revisions = revisions;
        this.findings = findings;
    }

    static SpecDocument placed(SpecDocument locked, Revisions revisions, Findings findings) {
        MeasuredMasks finder = new MeasuredMasks(locked, revisions, findings);
        List<MeasurementRequest> placed =
                locked.measurements().stream().map(finder::placed).toList();
        findings.throwIfAny();
        return locked.withMeasurements(placed, finder.masks).warnedOf(finder.warnings);
    }

    /** A spec with no lock file has one mask. */
    static void requireFirst(SpecDocument spec, Findings findings) {
        for (MeasurementRequest request : spec.measurements()) {
            if (request.revision().orElse(1) > 1 && spec.filter().isPresent()) {
                findings.add(fault(
                        spec,
                        request,
                        "is of revision " + request.revision().getAsInt() + ", and the spec has no lock file",
                        "restore that from version control, or remove `revision`"));
            }
        }
        findings.throwIfAny();
    }

    /** Without line ends, which a checkout may change. Lock files hold it, so it must never change. */
    static String fingerprint(MeasurementRequest request) {
        try {
            byte[] bytes = InputFiles.read(request.file(), MOST_BYTES);
            int length = 0;
            for (byte one : bytes) {
                if (one != '\r' && one != '\n') {
                    bytes[length++] = one;
                }
            }
            return Sha256.of(Arrays.copyOf(bytes, length)).substring(0, 16);
        } catch (IOException e) {
            throw new Findings(request.file()).fatal(1, "the file cannot be read", "check that you may read it");
        }
    }

    private MeasurementRequest placed(MeasurementRequest request) {
        int latest = revisions.current().number();
        OptionalInt number = request.revision().isPresent() ? request.revision() : implied(request);
        String lockFile = revisions.current().lock().fileName();
        if (number.isEmpty()) {
            warnings.add(fault(
                    spec,
                    request,
                    "is taken to be of revision " + latest + ", though " + lockFile + " has had earlier masks",
                    "say which was measured, as in `revision: " + latest + "`"));
            return request;
        }
        if (request.revision().isEmpty() && !revisions.isCounted()) {
            warnings.add(fault(
                    spec,
                    request,
                    "is taken to be of the mask in " + lockFile
                            + ", which is too old to say whether it replaced another;"
                            + " a file of an earlier mask would correct this one twice",
                    "if this mask was measured, say `revision: 1`; if not, restore the lock file of the one that was"
                            + " from version control, and run `mvn filter:lock`"));
        }
        if (number.getAsInt() != latest) {
            revisions
                    .earlier(number.getAsInt())
                    .ifPresentOrElse(
                            revision -> restore(revision, request),
                            () -> findings.add(fault(
                                    spec,
                                    request,
                                    "is of revision " + number.getAsInt() + ", which " + lockFile + " does not hold",
                                    "give the revision on that mask's fabrication note; the latest is " + latest)));
        }
        return request.ofRevision(number.getAsInt());
    }

    private OptionalInt implied(MeasurementRequest request) {
        if (revisions.current().number() == 1) {
            return OptionalInt.of(1);
        }
        String fingerprint = fingerprint(request);
        return revisions.earlier().stream()
                .filter(revision -> revision.measured().contains(fingerprint))
                .mapToInt(Revision::number)
                .findFirst();
    }

    private void restore(Revision revision, MeasurementRequest request) {
        try {
            masks.computeIfAbsent(
                    revision.number(), number -> revision.specLike(spec.filter().orElseThrow()));
        } catch (SpecException unreadable) {
            findings.add(fault(
                    spec,
                    request,
                    "is of revision " + revision.number() + ", whose inputs cannot be read any more: "
                            + unreadable.faults().get(0).cause(),
                    "restore what they name, or remove the measurement"));
        }
    }

    private static Fault fault(SpecDocument spec, MeasurementRequest request, String cause, String remedy) {
        return spec.source().fault(request.key() + ".revision", "`" + request.name() + "` " + cause, remedy);
    }
}

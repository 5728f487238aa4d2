package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.spec.MeasurementRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * All that a lock file holds.
 *
 * @param earlier the oldest first
 * @param isCounted false for a file of a release that kept no count, whose one mask may have replaced others
 */
record Revisions(Revision current, List<Revision> earlier, boolean isCounted) {

    static final int MOST_EARLIER = 16;

    Revisions {
        earlier = List.copyOf(earlier);
    }

    Revisions(Revision current, List<Revision> earlier) {
        this(current, earlier, true);
    }

    List<Lock> earlierLocks() {
        return earlier.stream().map(Revision::lock).toList();
    }

    Optional<Revision> earlier(int number) {
        return earlier.stream().filter(revision -> revision.number() == number).findFirst();
    }

    /** The same mask keeps its number. */
    Revisions followedBy(DesignInputs inputs, Lock lock, List<MeasurementRequest> measurements) {
        if (lock.maskSha256().equals(current.lock().maskSha256())) {
            return new Revisions(new Revision(inputs, lock.asRevision(current.number()), List.of()), earlier);
        }
        List<Revision> kept = new ArrayList<>(earlier);
        // While there is one mask, every file must be of it. With more, only the spec can say.
        kept.add(new Revision(
                current.inputs(),
                current.lock(),
                measurements.stream()
                        .filter(request ->
                                current.number() == 1 && request.revision().isEmpty())
                        .map(MeasuredMasks::fingerprint)
                        .distinct()
                        .toList()));
        Revisions next = new Revisions(new Revision(inputs, lock.asRevision(current.number() + 1), List.of()), kept);
        return kept.size() > MOST_EARLIER ? next.withOneLess(measurements) : next;
    }

    /** Without the oldest mask that nothing measured, or else the oldest. */
    Revisions withOneLess(List<MeasurementRequest> measurements) {
        Revision dropped = earlier.stream()
                .filter(old -> old.measured().isEmpty()
                        && measurements.stream()
                                .noneMatch(request -> request.revision().orElse(0) == old.number()))
                .findFirst()
                .orElse(earlier.get(0));
        return new Revisions(
                current,
                earlier.stream().filter(old -> old.number() != dropped.number()).toList());
    }
}

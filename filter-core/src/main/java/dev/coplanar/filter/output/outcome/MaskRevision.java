package dev.coplanar.filter.output.outcome;

import dev.coplanar.filter.mask.MaskLock;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import java.util.List;
import java.util.Optional;

/**
 * Which of a lock file's masks this is.
 *
 * @param move what has moved since the one before, as an ASCII clause; empty for the first, or if that one is lost
 */
public record MaskRevision(int number, String sha256, Optional<String> move) {

    /** Empty if the spec is not locked. */
    public static Optional<MaskRevision> of(FilterSpec spec) {
        return spec.lock().map(lock -> of(lock, spec.earlierLocks()));
    }

    public static MaskRevision of(Lock lock, List<Lock> earlier) {
        return new MaskRevision(
                lock.revision(),
                lock.maskSha256(),
                earlier.stream()
                        .filter(before -> before.revision() == lock.revision() - 1)
                        .findFirst()
                        .map(before -> MetalMove.between(before, lock)));
    }

    /** As in "revision 2, mask cf7ed0f1". */
    public String name() {
        return "revision " + number + ", mask " + MaskLock.shortened(sha256);
    }

    /** In ASCII. */
    public String words() {
        return name()
                + move.map(clause -> ": since revision " + (number - 1) + ", " + clause)
                        .orElse("");
    }
}

package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.List;

/**
 * One mask of a lock file, with the inputs that gave it.
 *
 * @param measured the fingerprints of files that are known to be of this mask, though the spec does not say so
 */
record Revision(DesignInputs inputs, Lock lock, List<String> measured) {

    Revision {
        measured = List.copyOf(measured);
    }

    int number() {
        return lock.revision();
    }

    /** As it was locked, to be solved as finely and as widely as a later one is. */
    FilterSpec specLike(FilterSpec later) {
        return inputs.read(lock.file(), later.band(), lock.chosen().map(IdealFilter::passband))
                .with(copy -> copy.accuracy = later.accuracy())
                .withoutTolerances()
                .lockedTo(lock, List.of());
    }
}

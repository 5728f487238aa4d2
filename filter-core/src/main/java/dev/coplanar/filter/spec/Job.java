package dev.coplanar.filter.spec;

import dev.coplanar.filter.model.Pattern;
import java.util.List;

/** How a spec comes by its metal. */
public sealed interface Job {

    /**
     * The solver sizes each coupling for the spec's response.
     *
     * @param refine whether the whole filter is then corrected
     */
    record Synthesized(boolean refine, GapShapes gapShapes) implements Job {}

    /** The order, the band, the ripple and the line are found from the limits, as far as the spec leaves them open. */
    record Searched(Requirement requirement) implements Job {}

    /** Each coupling is read off the user's own table. */
    record Tabulated(GapTable table) implements Job {}

    /** The key {@code geometry}, which is analysed as it is. */
    record Drawn(Pattern pattern) implements Job {}

    /**
     * A lock file holds the metal, and nothing is sized.
     *
     * @param earlier the masks before it, the oldest first
     * @param asWritten what the spec asks for without its lock file
     */
    record Locked(Lock lock, List<Lock> earlier, Job asWritten) implements Job {}

    default Job asWritten() {
        return this;
    }
}

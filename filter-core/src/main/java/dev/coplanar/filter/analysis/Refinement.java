package dev.coplanar.filter.analysis;

import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Response;

/**
 * How the whole filter was corrected.
 *
 * @param gapByGap the design before it, as the paper would have drawn it
 * @param gapByGapResponse that design, solved whole, over the same band as the final response
 * @param solves the whole-filter solves spent
 * @param converged false if the design is only the best that was found; a warning then says why
 */
public record Refinement(Pattern gapByGap, Response gapByGapResponse, int solves, boolean converged) {}

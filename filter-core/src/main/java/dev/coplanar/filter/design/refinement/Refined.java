package dev.coplanar.filter.design.refinement;

import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.model.Pattern;

/**
 * What refinement made of a filter.
 *
 * @param gapByGap where it started
 * @param solves of the whole filter
 * @param relativeWidth the pattern's 3 dB width over the ideal's
 * @param atProcessLimit whether a gap could not be made as strong as refinement wanted
 */
public record Refined(
        Pattern gapByGap, Draft draft, Pattern pattern, int solves, double relativeWidth, boolean atProcessLimit) {}

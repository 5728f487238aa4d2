package dev.coplanar.filter.field;

import dev.coplanar.filter.numerics.NumericalException;

/** What a refusal of the solver is about. */
enum Culprit {
    LINE("the line", "use a narrower line", "line", "sweep", "limits.stopbands", "response"),
    FENCE("the space between the via fences", "give a smaller offset or pitch", "substrate.viaFence"),
    COVER("a bridge or a tuning plane", "use a smaller or higher one", "tuning", "overlay", "geometry"),
    GAP(
            "a gap",
            "use fewer, shorter or coarser fingers, smaller overlays, longer strips between gaps, or a lower accuracy",
            "geometry.gaps",
            "overlay",
            "process",
            "response"),
    PLANES("the tuning", "use fewer, smaller or higher planes, or a lower accuracy", "tuning"),
    STRUCTURE("the structure", "shorten it", "geometry.strips", "sweep", "limits.stopbands", "response");

    private final String noun;
    private final String remedy;

    @SuppressWarnings("ImmutableEnumChecker") // Never handed out.
    private final String[] specKeys;

    Culprit(String noun, String remedy, String... specKeys) {
        this.noun = noun;
        this.remedy = remedy;
        this.specKeys = specKeys;
    }

    /** @param predicate what is said of this part */
    NumericalException refusal(String predicate) {
        return new NumericalException(noun + " " + predicate, remedy, specKeys);
    }

    /** With a remedy that comes before the part's own. */
    NumericalException refusal(String predicate, String firstRemedy) {
        return new NumericalException(noun + " " + predicate, firstRemedy + ", or " + remedy, specKeys);
    }
}

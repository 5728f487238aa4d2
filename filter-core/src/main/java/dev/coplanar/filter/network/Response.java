package dev.coplanar.filter.network;

/** A two-port that can be read, in microseconds, at any frequency of a band. */
public interface Response {
    Band band();

    TwoPort at(double frequencyHz);

    /** Whether the solve behind it converged everywhere in a part of its band. */
    default boolean convergedOver(Band part) {
        return true;
    }

    /** How uncertain a loss is because the feeds themselves leak, so that their waves are not sharply defined. */
    default double portErrorDb(double frequencyHz) {
        return 0;
    }

    /** What would be left if parts coupled only through the line between them. */
    default TwoPort cascadeAt(double frequencyHz) {
        return at(frequencyHz);
    }

    /**
     * Rising frequencies from edge to edge of {@code part}, so close around every resonance, however sharp, that no
     * peak hides between two of them.
     */
    double[] resolvingFrequenciesHz(Band part);

    /** Whether its magnitudes only rise or only fall from one of those frequencies to the next. */
    default boolean isPiecewiseMonotonic() {
        return false;
    }

    /** Anywhere in a part of its band, at either port. */
    default Extremes.Extreme worstReturnLoss(Band part) {
        return Extremes.least(this, part, TwoPort::returnLossDb);
    }

    /** The greatest insertion loss anywhere in a part of its band. */
    default Extremes.Extreme mostLoss(Band part) {
        return Extremes.greatest(this, part, TwoPort::insertionLossDb);
    }

    default Extremes.Extreme leastLoss(Band part) {
        return Extremes.least(this, part, TwoPort::insertionLossDb);
    }

    /** The group delay's span in a part of its band, in nanoseconds. */
    default Extremes.Extreme delayVariation(Band part) {
        return Extremes.delayVariation(this, part);
    }

    /**
     * -d arg(S21) / d omega.
     *
     * @param part over which it is being read, which sets a measurement's aperture
     */
    default double groupDelayS(double frequencyHz, Band part) {
        double belowHz = Math.max(band().fromHz(), frequencyHz * (1 - 1e-7));
        double aboveHz = Math.min(band().toHz(), frequencyHz * (1 + 1e-7));
        double turnRad = at(aboveHz).turnRadFrom(at(belowHz));
        return -turnRad / (2 * Math.PI * (aboveHz - belowHz));
    }
}

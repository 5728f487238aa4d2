package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.support.numerics.Printed;

/**
 * One limit on the response, as the search reads it: a harm that must stay under an allowance. Margins of every kind
 * are in one unit, the decibel, which for a loss or a delay is 5 % of it.
 *
 * @param name of its check
 * @param reserve of the allowance, which is kept for the prediction's error
 */
record Demand(String name, Kind kind, Band band, double allowed, double reserve) {
    private static final double DB_PER_NEPER = 20 / Math.log(10);

    /** A limit of 0 cannot be met, and would have no logarithm. */
    private static final double LEAST_ALLOWED = 1e-4;

    /** No error takes more of an allowance than this, so that the search still has a slope to follow. */
    private static final double MOST_RESERVED = 0.7;

    /** A concession gives this much more than was needed. */
    private static final double SPARE_DB = 0.4;

    /** What the harm is. */
    enum Kind {
        /** In decibels. */
        LOSS(false),
        /** The larger of |S11| and |S22|. */
        REFLECTION(true),
        /** |S21|. */
        TRANSMISSION(true),
        /** Above the least in the band, in nanoseconds. */
        DELAY(false),
        /** Of a skirt, above its deepest point so far, in decibels. */
        RISE(false);

        private final boolean isAmplitude;

        Kind(boolean isAmplitude) {
            this.isAmplitude = isAmplitude;
        }

        /** Of a figure in its check's unit. */
        double harm(double figure) {
            return isAmplitude ? Math.exp(-figure / DB_PER_NEPER) : figure;
        }

        double figure(double harm) {
            return isAmplitude ? -DB_PER_NEPER * Math.log(harm) : harm;
        }

        private double dbPerNeper() {
            return isAmplitude ? DB_PER_NEPER : 20;
        }
    }

    /** An excess loss is read as the whole loss at the centre, which is never less. */
    static Demand of(String name, Band band, double limit) {
        Kind kind = switch (name) {
            case ResponseLimit.EXCESS_LOSS, ResponseLimit.INSERTION_LOSS -> Kind.LOSS;
            case ResponseLimit.RETURN_LOSS -> Kind.REFLECTION;
            case ResponseLimit.DELAY_VARIATION -> Kind.DELAY;
            default -> Kind.TRANSMISSION;
        };
        double allowed = kind.harm(limit);
        return new Demand(name, kind, band, kind.isAmplitude ? allowed : Math.max(LEAST_ALLOWED, allowed), 0);
    }

    /** Whether a check stands behind it. */
    boolean isLimit() {
        return kind != Kind.RISE;
    }

    /** Negative if the harm is too great. */
    double marginDb(double harm) {
        return kind.dbPerNeper()
                * Math.log((allowed - Math.min(reserve, MOST_RESERVED * allowed)) / Math.max(harm, Double.MIN_NORMAL));
    }

    /**
     * The same where it is negative, and bounded where it is not: the depth of a null is worth nothing, and changes
     * wildly.
     */
    double softMarginDb(double harm) {
        return softened(marginDb(harm));
    }

    static double softened(double marginDb) {
        return marginDb < 0 ? marginDb : DB_PER_NEPER * (1 - Math.exp(-marginDb / DB_PER_NEPER));
    }

    /** In its check's unit. */
    double limit() {
        return kind.figure(allowed);
    }

    /** A slightly easier limit, which prints exactly. */
    double withSpare() {
        double limit = tightened(-SPARE_DB).limit();
        return kind.isAmplitude ? Printed.roundedDown(limit) : Printed.roundedUp(limit);
    }

    Demand tightened(double byDb) {
        return new Demand(name, kind, band, allowed * Math.exp(-byDb / kind.dbPerNeper()), reserve);
    }

    Demand reserving(double harm) {
        return new Demand(name, kind, band, allowed, harm);
    }
}

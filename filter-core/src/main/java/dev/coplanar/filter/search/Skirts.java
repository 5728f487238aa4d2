package dev.coplanar.filter.search;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Limits;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Beside a passband the response must fall away. A free tuning would park its spare resonances there, as second peaks
 * that no limit sees.
 */
final class Skirts {
    /** As a limit's name. */
    static final String SPURIOUS = "a second peak beside the passband";

    /** A rise of more than the second is a peak. Tuning allows only the first, because its samples may miss the top. */
    private static final double TUNED_RISE_DB = 2.5;

    private static final double SPURIOUS_RISE_DB = 4;

    /** No dip counts as deeper than this below the passband, so that a faint sidelobe is no peak. */
    private static final double DEEPEST_DB = 13;

    /** Tuning guards this many widths of the passband. */
    private static final double GUARDED_WIDTHS = 1.5;

    /** Half an octave to either side of the centre leaves out the next passband. */
    private static final double REACH = Math.sqrt(2);

    private Skirts() {}

    /** One for each side, as far as a stopband leaves room. */
    static Stream<Demand> demands(FilterSpec spec) {
        Band passband = spec.passband().orElseThrow();
        double fromHz = Math.max(spec.band().fromHz(), passband.fromHz() - GUARDED_WIDTHS * passband.widthHz());
        double toHz = Math.min(spec.band().toHz(), passband.toHz() + GUARDED_WIDTHS * passband.widthHz());
        for (Limits.Stopband stopband : spec.limits().stopbands()) {
            Band band = stopband.band();
            fromHz = band.toHz() <= passband.fromHz() ? Math.max(fromHz, band.toHz()) : fromHz;
            toHz = band.fromHz() >= passband.toHz() ? Math.min(toHz, band.fromHz()) : toHz;
        }
        return within(new Band(fromHz, toHz), passband)
                .map(skirt -> new Demand(SPURIOUS, Demand.Kind.RISE, skirt, TUNED_RISE_DB, 0));
    }

    /** On frequencies between which no peak can hide. */
    static boolean haveSpuriousPeak(Response response, Band passband) {
        double passedDb = response.mostLoss(passband).value();
        return within(response.band(), passband).anyMatch(skirt -> {
            double[] lossesDb = Arrays.stream(response.resolvingFrequenciesHz(skirt))
                    .map(hz -> response.at(hz).insertionLossDb())
                    .toArray();
            return Arrays.stream(risesDb(lossesDb, skirt, passband, passedDb))
                    .anyMatch(riseDb -> riseDb > SPURIOUS_RISE_DB);
        });
    }

    /**
     * How far each sample lies above the deepest one between it and the passband.
     *
     * @param lossesDb at rising frequencies
     * @param passedDb the most loss in the passband
     */
    static double[] risesDb(double[] lossesDb, Band skirt, Band passband, double passedDb) {
        double[] risesDb = new double[lossesDb.length];
        double deepestDb = 0;
        for (int step = 0; step < lossesDb.length; step++) {
            int sample = skirt.toHz() > passband.toHz() ? step : lossesDb.length - 1 - step;
            deepestDb = Math.max(deepestDb, Math.min(lossesDb[sample], passedDb + DEEPEST_DB));
            risesDb[sample] = Math.max(0, deepestDb - lossesDb[sample]);
        }
        return risesDb;
    }

    private static Stream<Band> within(Band band, Band passband) {
        return Stream.of(
                        new Band(Math.max(band.fromHz(), passband.centerHz() / REACH), passband.fromHz()),
                        new Band(passband.toHz(), Math.min(band.toHz(), passband.centerHz() * REACH)))
                .filter(skirt -> skirt.widthHz() > 0);
    }
}

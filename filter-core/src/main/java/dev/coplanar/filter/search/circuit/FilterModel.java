package dev.coplanar.filter.search.circuit;

import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.design.refinement.Surrogate;
import dev.coplanar.filter.network.TwoPort;
import java.util.function.Function;
import java.util.stream.DoubleStream;

/**
 * A filter whose couplings and resonators can be moved with no field solve. Its <em>entries</em> are ln J or ln K of
 * each distinct coupling, and then each distinct resonator's electrical length beyond resonance in radians, both at the
 * spec's centre frequency.
 */
@FunctionalInterface
public interface FilterModel {
    /**
     * At the frequencies for which it was made. May be called from several threads.
     *
     * @param impedanceFactor of the line, over its nominal impedance
     */
    TwoPort[] response(double[] entries, double impedanceFactor);

    /** The response as a function of the entries, right to first order about these. */
    default Function<double[], TwoPort[]> near(double[] entries, double impedanceFactor) {
        return moved -> response(moved, impedanceFactor);
    }

    static double[] entries(Draft draft) {
        return DoubleStream.concat(
                        draft.gaps().stream()
                                .mapToDouble(gap -> Math.log(gap.inverter().strength())),
                        draft.detuningsRad().stream().mapToDouble(rad -> rad))
                .toArray();
    }

    /** A solved filter, which has these entries and this many samples. */
    static FilterModel around(Surrogate solved, double[] own, int samples) {
        return new SolvedModel(solved, own, samples);
    }
}

package dev.coplanar.filter.search;

import dev.coplanar.filter.design.coupling.GapSizer;
import dev.coplanar.filter.design.coupling.Resizer;
import dev.coplanar.filter.design.coupling.Row;
import dev.coplanar.filter.design.coupling.RowSizer;
import dev.coplanar.filter.design.coupling.SizedGap;
import dev.coplanar.filter.design.coupling.Steps;
import dev.coplanar.filter.search.circuit.CircuitModel;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.Memo;
import dev.coplanar.filter.support.numerics.Once;
import dev.coplanar.filter.synthesis.Arrangement;
import dev.coplanar.filter.synthesis.Topology;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * A strong and a weak coupling of each kind on one line, which stand in for all others until a filter is drawn. They
 * are those of the spec's provisional filter, so no limit but the passband moves them. Each is sized when it is first
 * needed.
 */
final class Anchors {
    private static final int TYPICAL_ORDER = 3;

    /** Tuning needs this factor to spare in an outer gap's J. */
    private static final double ROOM = 1.3;

    /** More than this of a quarter wave, and an outer gap leaves too little of it. */
    private static final double LONGEST_GAP_RAD = 0.9;

    /** A strap is sized for this K to learn how strong one can be. */
    private static final double STRONGEST_STRAP = 0.6;

    /** K hardly rises near its greatest, so tuning stays this factor below. */
    private static final double STRAP_ROOM = 1.03;

    private record Role(boolean isStrap, boolean isOuter) {
        static Role of(Arrangement arrangement, int coupling) {
            return new Role(arrangement.isStrap(coupling), arrangement.isOuter(coupling));
        }
    }

    private record Ends(Role gap, Role strap) {}

    private final RowSizer typical;
    private final List<Double> strengths;
    private final double strongestGap;
    private final Supplier<Double> strongestStrap = Once.of(this::findStrongestStrap);
    private final Memo<Role, SizedGap> couplings = new Memo<>(this::size);
    private final Memo<Role, Double> halfWaves = new Memo<>(this::halfWaveInverseQ);
    private final Memo<Ends, Double> quarterWaves = new Memo<>(this::quarterWaveInverseQ);

    Anchors(FilterSpec spec, Topology topology, GapSizer sizer, Optional<Steps> steps) {
        typical = new RowSizer(sizer, new Row(new Arrangement(topology, TYPICAL_ORDER, true), steps), spec.covers());
        strengths = typical.row()
                .strengths(spec.ideal()
                        .orElseThrow()
                        .of(topology)
                        .ofOrder(TYPICAL_ORDER)
                        .inverters());
        strongestGap = Math.min(Resizer.STRONGEST, sizer.strongest(spec.covers().overlayOn(0)));
    }

    /** An even number of quarter waves ends in gaps, unless those would be too weak or too long. */
    Row row(int order) {
        Topology topology = typical.row().arrangement().topology();
        boolean startsWithGap = topology == Topology.HALF_WAVE
                || order % 2 == 1
                || (strongestGap >= ROOM * strengths.get(0) && RowSizer.lagRad(outerGap(), true) < LONGEST_GAP_RAD);
        return new Row(
                new Arrangement(topology, order, startsWithGap), typical.row().steps());
    }

    SizedGap outerGap() {
        return couplings.get(new Role(false, true));
    }

    SizedGap standIn(Arrangement arrangement, int coupling) {
        return couplings.get(Role.of(arrangement, coupling));
    }

    /** The J or K that a coupling does not exceed. */
    double strongest(Arrangement arrangement, int coupling) {
        return arrangement.isStrap(coupling) ? strongestStrap.get() : strongestGap;
    }

    CircuitModel.Losses losses(Arrangement arrangement) {
        if (arrangement.topology() == Topology.HALF_WAVE) {
            DoubleUnaryOperator ofGap = halfWaveLaw();
            return (resonator, left, right) -> (ofGap.applyAsDouble(left) + ofGap.applyAsDouble(right)) / 2;
        }
        double[] inverseQs = IntStream.range(0, arrangement.distinctResonators())
                .mapToDouble(resonator -> {
                    int strap = arrangement.isStrap(resonator) ? resonator : resonator + 1;
                    return quarterWaves.get(
                            new Ends(Role.of(arrangement, 2 * resonator + 1 - strap), Role.of(arrangement, strap)));
                })
                .toArray();
        return (resonator, left, right) -> inverseQs[resonator];
    }

    /** Straight in ln J between the two gaps, and level beyond them. */
    private DoubleUnaryOperator halfWaveLaw() {
        List<Role> roles = List.of(new Role(false, false), new Role(false, true));
        double[] inverseQs = roles.parallelStream().mapToDouble(halfWaves::get).toArray();
        double[] logs = roles.stream()
                .mapToDouble(role -> Math.log(couplings.get(role).inverter().strength()))
                .toArray();
        double span = logs[1] - logs[0];
        return logStrength -> inverseQs[0]
                + (inverseQs[1] - inverseQs[0])
                        * (span > 0 ? Math.max(0, Math.min(1, (logStrength - logs[0]) / span)) : 1);
    }

    private SizedGap size(Role role) {
        double strength = strengths.get(role.isOuter ? 0 : 1);
        return role.isStrap
                ? typical.strap(strength, role.isOuter ? List.of(0.0) : List.of(Math.atan(strengths.get(0)), 0.0))
                : typical.gap(role.isOuter ? 0 : 1, Math.min(strongestGap, strength));
    }

    private double findStrongestStrap() {
        return typical.strap(STRONGEST_STRAP, List.of(0.0)).inverter().strength() / STRAP_ROOM;
    }

    private double halfWaveInverseQ(Role role) {
        return typical.sizer().inverseQ(couplings.get(role).gap());
    }

    private double quarterWaveInverseQ(Ends ends) {
        return typical.sizer()
                .inverseQ(
                        couplings.get(ends.gap).coupling(),
                        couplings.get(ends.strap).coupling().mirrored());
    }
}

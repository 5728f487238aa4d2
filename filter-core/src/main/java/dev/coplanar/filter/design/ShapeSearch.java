package dev.coplanar.filter.design;

import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.design.coupling.GapSizer;
import dev.coplanar.filter.design.coupling.LongGapRange;
import dev.coplanar.filter.design.coupling.SizedGap;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Looks for long outer gaps that raise the resonators' total Q. It judges by the loss of the whole filter: a long gap
 * works by opposing the radiation of its resonator and feed, so its Q beside its mirror image says little. Inner gaps
 * stay plain, because long ones leave nothing to reject the frequencies at which they are transparent.
 */
final class ShapeSearch {
    /** A long gap costs room and stopband, so it must leave no more than this share of the loss. */
    private static final double WORTHWHILE_SHARE = 0.9;

    /**
     * Of a resonator's slope parameter, over the half-wave line's. Its next resonance lies about the centre frequency
     * over this away; below the least, eq. 5 and 6 no longer describe it.
     */
    private static final double STEEPEST = 2.4;

    private static final double FLATTEST = 0.6;

    private static final double SLOPE_STEP = 0.01;
    private static final double SETTLED = 0.02;
    private static final int MOST_ROUNDS = 6;

    /** Refinement may shorten a strip, so it starts this far above the shortest. */
    private static final double STRIP_ROOM = 1.3;

    private record Trial(Draft draft, double loss) {}

    private final IdealFilter ideal;
    private final GapSizer sizer;
    private final FieldSolver rough;
    private final GalerkinSolver center;
    private final GalerkinSolver above;

    ShapeSearch(IdealFilter ideal, GapSizer sizer, FieldSolver rough) {
        this.ideal = ideal;
        this.rough = rough;
        // One mesh for both frequencies, or its error would swamp their difference.
        Band step = new Band(ideal.centerHz(), ideal.centerHz() * (1 + SLOPE_STEP));
        this.center = rough.at(step.fromHz(), step);
        this.above = rough.at(step.toHz(), step);
        this.sizer = sizer.comparingOn(center);
    }

    /** Drafts that should lose less than the plain one, the best first. Each is checked only when it is asked for. */
    Stream<Draft> improvements(Draft plain) {
        double worthwhile = WORTHWHILE_SHARE * loss(plain);
        SizedGap outer = plain.gaps().get(0);
        List<Trial> trials =
                LongGapRange.allowed(
                                center,
                                sizer.process(),
                                sizer.grid(),
                                outer.gap().overlay())
                        .parallelStream()
                        .flatMap(flank -> withOuterGap(flank, plain).stream())
                        .map(draft -> new Trial(draft, loss(draft)))
                        .filter(trial -> trial.loss < worthwhile)
                        .sorted(Comparator.comparingDouble(Trial::loss))
                        .toList();
        if (trials.isEmpty()) {
            return Stream.empty();
        }
        Rejection rejection = new Rejection(ideal, rough, pattern(plain));
        return trials.stream()
                .map(Trial::draft)
                .filter(draft -> rejection.isKeptBy(pattern(draft)))
                .map(this::exact);
    }

    private Optional<Draft> withOuterGap(LongGapRange flank, Draft plain) {
        double strength = ideal.inverters().get(0);
        List<SizedGap> gaps = new ArrayList<>(plain.gaps());
        gaps.set(0, sizer.roughly(flank.guess(strength, center, sizer.grid()), strength));
        return balanced(gaps)
                .filter(draft -> flank.reaches(draft.gaps().get(0).inverter().strength()));
    }

    /**
     * A long gap stores energy, and J must grow as the root of the slope parameter of each resonator beside it
     * (Matthaei, Young and Jones; eq. 5 and 6 are the case of half-wave lines). Empty if the gaps cannot follow.
     */
    private Optional<Draft> balanced(List<SizedGap> start) {
        List<SizedGap> gaps = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Draft draft = withRoom(gaps);
            Pattern pattern = pattern(draft);
            List<Double> slopes = IntStream.range(0, ideal.order())
                    .mapToObj(resonator -> slope(pattern, resonator))
                    .toList();
            if (!(Collections.min(slopes) >= FLATTEST)) {
                return Optional.empty();
            }
            List<SizedGap> resized = new ArrayList<>();
            for (int index = 0; index < gaps.size(); index++) {
                double both = slopes.get(index) * (index == 0 ? 1 : slopes.get(index - 1));
                double strength = ideal.inverters().get(index) * Math.sqrt(both);
                SizedGap gap = gaps.get(index);
                resized.add(Math.abs(gap.excess(strength)) > SETTLED ? sizer.roughly(gap, strength) : gap);
                if (round > 0 && Math.abs(resized.get(index).excess(strength)) > SETTLED) {
                    return Optional.empty();
                }
            }
            if (resized.equals(gaps)) {
                return Collections.max(slopes) <= STEEPEST ? Optional.of(draft) : Optional.empty();
            }
            gaps = resized;
        }
        return Optional.empty();
    }

    /** A resonator whose gaps take up its whole half wave gets another. */
    private Draft withRoom(List<SizedGap> gaps) {
        int resonators = Draft.distinctResonators(ideal.order());
        double leastM = STRIP_ROOM * sizer.shortestStripM();
        return new Draft(
                ideal.order(),
                gaps,
                pattern(new Draft(ideal.order(), gaps, Collections.nCopies(resonators, 0.0))).stripsM().stream()
                        .limit(resonators)
                        .map(stripM ->
                                Math.PI * Math.max(0, Math.ceil((leastM - stripM) * sizer.wavenumberPerM() / Math.PI)))
                        .toList());
    }

    /** How fast the phase of one pass turns with frequency, over that of a half-wave line. */
    private double slope(Pattern pattern, int resonator) {
        Element left = pattern.gaps().get(resonator);
        Element right = pattern.gaps().get(resonator + 1);
        double stripRad =
                above.wavenumberPerM().subtract(center.wavenumberPerM()).getReal()
                        * pattern.stripsM().get(resonator);
        double leftRad = above.scattering(left)
                .s22()
                .divide(center.scattering(left).s22())
                .getArgument();
        double rightRad = above.scattering(right)
                .s11()
                .divide(center.scattering(right).s11())
                .getArgument();
        return (stripRad - (leftRad + rightRad) / 2) / (Math.PI * SLOPE_STEP);
    }

    private double loss(Draft draft) {
        return center.chain(pattern(draft)).lostOverPassed();
    }

    private Draft exact(Draft draft) {
        List<SizedGap> gaps = draft.gaps().parallelStream()
                .map(gap -> sizer.within(gap, gap.inverter().strength()))
                .toList();
        return new Draft(draft.order(), gaps, draft.detuningsRad());
    }

    private Pattern pattern(Draft draft) {
        return draft.pattern(sizer.assembly());
    }
}

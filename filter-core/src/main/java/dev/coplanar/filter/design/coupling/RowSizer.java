package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.spec.Covers;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Sizes the couplings of one arrangement. The gaps come first, since they set how much of a stepped resonator can be
 * narrow.
 */
public record RowSizer(GapSizer sizer, Row row, Covers covers) {

    private static final int MOST_NECK_ROUNDS = 3;

    /** A wide part may be this much longer than its best before that matters. */
    private static final double CRAMPED_RAD = 0.15;

    /** A narrow section that is this near to its length is left, and more fingers must gain as much. */
    private static final double SLIGHT_RAD = 0.025;

    /**
     * Each coupling alone, as near to its strength as can be made. Those beyond the middle are as a {@link Draft} has
     * them.
     */
    public List<SizedGap> size(List<Double> strengths) {
        int order = row.arrangement().order();
        List<Optional<SizedGap>> gaps = IntStream.range(0, strengths.size())
                .parallel()
                .mapToObj(index -> row.arrangement().isStrap(index)
                        ? Optional.<SizedGap>empty()
                        : Optional.of(gap(index, strengths.get(index))))
                .toList();
        IntToDoubleFunction gapRad = index -> lagRad(
                gaps.get(index < gaps.size() ? index : order - index).orElseThrow(),
                row.arrangement().isOuter(index));
        return IntStream.range(0, strengths.size())
                .parallel()
                .mapToObj(index -> gaps.get(index).orElseGet(() -> {
                    int inwards = index < Draft.distinctGaps(order) ? 1 : -1;
                    return strap(
                            strengths.get(index),
                            row.arrangement().isOuter(index)
                                    ? List.of(gapRad.applyAsDouble(index + inwards))
                                    : List.of(
                                            gapRad.applyAsDouble(index - inwards),
                                            gapRad.applyAsDouble(index + inwards)));
                }))
                .toList();
    }

    /** That of the highest Q. It gets more fingers while those leave more of a stepped resonator to be narrow. */
    public SizedGap gap(int index, double strength) {
        SizedGap gap = sizer.choose(strength, covers.overlayOn(index));
        ToDoubleFunction<SizedGap> wideRad = own -> row.steps()
                .map(steps -> steps.wideRad(lagRad(own, row.arrangement().isOuter(index))))
                .orElse(0.0);
        double leastRad = row.steps().map(steps -> steps.wideRad(0)).orElse(0.0);
        while (wideRad.applyAsDouble(gap) > leastRad + CRAMPED_RAD) {
            Optional<SizedGap> denser = sizer.withMoreFingers(gap);
            if (denser.isEmpty() || lagRad(denser.get(), true) > lagRad(gap, true) - SLIGHT_RAD) {
                break;
            }
            gap = denser.get();
        }
        return gap;
    }

    /**
     * With narrow sections, each is sized again once the strap's own lag is known.
     *
     * @param gapsRad what the gap takes of the resonator on each side, or only on the right of an outer strap
     */
    public SizedGap strap(double strength, List<Double> gapsRad) {
        if (row.steps().isEmpty()) {
            return sizer.chooseStrap(strength, StrapFamily.Seat.PLAIN);
        }
        Steps steps = row.steps().get();
        double[] wideRad = gapsRad.stream().mapToDouble(steps::wideRad).toArray();
        int right = wideRad.length - 1;
        double[] necksRad = Arrays.stream(wideRad)
                .map(rad -> steps.neckRad(rad, strength, right == 0))
                .toArray();
        for (int round = 1; ; round++) {
            SizedGap found = sizer.roughStrap(
                    strength,
                    new StrapFamily.Seat(
                            right == 0 ? Optional.empty() : Optional.of(steps.neck(necksRad[0], sizer)),
                            Optional.of(steps.neck(necksRad[right], sizer))));
            boolean isTooWeak = found.excess(strength) < -GapSizer.NEAR_ENOUGH;
            double changeRad = 0;
            for (int side = 0; side <= right; side++) {
                double lagRad = -(side == right
                                ? found.inverter().rightRad()
                                : found.inverter().leftRad())
                        / 2;
                double nextRad = isTooWeak
                        ? steps.shortestNeckRad(wideRad[side])
                        : steps.correctedNeckRad(wideRad[side], necksRad[side], lagRad);
                changeRad =
                        Math.max(changeRad, round == 1 ? Math.abs(nextRad - necksRad[side]) : necksRad[side] - nextRad);
                necksRad[side] = nextRad;
            }
            if (changeRad < SLIGHT_RAD || round == MOST_NECK_ROUNDS) {
                return sizer.within(found, strength);
            }
        }
    }

    /** What a gap takes of a resonator beside it. An outer one has that on its right. */
    public static double lagRad(SizedGap gap, boolean isOuter) {
        return -Math.min(isOuter ? 0 : gap.inverter().leftRad(), gap.inverter().rightRad()) / 2;
    }
}

package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.spec.Covers;
import dev.coplanar.filter.synthesis.Arrangement;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
/**
 * Sizes the couplings of one arrangement. The gaps come first, since they set how much of a stepped resonator can be
 * narrow.
 *
 * @param steps only for stepped resonators
 */
public record RowSizer(GapSizer sizer, Arrangement arrangement, Optional<Steps> steps, Covers covers) {

    /** Each coupling alone, as near to its strength as can be made. */
    public List<SizedGap> size(List<Double> strengths) {
        List<Optional<SizedGap>> gaps = IntStream.range(0, strengths.size())
                .parallel()
                .mapToObj(index -> arrangement.isStrap(index) ? Optional.<SizedGap>empty() : Optional.of(gap(index, strengths.get(index))))
                .toList();
        double gapRad = gaps.stream().flatMap(Optional::stream).mapToDouble(RowSizer::lagRad).reduce(0, Math::max);
        return IntStream.range(0, strengths.size())
                .parallel()
                .mapToObj(index -> gaps.get(index).orElseGet(() -> strap(index, strengths.get(index), gapRad)))
                .toList();
    }

    public SizedGap gap(int index, double strength) {
        return sizer.choose(strength, covers.overlayOn(index));
    }

    /** In a filter whose gaps each take up to this much of a resonator. */
    public SizedGap strap(int index, double strength, double gapRad) {
        return sizer.chooseStrap(
                strength,
                steps.map(own -> own.seat(sizer, own.wideRad(gapRad), strength, arrangement.isOuter(index)))
                        .orElse(StrapFamily.Seat.PLAIN));
    }

    /** What a gap takes of the resonator on either side. */
    public static double lagRad(SizedGap gap) {
        return -Math.min(gap.inverter().leftRad(), gap.inverter().rightRad()) / 2;
    }

    /**
     * The strengths that these resonators need in place of those for their kind's usual slope parameter: each grows as
     * the root of the slope on each side.
     *
     * @param usual of every coupling, or of those up to the middle
     */
    public List<Double> strengths(List<Double> usual) {
        double ratio = steps.map(own -> own.slopeParameter(own.wideRad(gapRad(usual::get, usual.size()))) / arrangement.topology().slopeParameter())
                .orElse(1.0);
        return IntStream.range(0, usual.size())
                .mapToObj(index -> usual.get(index) * (arrangement.isOuter(index) ? Math.sqrt(ratio) : ratio))
                .toList();
    }

    /** Before the gaps are sized: what the strongest would take as a series capacitor, atan(J). */
    public double gapRad(IntToDoubleFunction strength, int count) {
        double strongest = 0;
        for (int index = 0; index < count; index++) {
            strongest = Math.max(strongest, arrangement.isStrap(index) ? 0 : strength.applyAsDouble(index));
        }
        return Math.atan(strongest);
    }
}

package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.synthesis.Arrangement;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A filter's resonators on one line, before anything is sized.
 *
 * @param steps only for stepped resonators
 */
public record Row(Arrangement arrangement, Optional<Steps> steps) {

    /**
     * The strengths that these resonators need in place of those for their kind's usual slope parameter: each grows as
     * the root of the slope on each side.
     *
     * @param usual of every coupling, or of those up to the middle
     */
    public List<Double> strengths(List<Double> usual) {
        double ratio = steps.map(own -> own.slopeParameter(own.wideRad(gapRad(usual::get, usual.size())))
                        / arrangement.topology().slopeParameter())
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

package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Pattern;
import java.util.ArrayList;
import java.util.List;

/**
 * A filter's gaps and resonators. A symmetric one, which is its own mirror image apart from fingers in its very middle,
 * lists them only up to the middle.
 *
 * @param gaps those beyond the middle are drawn mirrored
 * @param detuningsRad for each resonator, electrical length beyond that of eq. 9
 */
public record Draft(int order, List<SizedGap> gaps, List<Double> detuningsRad) {
    public static int distinctGaps(int order) {
        return order / 2 + 1;
    }

    public static int distinctResonators(int order) {
        return (order + 1) / 2;
    }

    /** The first of {@code count} things in a row that is this one or its mirror image. */
    public static int twin(int index, int count) {
        return Math.min(index, count - 1 - index);
    }

    public boolean symmetric() {
        return gaps.size() <= order;
    }

    public Pattern pattern(Assembly assembly) {
        List<Coupling> all = new ArrayList<>();
        List<Inverter> inverters = new ArrayList<>();
        for (int index = 0; index <= order; index++) {
            SizedGap twin = gaps.get(symmetric() ? twin(index, order + 1) : index);
            boolean mirrored = index >= distinctGaps(order);
            all.add(mirrored ? twin.coupling().mirrored() : twin.coupling());
            inverters.add(mirrored ? twin.inverter().mirrored() : twin.inverter());
        }
        return assembly.pattern(all, inverters, index -> detuningsRad.get(symmetric() ? twin(index, order) : index));
    }
}

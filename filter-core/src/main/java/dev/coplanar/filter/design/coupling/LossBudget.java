package dev.coplanar.filter.design.coupling;

import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Cohn's estimate of the excess loss at the centre.
 *
 * @param given whether it rests on measured Q from the spec, whose gaps count as radiation and ohmic Q as conductor
 * @param predistortionDb what predistortion adds to the resonators' loss, which is that of the plain filter
 */
public record LossBudget(List<Resonator> resonators, boolean given, double predistortionDb) {
    public LossBudget {
        resonators = List.copyOf(resonators);
    }

    public LossBudget(List<Resonator> resonators, boolean given) {
        this(resonators, given, 0);
    }

    public record Resonator(QualityFactor q, double radiationDb, double conductorDb, double dielectricDb) {
        public double totalDb() {
            return radiationDb + conductorDb + dielectricDb;
        }
    }

    public double sumDb(ToDoubleFunction<Resonator> part) {
        return resonators.stream().mapToDouble(part).sum();
    }

    public double excessLossDb() {
        return sumDb(Resonator::totalDb) + predistortionDb;
    }
}

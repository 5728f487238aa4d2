package dev.coplanar.filter.spec;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.support.text.Decimals;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The key {@code temperature}.
 *
 * @param nominalK where the spec's stack-up and every size hold
 * @param ends of the range, the colder first; none for one temperature
 */
public record Temperature(double nominalK, List<State> ends) {
    public static final double FREEZING_K = 273.15;
    public static final double ROOM_K = FREEZING_K + 20;

    public Temperature {
        ends = List.copyOf(ends);
    }

    /**
     * The part at one temperature.
     *
     * @param expansion of every length in the plane, which the stack-up does not have yet
     */
    public record State(double kelvin, Stackup stackup, double expansion) {
        public Circuit of(Circuit drawn) {
            return drawn.on(stackup).expanded(expansion);
        }
    }

    /** False for a range that lies to one side of where the part is drawn. */
    public boolean includesNominal() {
        return ends.isEmpty() || (ends.get(0).kelvin <= nominalK && nominalK <= ends.get(1).kelvin);
    }

    /** In the unit that suits it. */
    public static String printed(double kelvin) {
        return kelvin < 1
                ? Decimals.significant(1e3 * kelvin, 4) + " mK"
                : kelvin < 150
                        ? Decimals.significant(kelvin, 4) + " K"
                        : Decimals.significant(Math.rint(100 * (kelvin - FREEZING_K)) / 100, 5) + " °C";
    }

    /** With the same change to the stack-up at each end. */
    Temperature with(UnaryOperator<Stackup> change) {
        return new Temperature(
                nominalK,
                ends.stream()
                        .map(end -> new State(end.kelvin(), change.apply(end.stackup()), end.expansion()))
                        .toList());
    }
}

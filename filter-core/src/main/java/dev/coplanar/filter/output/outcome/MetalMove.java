package dev.coplanar.filter.output.outcome;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.spec.Lock;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.text.Decimals;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** How one mask differs from another, in the sizes that the fab is sent. */
final class MetalMove {
    private static final double GRID_M = 1e-9;

    private MetalMove() {}

    /** As an ASCII clause. */
    static String between(Lock before, Lock after) {
        Map<String, Double> wasM = drawnSizesM(before);
        Map<String, Double> nowM = drawnSizesM(after);
        String length = "the filter's length went "
                + fromTo(before.pattern().lengthM(), after.pattern().lengthM());
        if (!wasM.keySet().equals(nowM.keySet())) {
            int was = before.pattern().gaps().size();
            int now = after.pattern().gaps().size();
            return "metal has moved to another layout, with "
                    + (was == now ? "other kinds of gap or strip" : now + " in place of " + was + " gaps") + ", and "
                    + length;
        }
        ToDoubleFunction<String> moveM = size -> Math.abs(nowM.getOrDefault(size, 0.0) - wasM.getOrDefault(size, 0.0));
        String most = Collections.max(nowM.keySet(), Comparator.comparingDouble(moveM));
        if (moveM.applyAsDouble(most) < GRID_M) {
            return "the filter's own metal has stayed, and its feeds, grounds, vias or other layers have moved";
        }
        return "metal has moved by up to " + Printed.length(moveM.applyAsDouble(most)) + ": " + most + " went "
                + fromTo(wasM.getOrDefault(most, 0.0), nowM.getOrDefault(most, 0.0))
                + (Math.abs(after.pattern().lengthM() - before.pattern().lengthM()) < GRID_M ? "" : ", and " + length);
    }

    private static Map<String, Double> drawnSizesM(Lock lock) {
        Map<String, Double> sizesM = new LinkedHashMap<>();
        Line line = lock.line().etched(-lock.etchBiasM());
        Pattern pattern = lock.pattern().etched(-lock.etchBiasM());
        sizesM.put("the strip's width", line.stripM());
        sizesM.put("the slots' width", line.slotM());
        for (int index = 0; index < pattern.gaps().size(); index++) {
            Element gap = pattern.gaps().get(index);
            String name = " of G" + (index + 1);
            sizesM.put("the length" + name, gap.lengthM());
            gap.callouts(line).forEach(callout -> sizesM.put("the " + callout.label() + name, callout.sizeM()));
        }
        for (int index = 0; index < pattern.strips().size(); index++) {
            Strip strip = pattern.strips().get(index);
            sizesM.put("strip " + (index + 1), strip.lengthM());
            for (int place = 0; !strip.isPlain() && place < strip.sections().size(); place++) {
                Strip.Section section = strip.sections().get(place);
                String name = "section " + (place + 1) + " of strip " + (index + 1);
                sizesM.put(name, section.lengthM());
                section.widthM().ifPresent(widthM -> sizesM.put("the width of " + name, widthM));
            }
        }
        return sizesM;
    }

    private static String fromTo(double wasM, double nowM) {
        return "from " + Decimals.significant(wasM * 1e3, 5) + " to " + Decimals.significant(nowM * 1e3, 5) + " mm";
    }
}

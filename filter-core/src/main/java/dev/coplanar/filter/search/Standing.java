package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.check.SizeCheck;
import dev.coplanar.filter.analysis.tolerance.YieldCheck;
import dev.coplanar.filter.support.numerics.Minimax;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;

/**
 * Where a candidate stands, as far as is known.
 *
 * @param marginsDb on each limit, by its check's name; a size's in twentieths of it, and the yield's in sixths
 * @param merit by the aim, on a scale on which 1 is worth about a decibel of margin
 * @param doubts the models that are outside their range, and the design rules that are broken
 */
record Standing(
        Map<String, Double> marginsDb,
        double merit,
        int doubts,
        double lengthM,
        double lossDb,
        OptionalDouble yieldShare) {
    /** What one more resonator must gain in merit. */
    static final double PRICE_OF_A_RESONATOR = 0.3;

    private static final List<String> SIZES =
            List.of(SizeCheck.LENGTH, SizeCheck.OUTLINE_LENGTH, SizeCheck.OUTLINE_WIDTH);

    /** Any design that meets the limits stands above any that does not, and any without a doubt above any with one. */
    private static final double FOR_MEETING = 1e6;

    private static final double PRICE_OF_A_DOUBT = 1e3;

    /** No tuning cures a size, so the least excess counts this much. */
    private static final double TOO_LARGE_DB = 1.5;

    static double sizeMarginDb(double size, double limit) {
        return 20 * Math.log(limit / size);
    }

    static double yieldMarginDb(double share, double limit) {
        return 6 * (share / limit - 1);
    }

    boolean meets() {
        return broken().isEmpty();
    }

    /** The worst first. */
    List<String> broken() {
        return marginsDb.entrySet().stream()
                .filter(limit -> !(limit.getValue() >= 0))
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }

    List<String> brokenSizes() {
        return broken().stream().filter(SIZES::contains).toList();
    }

    /** The least of any limit on the response. */
    double responseMarginDb() {
        return least(Standing::isOfResponse);
    }

    /** 0 if it meets the limits on the response and its yield, and otherwise negative. */
    double responseShortfallDb() {
        return Math.min(0, responseMarginDb()) + Math.min(0, least(YieldCheck.NAME::equals));
    }

    /** The same with those on its size. */
    double shortfallDb() {
        double sizeDb = least(SIZES::contains);
        return responseShortfallDb() + (sizeDb < 0 ? sizeDb - TOO_LARGE_DB : 0);
    }

    /** By how much it breaks these limits together: 0 or less. */
    double excessDb(List<String> names) {
        return marginsDb.entrySet().stream()
                .filter(limit -> names.contains(limit.getKey()))
                .mapToDouble(limit -> Math.min(0, limit.getValue()))
                .sum();
    }

    /** Without some limits. To break them by less is then a merit, beside a share of its own. */
    Standing waiving(List<String> names, double meritShare) {
        Map<String, Double> kept = new LinkedHashMap<>(marginsDb);
        names.forEach(kept::remove);
        return new Standing(kept, meritShare * merit + excessDb(names), doubts, lengthM, lossDb, yieldShare);
    }

    /** With this much less margin on the response, and more doubts. */
    Standing less(double byDb, int moreDoubts) {
        Map<String, Double> lessened = new LinkedHashMap<>(marginsDb);
        lessened.replaceAll((name, marginDb) -> isOfResponse(name) ? marginDb - byDb : marginDb);
        return new Standing(lessened, merit - byDb, doubts + moreDoubts, lengthM, lossDb, yieldShare);
    }

    /** The higher, the better. */
    double score(int order) {
        return meets()
                ? FOR_MEETING - PRICE_OF_A_DOUBT * doubts + merit - PRICE_OF_A_RESONATOR * order
                : shortfallDb() - doubts - PRICE_OF_A_RESONATOR / 3 * order;
    }

    private static boolean isOfResponse(String name) {
        return !SIZES.contains(name) && !name.equals(YieldCheck.NAME);
    }

    private double least(Predicate<String> names) {
        return Minimax.least(marginsDb.entrySet().stream()
                .filter(limit -> names.test(limit.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .toArray());
    }
}

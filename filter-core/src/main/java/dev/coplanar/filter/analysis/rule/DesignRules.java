package dev.coplanar.filter.analysis.rule;

import dev.coplanar.filter.mask.BridgeLayer;
import dev.coplanar.filter.mask.Mask;
import dev.coplanar.filter.mask.Spot;
import dev.coplanar.filter.mask.Via;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.ProcessRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** Holds the polygons, both as drawn and as etched, and the holes against the process. */
public final class DesignRules {
    /** The most that rounding two corners to the grid can take from the distance between them. */
    private static final double ROUNDING_NM = Math.sqrt(2);

    /** Layers lie over each other, so a place alone does not tell which size to change. */
    private record Finding(double sizeNm, Spot spot, Function<Spot, String> cure) {}

    private DesignRules() {}

    /** None without a process, and those of holes only if there are any. */
    public static List<RuleCheck> check(Mask mask, FilterSpec spec) {
        if (spec.fabRules().isEmpty()) {
            return List.of();
        }
        ProcessRules rules = spec.fabRules().get();
        RuleAdvice advice = new RuleAdvice(mask);
        List<Calipers> layers = Stream.of(
                        mask.joinedNm(),
                        mask.etchBiasM() == 0 ? List.<Polygon>of() : mask.finishedNm(),
                        mask.bottomPolygonsNm())
                .filter(polygons -> !polygons.isEmpty())
                .map(Calipers::new)
                .toList();
        List<RuleCheck> checks = new ArrayList<>();
        List<Calipers> bridges = List.of(new Calipers(mask.polygonsNm(BridgeLayer.METAL)));
        checks.add(judged(
                "minWidth",
                rules.minWidthM(),
                Stream.concat(
                        found(measured(layers, Calipers::widths, rules.minWidthM()), advice::width),
                        found(measured(bridges, Calipers::widths, rules.minWidthM()), advice::bridgeWidth))));
        checks.add(judged(
                "minSpacing",
                rules.minSpacingM(),
                Stream.concat(
                        found(measured(layers, Calipers::spacings, rules.minSpacingM()), advice::spacing),
                        found(measured(bridges, Calipers::spacings, rules.minSpacingM()), advice::bridgeSpacing))));
        if (!mask.vias().isEmpty()) {
            Stream<Measure> drills = mask.vias().stream().map(via -> new Measure((double) via.drillNm(), center(via)));
            checks.add(judged("minDrill", rules.minDrillM(), found(drills, worst -> RuleAdvice.DRILL)));
            Stream<Measure> rings =
                    mask.vias().stream().flatMap(via -> layers.stream().map(layer -> ring(via, layer)));
            checks.add(judged("minDrillToEdge", rules.minDrillToEdgeM(), found(rings, advice::drillToEdge)));
            checks.add(judged(
                    "minDrillToDrill",
                    rules.minDrillToDrillM(),
                    found(webs(mask.vias()), worst -> advice.drillToDrill(rules.minDrillToDrillM()))));
        }
        return checks;
    }

    private static Stream<Measure> measured(
            List<Calipers> layers, BiFunction<Calipers, Double, List<Measure>> sizes, double limitM) {
        return layers.stream().flatMap(layer -> sizes.apply(layer, limitM * Mask.NM_PER_M).stream());
    }

    private static Measure ring(Via via, Calipers layer) {
        return new Measure(layer.depthNm(center(via)) - (double) via.drillNm() / 2, center(via));
    }

    /** From each hole's wall to the nearest of those that follow it along the line. */
    private static Stream<Measure> webs(List<Via> vias) {
        List<Via> along =
                vias.stream().sorted(Comparator.comparingLong(Via::xNm)).toList();
        long widestNm = along.stream().mapToLong(Via::drillNm).max().orElseThrow();
        List<Measure> webs = new ArrayList<>();
        for (int index = 0; index < along.size() - 1; index++) {
            Via via = along.get(index);
            Measure least = web(via, along.get(index + 1));
            for (Via later : along.subList(index + 2, along.size())) {
                if ((double) (later.xNm() - via.xNm() - widestNm) >= least.sizeNm()) {
                    break;
                }
                Measure web = web(via, later);
                least = web.sizeNm() < least.sizeNm() ? web : least;
            }
            webs.add(least);
        }
        return webs.stream();
    }

    private static Measure web(Via one, Via other) {
        return new Measure(
                center(one).distance(center(other)) - (double) (one.drillNm() + other.drillNm()) / 2,
                LineSegment.midPoint(center(one), center(other)));
    }

    private static Coordinate center(Via via) {
        return new Coordinate((double) via.xNm(), (double) via.yNm());
    }

    private static Stream<Finding> found(Stream<Measure> measures, Function<Spot, String> cure) {
        return measures.map(measure -> new Finding(measure.sizeNm(), measure.spot(), cure));
    }

    private static RuleCheck judged(String name, double limitM, Stream<Finding> findings) {
        List<Finding> rising =
                findings.sorted(Comparator.comparingDouble(Finding::sizeNm)).toList();
        List<Spot> faults = rising.stream()
                .takeWhile(finding -> finding.sizeNm() < limitM * Mask.NM_PER_M - ROUNDING_NM)
                .map(Finding::spot)
                .distinct()
                .toList();
        double leastM = rising.get(0).sizeNm() / Mask.NM_PER_M;
        Spot worst = rising.get(0).spot();
        // A size that only the grid took below its limit counts as on it.
        return faults.isEmpty()
                ? new RuleCheck(name, limitM, Math.max(leastM, limitM), worst, faults, Optional.empty())
                : new RuleCheck(
                        name,
                        limitM,
                        leastM,
                        worst,
                        faults,
                        Optional.of(rising.get(0).cure().apply(worst)));
    }
}

package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.ChainSolver;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.analysis.verdict.Verdict;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.spec.FilterSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Specs for tests that go the way a build takes them, whether they are searched for or not. */
public final class Searches {
    private Searches() {}

    public static Verdict verdict(String yaml) {
        return verdict(Specs.read(yaml), step -> {});
    }

    public static Verdict verdict(FilterSpec spec, Consumer<String> progress) {
        Map<List<Object>, ChainModel> solved = new HashMap<>();
        Workbench bench = new Workbench() {
            @Override
            public ChainModel solve(Circuit circuit, Resolution resolution, Band band) {
                return solved.computeIfAbsent(
                        List.of(circuit, resolution, band), key -> ChainSolver.afresh(circuit, resolution, band));
            }

            @Override
            public void progress(String step) {
                progress.accept(step);
            }
        };
        return Judge.judgeBySpec(Search.design(spec, bench), bench);
    }

    /** The keys that draw a design's mask as it is. */
    public static String drawn(FilterDesign design) {
        return Specs.drawn(design.circuit()) + "feed: {length: " + design.feedM() + " m}\n";
    }
}

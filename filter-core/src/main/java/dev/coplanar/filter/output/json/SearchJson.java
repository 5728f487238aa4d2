package dev.coplanar.filter.output.json;

import static dev.coplanar.filter.output.json.DesignJson.MM_PER_M;
import static dev.coplanar.filter.output.json.DesignJson.number;
import static dev.coplanar.filter.output.json.DesignJson.objects;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.spec.Requirement;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.List;

/** The key {@code search} of design.json. */
final class SearchJson {
    private static final double HZ_PER_GHZ = 1e9;

    private SearchJson() {}

    /** A locked spec keeps what was chosen, and has no candidates. */
    static void write(ObjectNode node, FilterDesign design, Requirement requirement) {
        IdealFilter ideal = design.spec().ideal().orElseThrow();
        node.put("optimize", requirement.aim(design.spec().limits()).word());
        node.putObject("chosen")
                .put("order", ideal.order())
                .put("resonators", ideal.topology().word())
                .put("centerGHz", number(ideal.centerHz() / HZ_PER_GHZ))
                .put("bandwidthGHz", number(ideal.passband().widthHz() / HZ_PER_GHZ))
                .put("returnLossDb", number(ideal.prototype().returnLossDb()));
        objects(
                node.putArray("candidates"),
                design.search().map(SearchResult::candidates).orElse(List.of()),
                (entry, candidate) ->
                        candidate(entry.put("resonators", candidate.topology().word()), candidate));
        design.search().ifPresent(found -> {
            found.conflict().forEach(node.putArray("conflict")::add);
            objects(
                    node.putArray("concessions"),
                    found.concessions(),
                    (entry, concession) ->
                            objects(entry.putArray("changes"), concession.changes(), SearchJson::change));
            node.put("solves", found.solves());
        });
    }

    private static void candidate(ObjectNode node, SearchResult.Candidate candidate) {
        node.put("order", candidate.order())
                .put("stripMm", number(candidate.line().stripM() * MM_PER_M))
                .put("slotMm", number(candidate.line().slotM() * MM_PER_M))
                .put("impedanceOhm", number(candidate.impedanceOhm()))
                .put("stage", candidate.stage().word())
                .put("lengthMm", number(candidate.lengthM() * MM_PER_M))
                .put("insertionLossDb", number(candidate.lossDb()))
                .put("marginDb", number(candidate.marginDb()));
        candidate.yieldShare().ifPresent(share -> node.put("yieldPercent", number(100 * share)));
        node.put("meets", candidate.drawback().isEmpty());
        candidate.drawback().ifPresent(drawback -> node.put("drawback", drawback));
    }

    private static void change(ObjectNode node, SearchResult.Change change) {
        node.put("name", change.name());
        change.value().ifPresent(value -> node.put("limit", number(value)).put("unit", change.unit()));
    }
}

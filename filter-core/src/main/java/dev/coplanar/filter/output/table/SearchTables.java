package dev.coplanar.filter.output.table;

import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.text.Decimals;
import dev.coplanar.filter.synthesis.Topology;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A search's candidates, and in words why the first of them was chosen. */
public record SearchTables(FilterSpec spec, SearchResult found) {
    private static final int MOST_ROWS = 10;

    /** The best of each kind, and then of each order, so that a long list of lines hides none of those. */
    public Table candidates() {
        List<SearchResult.Candidate> all = found.candidates();
        Stream<SearchResult.Candidate> ofKinds =
                all.stream().map(one -> bestOf(one.topology()).orElseThrow());
        Stream<SearchResult.Candidate> ofOrders = all.stream().flatMap(one -> bestOf(one.order()).stream());
        Set<SearchResult.Candidate> shown = Stream.of(ofKinds, ofOrders, all.stream())
                .flatMap(some -> some)
                .distinct()
                .limit(MOST_ROWS)
                .collect(Collectors.toSet());
        return new Table(
                List.of(
                        "Resonators",
                        "Strip",
                        "Slot",
                        "Z (Ω)",
                        "Length (mm)",
                        "Loss (dB)",
                        "Margin (dB)",
                        "Yield",
                        "Stage",
                        "Result"),
                all.stream().filter(shown::contains).map(this::row).toList());
    }

    public String reasons() {
        List<SearchResult.Candidate> all = found.candidates();
        long meeting = all.stream().filter(one -> one.drawback().isEmpty()).count();
        String tried = "The search tried " + Summary.count(all.size(), "candidate") + " on "
                + Summary.count(
                        all.stream()
                                .map(SearchResult.Candidate::line)
                                .distinct()
                                .count(),
                        "line") + ".";
        if (!found.conflict().isEmpty()) {
            return tried
                    + " This one keeps to all the limits that it can, while the others share their shortfall among them. The failed checks above say what must give.";
        }
        String choice = meeting == 1
                ? " Only this one meets every limit."
                : " Of the " + meeting + " that meet every limit, this one was chosen for " + aim() + "."
                        + (all.stream().anyMatch(one -> one.drawback().isEmpty() && one.doubts() > chosen().doubts())
                                ? " Lines on which a model is outside its range were passed over."
                                : "");
        return tried + choice + neighbour(-1, "fewer") + neighbour(1, "more") + otherKinds();
    }

    private String aim() {
        return switch (spec.requirement().orElseThrow().aim(spec.limits())) {
            case MARGIN -> "its least margin";
            case YIELD -> "how far it may stray within its tolerances before it breaks one";
            case LOSS -> "its loss";
            case LENGTH -> "its length";
        };
    }

    private String neighbour(int step, String word) {
        return bestOf(chosen().order() + step)
                .map(other -> " With one resonator " + word + ", the best "
                        + other.drawback()
                                .orElse(step > 0 ? "does not gain enough to be worth it" : "has less to spare")
                        + ".")
                .orElse("");
    }

    private String otherKinds() {
        return Stream.of(Topology.values())
                .filter(kind -> kind != chosen().topology())
                .flatMap(kind -> bestOf(kind).stream())
                .map(other -> " Of " + other.topology().adjective() + " resonators, the best is "
                        + ComparisonTable.millimetres(other.lengthM()) + "\u00a0mm long and "
                        + other.drawback().orElse("meets the limits too") + ".")
                .collect(Collectors.joining());
    }

    /** Of the chosen kind. */
    private Optional<SearchResult.Candidate> bestOf(int order) {
        return found.candidates().stream()
                .filter(one -> one.order() == order && one.topology() == chosen().topology())
                .findFirst();
    }

    private Optional<SearchResult.Candidate> bestOf(Topology kind) {
        return found.candidates().stream().filter(one -> one.topology() == kind).findFirst();
    }

    private SearchResult.Candidate chosen() {
        return found.candidates().get(0);
    }

    private List<String> row(SearchResult.Candidate one) {
        return List.of(
                one.order() + " " + one.topology().adjective(),
                length(one.line().stripM()),
                length(one.line().slotM()),
                Decimals.fixed(one.impedanceOhm(), 1),
                ComparisonTable.millimetres(one.lengthM()),
                Decimals.fixed(one.lossDb(), 2),
                Decimals.signed(one.marginDb(), 1),
                ComparisonTable.share(one.yieldShare()),
                one.stage().word(),
                one.drawback().orElse(one.equals(chosen()) ? "chosen" : "meets the limits"));
    }

    private static String length(double lengthM) {
        return Printed.length(lengthM).replace(" um", " µm");
    }
}

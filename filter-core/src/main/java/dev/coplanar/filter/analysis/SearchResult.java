package dev.coplanar.filter.analysis;

import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.Topology;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a search tried, and what it learned of limits that cannot be met together.
 *
 * @param candidates the chosen one first, then the others by their standing
 * @param conflict the limits that stand in each other's way, by their checks' names; empty if the design meets them all
 * @param concessions any one of which was seen to give a design that passes
 * @param solves of a whole filter, beside those of the yield
 */
public record SearchResult(
        List<Candidate> candidates, List<String> conflict, List<Concession> concessions, int solves) {
    public SearchResult {
        candidates = List.copyOf(candidates);
        conflict = List.copyOf(conflict);
        concessions = List.copyOf(concessions);
    }

    /** What a candidate's figures rest on. */
    public enum Stage {
        /** A circuit model of the line and its gaps. */
        SCREENED,
        /** Solves of the whole filter, at the lowest resolution. */
        SOLVED,
        /** All that a drawn filter is put through. */
        VERIFIED;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * One order of one kind on one line, at its best.
     *
     * @param lossDb the most in the passband
     * @param marginDb the least of any limit on the response, with 5 % of a loss or a delay counted as a decibel
     * @param yieldShare empty without tolerances
     * @param doubts how many models are outside their range on its line
     * @param drawback what rules it out, such as "breaks length"; empty if it meets them all
     */
    public record Candidate(
            int order,
            Topology topology,
            Line line,
            double impedanceOhm,
            Stage stage,
            double lengthM,
            double lossDb,
            double marginDb,
            OptionalDouble yieldShare,
            int doubts,
            Optional<String> drawback) {}

    /**
     * A new value for one limit.
     *
     * @param name of its check
     * @param value in that check's unit; empty if it must be dropped
     */
    public record Change(String name, OptionalDouble value, String unit) {
        private String words() {
            return value.isEmpty()
                    ? "drop limits." + name
                    : "ease limits." + name + " to " + Printed.number(value.getAsDouble()) + " " + unit;
        }
    }

    /** How far limits must give while all the others stay.  */
    public record Concession(List<Change> changes) {
        public Concession {
            changes = List.copyOf(changes);
        }

        /** As an order to the spec's author. */
        public String words() {
            return Printed.list(changes.stream().map(Change::words).toList());
        }
    }

    /** Why nothing passes and what would, if nothing does. */
    public Optional<String> advice(FilterSpec spec) {
        if (conflict.isEmpty()) {
            return Optional.empty();
        }
        List<String> held = Stream.of("response", "line")
                .filter(spec.source().lines()::containsKey)
                .map(key -> "`" + key + "`")
                .toList();
        return Optional.of("no design " + (held.isEmpty() ? "" : "with this " + Printed.list(held) + " ")
                + "was found that meets " + Printed.list(conflict) + (conflict.size() > 1 ? " together" : "")
                + ", and this is the nearest"
                + (concessions.isEmpty()
                        ? ""
                        : concessions.stream()
                                .map(Concession::words)
                                .collect(Collectors.joining(", or ", "; to pass, ", ""))));
    }
}

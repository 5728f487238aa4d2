package dev.coplanar.filter.search;

import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.analysis.check.SizeCheck;
import dev.coplanar.filter.analysis.tolerance.Yield;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What a spec's limits must become for a design that was found without some of them. Each gives a little more than this
 * design needs, so that the next search need not find the very same one, or the same lot.
 *
 * @param names of the checks whose limits may change
 */
record LimitChanges(FilterSpec written, Verification found, List<String> names) {
    private static final double SPARE_SIZE = 1.01;
    private static final double SPARE_PERCENT = 2;

    /** A rejection or a return loss under this is none. */
    private static final double LEAST_DB = 1;

    /** None for a limit that the design meets as it is written. */
    List<SearchResult.Change> changes() {
        return checks().flatMap(check -> change(check).stream()).toList();
    }

    /** All of them together, in decibels of margin. */
    double giveDb() {
        return -checks().mapToDouble(this::excessDb).sum();
    }

    private double excessDb(Check check) {
        if (check instanceof ResponseCheck response) {
            Demand asked = Demand.of(check.name(), response.band(), writtenLimit(check));
            return Math.min(0, asked.marginDb(asked.kind().harm(reached(response))));
        }
        return found.standing().excessDb(List.of(check.name()));
    }

    private double writtenLimit(Check check) {
        return ResponseLimit.named(check.name(), written).limit();
    }

    private Stream<Check> checks() {
        return found.verdict().limitChecks().stream().filter(check -> names.contains(check.name()));
    }

    private Optional<SearchResult.Change> change(Check check) {
        if (check instanceof ResponseCheck response) {
            double limit = reached(response);
            boolean isAny = Double.isFinite(limit) && (check.bound() == Check.Bound.AT_MOST || limit >= LEAST_DB);
            return check.bound().margin(limit, writtenLimit(check)) >= 0
                    ? Optional.empty()
                    : Optional.of(change(check, limit, isAny));
        }
        if (check.passes()) {
            return Optional.empty();
        }
        if (check instanceof SizeCheck) {
            return Optional.of(change(check, Printed.roundedUp(SPARE_SIZE * check.value()), true));
        }
        Yield lot = found.verdict().underTolerances().orElseThrow();
        double percent = Math.floor(100 * lot.estimate().orElseThrow().widened().least() - SPARE_PERCENT);
        return Optional.of(change(check, percent, lot.trusted() && percent > 0));
    }

    private static SearchResult.Change change(Check check, double limit, boolean isAny) {
        return new SearchResult.Change(
                check.name(), isAny ? OptionalDouble.of(limit) : OptionalDouble.empty(), check.unit());
    }

    /**
     * The pressed limit was judged as it will be. Any other must hold at the bad end of its error, and with a yield for
     * every sample.
     */
    private double reached(ResponseCheck check) {
        if (check.passes()
                && found.prospect().goal().concedes()
                && found.prospect().goal().pressed().equals(Optional.of(check.name()))) {
            return check.limit();
        }
        Optional<Yield> lot = found.verdict()
                .underTolerances()
                .filter(any -> written.limits().leastYield().isPresent());
        int place = found.verdict().responseChecks().indexOf(check);
        double value = lot.map(made -> made.spreads().get(place).worstSample()).orElse(check.value());
        return Demand.of(check.name(), check.band(), check.atBadEnd(value)).withSpare();
    }
}

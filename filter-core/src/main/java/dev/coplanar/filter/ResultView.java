package dev.coplanar.filter;

import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.run.RunResult;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.text.PathText;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A run's result as the exported interfaces show it. */
record ResultView(RunResult run, Path outputDirectory) implements Result {
    @Override
    public Optional<String> failure() {
        return run.failure();
    }

    @Override
    public List<Spec> specs() {
        return run.outcomes().stream()
                .<Spec>map(outcome -> new SpecView(outcome, outputDirectory))
                .toList();
    }

    private record SpecView(Outcome outcome, Path outputDirectory) implements Spec {
        @Override
        public String name() {
            return outcome.name();
        }

        @Override
        public boolean passed() {
            return isValid() && outcome.status() != Outcome.Status.FAIL;
        }

        @Override
        public Optional<Path> directory() {
            return isValid() ? Optional.of(outputDirectory.resolve(PathText.parse(name()))) : Optional.empty();
        }

        @Override
        public List<Check> checks() {
            return outcome.checks().stream()
                    .<Check>map(check ->
                            new CheckView(check.name(), check.unit(), check.limit(), check.value(), check.passes()))
                    .toList();
        }

        @Override
        public List<String> errors() {
            return outcome.faults().stream().map(Fault::message).toList();
        }

        @Override
        public List<String> warnings() {
            return outcome.warnings().stream().map(Fault::message).toList();
        }

        private boolean isValid() {
            return outcome.status() != Outcome.Status.INVALID;
        }
    }

    private record CheckView(String name, String unit, double limit, double value, boolean passed) implements Check {}
}

package dev.coplanar.filter.output.ci;

import dev.coplanar.filter.output.outcome.CheckResult;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.text.InertText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Something about a spec that its author should see beside a line.
 *
 * @param rule the same for all findings of one kind, in any spec
 * @param file the spec, or a file that it names
 * @param text one line, which does not name the spec
 */
public record Finding(Kind kind, String rule, Path file, int line, String text) {

    public enum Kind {
        FAULT,
        VIOLATION,
        MARGINAL,
        WARNING
    }

    public Finding {
        text = InertText.line(text);
    }

    public static List<Finding> of(Outcome outcome) {
        List<Finding> findings = new ArrayList<>();
        outcome.faults().forEach(fault -> findings.add(of(Kind.FAULT, "invalid-spec", fault)));
        outcome.checks().stream()
                .filter(check -> !check.passes() || check.marginal())
                .forEach(check -> findings.add(of(check)));
        outcome.warnings().forEach(warning -> findings.add(of(Kind.WARNING, "warning", warning)));
        return findings;
    }

    public boolean fails(boolean failOnViolation) {
        return kind == Kind.FAULT || (kind == Kind.VIOLATION && failOnViolation);
    }

    static String describe(CheckResult check) {
        return check.name() + " " + check.finding().replace('\u00a0', ' ')
                + (check.marginal() ? " (marginal: the error exceeds the margin)" : "")
                + check.advice()
                        .filter(advice -> !check.passes())
                        .map(advice -> "; " + advice)
                        .orElse("");
    }

    private static Finding of(CheckResult check) {
        return new Finding(
                check.passes() ? Kind.MARGINAL : Kind.VIOLATION,
                check.passes() ? "marginal" : "limit/" + check.name().replaceAll("\\[\\d+]", ""),
                check.file(),
                check.line(),
                describe(check));
    }

    private static Finding of(Kind kind, String rule, Fault fault) {
        return new Finding(kind, rule, fault.file(), fault.line(), fault.cause() + "; " + fault.remedy());
    }
}

package dev.coplanar.filter.output.ci;

import dev.coplanar.filter.output.outcome.CheckResult;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.Xml;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** One suite in Surefire's form of JUnit XML, with a class for each spec and a case for each check. */
record JunitXml(Checkout checkout) {

    private enum Ending {
        PASSED,
        FAILURE,
        ERROR,
        SKIPPED
    }

    private record Case(Outcome spec, String name, Ending ending, String message, String details) {}

    String write(List<Outcome> outcomes) {
        List<Case> cases =
                outcomes.stream().flatMap(outcome -> cases(outcome).stream()).toList();
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=\"filters\" time=\"0\""
                + attribute("tests", cases.size())
                + attribute("failures", count(cases, Ending.FAILURE))
                + attribute("errors", count(cases, Ending.ERROR))
                + attribute("skipped", count(cases, Ending.SKIPPED))
                + ">\n"
                + cases.stream().map(this::element).collect(Collectors.joining())
                + "</testsuite>\n";
    }

    private List<Case> cases(Outcome spec) {
        List<Case> cases = new ArrayList<>();
        for (CheckResult check : spec.checks()) {
            String message = InertText.line(Finding.describe(check));
            cases.add(new Case(
                    spec,
                    check.name(),
                    check.passes() ? Ending.PASSED : Ending.FAILURE,
                    message,
                    checkout.place(check.file(), check.line()) + ": " + message));
        }
        List<Finding> faults = findings(spec, Finding.Kind.FAULT);
        if (spec.status() == Outcome.Status.INVALID) {
            cases.add(new Case(spec, "spec", Ending.ERROR, "the spec is invalid or cannot be designed", lines(faults)));
        } else if (spec.status() == Outcome.Status.NO_LIMITS || spec.status() == Outcome.Status.MEASURED) {
            // What was not judged must not look approved.
            cases.add(new Case(spec, "limits", Ending.SKIPPED, "the spec sets no limits on a response", ""));
        }
        return cases;
    }

    private String element(Case test) {
        String message = attribute("message", checkout.shortened(test.message()));
        String details = Xml.escaped(checkout.shortened(test.details()));
        String warnings = Xml.escaped(checkout.shortened(lines(findings(test.spec(), Finding.Kind.WARNING))));
        String ending = switch (test.ending()) {
            case PASSED -> "<system-out>" + details + "</system-out>";
            case FAILURE -> "<failure" + message + " type=\"violation\">" + details + "</failure>";
            case ERROR -> "<error" + message + " type=\"invalid\">" + details + "</error>";
            case SKIPPED -> "<skipped" + message + "/>";
        };
        // By its path and not its name, which a spec of another module may share.
        return "  <testcase" + attribute("classname", className(test.spec())) + attribute("name", test.name())
                + " time=\"0\">\n    " + ending + "\n"
                + (warnings.isEmpty() ? "" : "    <system-err>" + warnings + "</system-err>\n")
                + "  </testcase>\n";
    }

    /** Without the extension, which Jenkins would take for the name of the class. */
    private String className(Outcome spec) {
        return checkout.path(spec.specFile()).replaceFirst("(?i)\\.ya?ml$", "");
    }

    private String lines(List<Finding> findings) {
        return findings.stream()
                .map(finding -> checkout.place(finding.file(), finding.line()) + ": " + finding.text())
                .collect(Collectors.joining("\n"));
    }

    private static List<Finding> findings(Outcome spec, Finding.Kind kind) {
        return Finding.of(spec).stream()
                .filter(finding -> finding.kind() == kind)
                .toList();
    }

    private static long count(List<Case> cases, Ending ending) {
        return cases.stream().filter(test -> test.ending() == ending).count();
    }

    private static String attribute(String name, Object value) {
        return " " + name + "=\"" + Xml.escaped(InertText.line(value.toString())) + "\"";
    }
}

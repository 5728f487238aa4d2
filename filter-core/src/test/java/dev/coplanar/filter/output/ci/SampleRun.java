package dev.coplanar.filter.output.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.coplanar.filter.output.outcome.CheckResult;
import dev.coplanar.filter.output.outcome.LockedFigure;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.outcome.Roster;
import dev.coplanar.filter.support.input.Fault;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Made-up outcomes of each kind, in a repository that need not exist. */
final class SampleRun {
    static final Path ROOT = Path.of("repository").toAbsolutePath();

    static final String MARKUP =
            "<img src=x> & \"a\" ]]> [b](http://c) *d* | e\\|f `g` @h #1 {0} :i: www.j.kl \u0001\n# m";

    private SampleRun() {}

    static Path file(String name) {
        return ROOT.resolve("board/src/main/filters/" + name + ".yaml");
    }

    static List<Outcome> outcomes() {
        return List.of(
                outcome(
                        "rx/if",
                        Outcome.Status.PASS,
                        List.of(
                                check("returnLoss", file("rx/if"), 15, 12),
                                check("stopbands[0]", file("rx/if"), 20.05, 20)),
                        List.of(
                                new LockedFigure("centerLoss", "dB", 1.13, 1.25),
                                new LockedFigure("center", "GHz", 10, 10)),
                        List.of()),
                outcome(
                        "tx lo µ",
                        Outcome.Status.FAIL,
                        List.of(
                                check("returnLoss", file("tx lo µ"), 9, 12),
                                check("stopbands[1]", ROOT.resolve("shared/process.yaml"), Double.NaN, 20)),
                        List.of(),
                        List.of()),
                outcome(
                        "line",
                        Outcome.Status.NO_LIMITS,
                        List.of(),
                        List.of(new LockedFigure("impedance", "ohm", 50.1, 50.1)),
                        List.of(new Fault(file("line"), 2, "the substrate is too thick", "thin it"))),
                Outcome.invalid(
                        "slip",
                        file("slip"),
                        List.of(
                                new Fault(file("slip"), 3, "`substrate.thickness: 25` has no unit", "write `25 mil`"),
                                new Fault(file("slip"), 5, file("gone") + " is missing", "restore it"))));
    }

    /** With the text in every place that a spec's author can fill. */
    static List<Outcome> marked(String text) {
        Fault fault = new Fault(file("a"), 1, "`" + text + "` is unknown", text);
        return List.of(
                outcome(
                        text,
                        Outcome.Status.FAIL,
                        List.of(check(text, file("a"), 1, 2)),
                        List.of(new LockedFigure("center", "GHz", 1, 2)),
                        List.of(fault)),
                Outcome.invalid(text, file("[a](b) & #c"), List.of(fault)));
    }

    static String render(String name, List<Outcome> outcomes) {
        return new String(CiFiles.render(Roster.of(outcomes), ROOT).get(name), UTF_8);
    }

    private static Outcome outcome(
            String name,
            Outcome.Status status,
            List<CheckResult> checks,
            List<LockedFigure> figures,
            List<Fault> warnings) {
        Path file = file(name.length() < 20 ? name : "a");
        return new Outcome(
                name,
                file,
                status,
                new Outcome.Synopsis("", "", ""),
                Optional.empty(),
                checks,
                figures,
                Optional.empty(),
                List.of(),
                warnings,
                List.of(),
                List.of());
    }

    private static CheckResult check(String name, Path file, double value, double limit) {
        return new CheckResult(
                name,
                file,
                7,
                "dB",
                limit,
                value,
                0.1,
                value - limit,
                value >= limit,
                Math.abs(value - limit) < 0.1,
                "is " + value + "\u00a0dB and must be ≥ " + limit + "\u00a0dB",
                Optional.of("try refining"));
    }
}

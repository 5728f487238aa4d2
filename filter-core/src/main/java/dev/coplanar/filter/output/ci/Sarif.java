package dev.coplanar.filter.output.ci;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.support.store.Sha256;
import dev.coplanar.filter.support.text.InertText;
import dev.coplanar.filter.support.text.Json;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * A SARIF 2.1.0 log, with the properties that GitHub code scanning requires. It has no {@code automationDetails}, which
 * would override the category that tells the uploads of a matrix apart.
 */
record Sarif(Checkout checkout, Predicate<Outcome> failOnViolation) {

    private static final String SCHEMA =
            "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";

    /** The start of a number that is no part of a name, as those in {@code S21} and {@code stopbands[1]} are. */
    private static final Pattern FIGURE = Pattern.compile(" [-+]?\\d");

    private static final int HASH_DIGITS = 16;

    String write(List<Outcome> outcomes) {
        ObjectNode log =
                JsonNodeFactory.instance.objectNode().put("$schema", SCHEMA).put("version", "2.1.0");
        ObjectNode run = log.putArray("runs").addObject();
        ArrayNode rules = run.putObject("tool")
                .putObject("driver")
                .put("name", "Coplanar")
                .putArray("rules");
        ArrayNode results = run.putArray("results");
        SortedMap<String, Finding.Kind> kindByRule = new TreeMap<>();
        Map<String, Integer> countByIdentity = new HashMap<>();
        for (Outcome outcome : outcomes) {
            for (Finding finding : Finding.of(outcome)) {
                kindByRule.put(finding.rule(), finding.kind());
                ObjectNode result = results.addObject();
                result(result, outcome, finding);
                // GitHub reads only this key. Left to itself it hashes the line, and merges the results on one.
                String identity = identity(outcome, finding);
                result.putObject("partialFingerprints")
                        .put(
                                "primaryLocationLineHash",
                                identity + ":" + countByIdentity.merge(identity, 1, Integer::sum));
            }
        }
        kindByRule.forEach((id, kind) -> rule(rules.addObject(), id, kind));
        return Json.text(log);
    }

    /** With no line and no figure in it, so that an alert outlives an edit of the spec. */
    private String identity(Outcome outcome, Finding finding) {
        String subject = FIGURE.split(checkout.shortened(finding.text()), 2)[0];
        String all = String.join("\n", outcome.name(), finding.rule(), checkout.path(finding.file()), subject);
        return Sha256.of(all.getBytes(StandardCharsets.UTF_8)).substring(0, HASH_DIGITS);
    }

    private void result(ObjectNode result, Outcome outcome, Finding finding) {
        result.put("ruleId", finding.rule())
                .put("level", finding.fails(failOnViolation.test(outcome)) ? "error" : "warning");
        result.putObject("message").put("text", literal(outcome.name() + ": " + checkout.shortened(finding.text())));
        locate(result.putArray("locations").addObject(), finding.file(), finding.line());
        if (!finding.file().equals(outcome.specFile())) {
            ObjectNode spec = result.putArray("relatedLocations").addObject().put("id", 1);
            spec.putObject("message").put("text", "the spec");
            locate(spec, outcome.specFile(), 1);
        }
    }

    private void locate(ObjectNode location, Path file, int line) {
        ObjectNode physical = location.putObject("physicalLocation");
        physical.putObject("artifactLocation").put("uri", checkout.uri(file));
        physical.putObject("region").put("startLine", Math.max(1, line));
    }

    private static void rule(ObjectNode rule, String id, Finding.Kind kind) {
        record Words(String title, String meaning, String help) {}
        Words words = switch (kind) {
            case FAULT ->
                new Words(
                        "Invalid spec",
                        "The spec cannot be read or designed, and so has no outputs.",
                        "The message gives the cause and a remedy.");
            case VIOLATION ->
                new Words(
                        "Broken limit: " + id.substring(id.indexOf('/') + 1),
                        "The filter breaks a limit or a design rule of its spec.",
                        "Change the design or the limit. The spec's report.html shows where the limit is broken.");
            case MARGINAL ->
                new Words(
                        "Marginal check",
                        "The check passes by less than the estimated error of its value.",
                        "Raise the spec's accuracy, or widen the margin.");
            case WARNING ->
                new Words(
                        "Doubtful spec",
                        "Something in the spec is doubtful, or lies outside the range of a model.",
                        "The message gives the cause and a remedy.");
        };
        rule.put("id", id);
        rule.putObject("shortDescription").put("text", literal(words.title()));
        rule.putObject("fullDescription").put("text", words.meaning());
        rule.putObject("help").put("text", words.help());
    }

    /** Even plain text has placeholders in braces, and links in brackets. */
    private static String literal(String text) {
        String plain = InertText.line(text).replace("{", "{{").replace("}", "}}");
        return plain.contains("](") ? plain.replaceAll("[\\[\\]\\\\]", "\\\\$0") : plain;
    }
}

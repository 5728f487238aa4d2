package dev.coplanar.filter.analysis.advice;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Edits a spec as its author would on reading a check's advice, from the words alone. */
public final class Advised {

    private Advised() {}

    /** Empty if the advice offers no change of the design. */
    public static Optional<String> followed(String yaml, String advice) {
        try {
            YAMLMapper mapper = new YAMLMapper();
            ObjectNode spec = (ObjectNode) mapper.readTree(yaml);
            ObjectNode before = spec.deepCopy();
            ObjectNode response = (ObjectNode) spec.get("response");
            on(advice, "remove (geometry|gapTable)", found -> spec.remove(found.group(1)));
            on(advice, "set refine: true", found -> spec.put("refine", true));
            on(advice, "remove response.predistort", found -> response.remove("predistort"));
            on(advice, "the band to about (\\S+ %) \\((\\S+) to (\\S+) GHz", found -> {
                if (response.has("passband")) {
                    response.putArray("passband").add(found.group(2) + " GHz").add(found.group(3) + " GHz");
                } else {
                    response.put("bandwidth", found.group(1));
                }
            });
            on(advice, "set response.order to (\\d+)", found -> response.put("order", found.group(1)));
            on(
                    advice,
                    "set response.returnLoss to (\\S+ dB)",
                    found -> response.put("returnLoss", found.group(1)).remove("ripple"));
            on(
                    advice,
                    "set line to \\{impedance: (\\S+ ohm), strip: (\\S+ \\w+)}",
                    found -> spec.putObject("line")
                            .put("impedance", found.group(1))
                            .put("strip", found.group(2)));
            on(
                    advice,
                    "tighten (.*), or ease",
                    all -> on(
                            all.group(1),
                            "`tolerances.(\\w+)` to (\\S+ \\S+)",
                            found -> spec.withObjectProperty("tolerances").put(found.group(1), found.group(2))));
            return spec.equals(before) ? Optional.empty() : Optional.of(mapper.writeValueAsString(spec));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void on(String advice, String words, Consumer<MatchResult> edit) {
        Pattern.compile(words).matcher(advice).results().forEach(edit);
    }
}

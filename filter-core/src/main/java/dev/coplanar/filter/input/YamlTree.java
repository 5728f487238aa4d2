package dev.coplanar.filter.input;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Builds the one document of a file, with its aliases and merge keys resolved. */
public final class YamlTree {

    static final int DEEPEST_NESTING = 16;
    public static final int MOST_ALIASES = 100;
    private static final String MERGE_KEY = "<<";

    private final YamlTokens tokens;
    private final Findings findings;
    private final Map<String, Node> anchors = new HashMap<>();
    private int aliases;

    private YamlTree(YamlTokens tokens, Findings findings) {
        this.tokens = tokens;
        this.findings = findings;
    }

    public static Node parse(String text, Findings findings) {
        try (YamlTokens tokens = YamlTokens.of(text)) {
            return new YamlTree(tokens, findings).document();
        } catch (IOException e) {
            throw YamlSyntax.refusal(e, text, findings);
        }
    }

    private Node document() throws IOException {
        Node root = tokens.nextToken() == null ? new Node.Blank() : node(0);
        while (tokens.nextToken() != null) {
            // A closing `---` starts an empty document, which hides nothing.
            if (!isBlank()) {
                findings.add(
                        tokens.line(), "a second YAML document starts here", "keep each spec in a file of its own");
                break;
            }
        }
        return root;
    }

    private boolean isBlank() {
        JsonToken token = tokens.currentToken();
        return !tokens.isCurrentAlias()
                && (token == JsonToken.VALUE_NULL
                        || (token.isScalarValue() && tokens.scalarText().isBlank()));
    }

    private Node node(int depth) throws IOException {
        if (tokens.isCurrentAlias()) {
            return alias();
        }
        if (depth > DEEPEST_NESTING) {
            throw findings.fatal(
                    tokens.line(), "the spec nests deeper than " + DEEPEST_NESTING + " levels", "check the brackets");
        }
        int line = tokens.line();
        Optional<String> anchor = tokens.anchor();
        String tag = tokens.getTypeId();
        Node node = switch (tokens.currentToken()) {
            case START_OBJECT -> mapping(depth);
            case START_ARRAY -> sequence(depth);
            default ->
                isBlank()
                        ? new Node.Blank()
                        : new Node.Scalar(tokens.scalarText().strip());
        };
        if (tag != null) {
            findings.add(line, "the YAML tag " + Findings.quote(tag) + " has no meaning in a spec", "remove it");
        }
        anchor.ifPresent(name -> anchors.put(name, node));
        return node;
    }

    private Node alias() throws IOException {
        aliases++;
        if (aliases > MOST_ALIASES) {
            throw findings.fatal(
                    tokens.line(), "the spec has more than " + MOST_ALIASES + " aliases", "write the values out");
        }
        String name = tokens.getText();
        Node target = anchors.get(name);
        if (target == null) {
            findings.add(
                    tokens.line(),
                    "the alias " + Findings.quote("*" + name) + " has no anchor before it",
                    "mark the value that it stands for with " + Findings.quote("&" + name));
            return new Node.Refused();
        }
        return target;
    }

    private Node sequence(int depth) throws IOException {
        List<Node.Located> items = new ArrayList<>();
        while (tokens.nextToken() != JsonToken.END_ARRAY) {
            items.add(new Node.Located(findings.file(), tokens.line(), node(depth + 1)));
        }
        return new Node.Sequence(items);
    }

    private Node mapping(int depth) throws IOException {
        Map<String, Node.Located> entries = new LinkedHashMap<>();
        while (tokens.nextToken() != JsonToken.END_OBJECT) {
            String key = tokens.currentName();
            int line = tokens.line();
            tokens.nextToken();
            Node.Located first = entries.putIfAbsent(key, new Node.Located(findings.file(), line, node(depth + 1)));
            if (first != null) {
                findings.add(
                        line, Findings.quote(key) + " is already given on line " + first.line(), "keep one of the two");
            }
        }
        Node.Located merged = entries.remove(MERGE_KEY);
        return merged == null || merge(merged, entries) ? new Node.Mapping(entries) : new Node.Refused();
    }

    /** YAML's rule: a mapping's own keys win, then those of the earlier source. */
    private boolean merge(Node.Located merged, Map<String, Node.Located> entries) {
        for (Node.Located source : merged.node() instanceof Node.Sequence list ? list.items() : List.of(merged)) {
            if (!(source.node() instanceof Node.Mapping mapping)) {
                if (!(source.node() instanceof Node.Refused)) {
                    findings.add(
                            source.line(), "`<<` can only merge keys with values", "give it the alias of a mapping");
                }
                return false;
            }
            mapping.entries().forEach(entries::putIfAbsent);
        }
        return true;
    }
}

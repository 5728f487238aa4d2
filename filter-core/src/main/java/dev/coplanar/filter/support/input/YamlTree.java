package dev.coplanar.filter.support.input;

import com.fasterxml.jackson.core.JsonToken;
import dev.coplanar.filter.support.quantity.Numbers;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Builds the one document of a file, with its aliases and merge keys resolved. */
public final class YamlTree {

    // An alias counts as all that it stands for, so that these also bound any walk of the tree.
    public static final int DEEPEST_NESTING = 16;
    public static final int MOST_VALUES = 10_000;
    public static final int LONGEST_KEY = 200;
    public static final int LONGEST_VALUE = 2000;

    private static final String MERGE_KEY = "<<";
    private static final Pattern LEADING_DIGITS = Pattern.compile("[+-]?[\\d.]+");

    /** Those that only repeat what is written anyway. */
    private static final Pattern IDLE_TAG = Pattern.compile("|tag:yaml\\.org,2002:(str|int|float|bool|map|seq)");

    private final YamlTokens tokens;
    private final Findings findings;
    private final UnaryOperator<String> usualKey;
    private final Map<String, Node> anchors = new HashMap<>();
    private int values;

    private YamlTree(YamlTokens tokens, Findings findings, UnaryOperator<String> usualKey) {
        this.tokens = tokens;
        this.findings = findings;
        this.usualKey = usualKey;
    }

    /** With every key as it is written. */
    public static Node parse(String text, Findings findings) {
        return parse(text, findings, key -> key);
    }

    /** With every key in the spelling that {@code usualKey} gives it. */
    public static Node parse(String typed, Findings findings, UnaryOperator<String> usualKey) {
        String text = YamlSyntax.tidied(typed);
        try (YamlTokens tokens = YamlTokens.of(text)) {
            return new YamlTree(tokens, findings, usualKey).document();
        } catch (IOException e) {
            throw YamlSyntax.refusal(e, text, findings);
        }
    }

    private Node document() throws IOException {
        Node root = tokens.nextToken() == null ? new Node.Blank() : node(0);
        while (tokens.nextToken() != null) {
            // A closing `---` starts an empty document, which hides nothing.
            if (tokens.currentToken() != JsonToken.VALUE_NULL) {
                findings.add(
                        tokens.line(), "a second YAML document starts here", "keep each spec in a file of its own");
                break;
            }
        }
        return root;
    }

    private Node node(int depth) throws IOException {
        if (tokens.isCurrentAlias()) {
            Node target = alias();
            countAll(target, depth);
            return target;
        }
        count(depth);
        int line = tokens.line();
        Optional<String> anchor = tokens.anchor();
        String tag = tokens.getTypeId();
        Node node = switch (tokens.currentToken()) {
            case START_OBJECT -> mapping(depth);
            case START_ARRAY -> sequence(depth);
            case VALUE_NULL -> new Node.Blank();
            default -> new Node.Scalar(bounded(tokens.scalarText(), "value", LONGEST_VALUE));
        };
        if (tag != null && !IDLE_TAG.matcher(tag).matches()) {
            findings.add(line, "the YAML tag " + Findings.quote(tag) + " has no meaning in a spec", "remove it");
        }
        anchor.ifPresent(name -> anchors.put(name, node));
        return node;
    }

    private String bounded(String text, String noun, int longest) {
        if (text.codePointCount(0, text.length()) > longest) {
            throw findings.fatal(
                    tokens.line(),
                    "a " + noun + " is longer than " + longest + " characters",
                    "shorten it, or close its quotes");
        }
        return text;
    }

    private void count(int depth) {
        if (depth > DEEPEST_NESTING) {
            throw findings.fatal(
                    tokens.line(), "the spec nests deeper than " + DEEPEST_NESTING + " levels", "check the brackets");
        }
        values++;
        if (values > MOST_VALUES) {
            throw findings.fatal(
                    tokens.line(),
                    "the spec has more than " + MOST_VALUES + " values, with its aliases written out",
                    "keep only what describes the filter");
        }
    }

    private void countAll(Node node, int depth) {
        count(depth);
        if (node instanceof Node.Mapping mapping) {
            mapping.entries().values().forEach(child -> countAll(child.node(), depth + 1));
        } else if (node instanceof Node.Sequence sequence) {
            sequence.items().forEach(child -> countAll(child.node(), depth + 1));
        }
    }

    private Node alias() throws IOException {
        String name = tokens.getText();
        Node target = anchors.get(name);
        if (target == null) {
            findings.add(
                    tokens.line(),
                    "the alias " + Findings.quote("*" + name) + " has no anchor before it in this file",
                    "mark the value that it stands for with " + Findings.quote("&" + name));
            return new Node.Refused();
        }
        return target;
    }

    private Node sequence(int depth) throws IOException {
        List<Node.Located> items = new ArrayList<>();
        BitSet continuing = new BitSet();
        while (tokens.nextToken() != JsonToken.END_ARRAY) {
            continuing.set(items.size(), !items.isEmpty() && tokens.continuesDigits());
            items.add(new Node.Located(findings.file(), tokens.line(), node(depth + 1)));
        }
        // A comma between digits parts the items of [660,160], but not those of [1,200, 160] or [2,5 mm].
        boolean someSpaced = continuing.cardinality() < items.size() - 1;
        for (int index = items.size() - 1; index > 0; index--) {
            if (continuing.get(index)
                    && items.get(index - 1).node() instanceof Node.Scalar left
                    && items.get(index).node() instanceof Node.Scalar right
                    && LEADING_DIGITS.matcher(left.text()).matches()
                    && (someSpaced || !Numbers.isPlain(right.text()))) {
                items.remove(index);
                items.set(index - 1, rejoined(items.get(index - 1), left, right.text()));
            }
        }
        return new Node.Sequence(items);
    }

    private Node mapping(int depth) throws IOException {
        Map<String, Node.Located> entries = new LinkedHashMap<>();
        String lastKey = "";
        while (tokens.nextToken() != JsonToken.END_OBJECT) {
            String typed = bounded(tokens.scalarText(), "key", LONGEST_KEY);
            int line = tokens.line();
            boolean continuing = tokens.continuesDigits();
            tokens.anchor().ifPresent(name -> anchors.put(name, new Node.Scalar(typed)));
            tokens.nextToken();
            Node value = node(depth + 1);
            Node.Located last = entries.get(lastKey);
            if (continuing && value instanceof Node.Blank && last != null && last.node() instanceof Node.Scalar left) {
                entries.put(lastKey, rejoined(last, left, typed));
                continue;
            }
            lastKey = usualKey.apply(typed);
            Node.Located first = entries.putIfAbsent(lastKey, new Node.Located(findings.file(), line, value));
            if (first != null) {
                findings.add(
                        line,
                        Findings.quote(typed) + " is already given on line " + first.line(),
                        "keep one of the two");
            }
        }
        Node.Located merged = entries.remove(MERGE_KEY);
        return merged == null || merge(merged, entries) ? new Node.Mapping(entries) : new Node.Refused();
    }

    /** Between brackets YAML cuts 1,500 MHz in two. Whole again, it is refused for its comma. */
    private Node.Located rejoined(Node.Located place, Node.Scalar left, String right) {
        return place.with(new Node.Scalar(bounded(left.text() + "," + right, "value", LONGEST_VALUE)));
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

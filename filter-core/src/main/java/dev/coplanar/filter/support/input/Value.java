package dev.coplanar.filter.support.input;

import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Numbers;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What was written for one key. Each reading gives the value or, having reported a fault, nothing.
 *
 * @param key such as {@code limits.stopbands[1].from}; empty for the whole document
 */
public record Value(String key, int line, Node node, Findings findings) {

    @FunctionalInterface
    public interface Parser<T> {
        T parse(String text) throws Refusal;
    }

    public <T> Optional<T> scalar(Parser<T> parser) {
        if (!(node instanceof Node.Scalar scalar)) {
            return wrongShape("a single value");
        }
        try {
            return Optional.of(parser.parse(scalar.text()));
        } catch (Refusal refusal) {
            findings.add(line, Findings.quote(key + ": " + scalar.text()) + " " + refusal.reason(), refusal.remedy());
            return Optional.empty();
        }
    }

    /** The file in which it is written: the spec, or one that the spec extends. */
    public Path file() {
        return findings.file();
    }

    /** In SI units. */
    public Optional<Double> positive(Dimension dimension) {
        return scalar(text -> {
            double si = Quantity.parse(text, dimension).positive().si();
            Quantity.refusePointForThousands(text);
            return si;
        });
    }

    /** In SI units. */
    public Optional<Double> positiveOrZero(Dimension dimension) {
        return scalar(text -> Quantity.parse(text, dimension).positiveOrZero().si());
    }

    /** In SI units, on either side of zero. */
    public Optional<Double> signed(Dimension dimension) {
        return scalar(text -> {
            double si = Quantity.parse(text, dimension).si();
            return si == 0
                    ? 0
                    : Math.copySign(
                            new Quantity(dimension, Math.abs(si)).positive().si(), si);
        });
    }

    public Optional<Double> number(double least, double most) {
        return scalar(text -> Numbers.decimal(text, least, most));
    }

    public Optional<Integer> whole(int least, int most) {
        return scalar(text -> Numbers.whole(text, least, most));
    }

    public Optional<Boolean> flag() {
        return scalar(text -> switch (Spelling.fold(text)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw new Refusal("is neither true nor false", "write one of the two");
        });
    }

    /** One of an enum's constants, in any letter case and with or without spaces between its words. */
    public <E extends Enum<E>> Optional<E> choice(Class<E> type) {
        return choice(type, word -> word);
    }

    /** As {@link #choice(Class)}, where {@code usual} gives the usual spelling of a folded word. */
    public <E extends Enum<E>> Optional<E> choice(Class<E> type, UnaryOperator<String> usual) {
        List<E> constants = List.of(type.getEnumConstants());
        List<String> words = constants.stream()
                .map(constant -> Spelling.fold(constant.name()))
                .toList();
        return scalar(text -> {
            int index = words.indexOf(usual.apply(Spelling.fold(text)));
            if (index < 0) {
                throw new Refusal(
                        "is unknown",
                        Spelling.nearest(text, words)
                                .map(word -> "did you mean `" + word + "`?")
                                .orElse("write one of " + String.join(", ", words)));
            }
            return constants.get(index);
        });
    }

    /** Reads every item, so that all of their faults are found, and gives the list only if each is sound. */
    public <T> Optional<List<T>> list(int mostItems, Function<Value, Optional<T>> reader) {
        if (!(node instanceof Node.Sequence sequence)) {
            return wrongShape("a list, as in [a, b]");
        }
        if (sequence.items().size() > mostItems) {
            return refuse("has " + sequence.items().size() + " items", "give at most " + mostItems);
        }
        List<T> items = new ArrayList<>();
        for (int index = 0; index < sequence.items().size(); index++) {
            reader.apply(child(key + "[" + index + "]", sequence.items().get(index)))
                    .ifPresent(items::add);
        }
        return items.size() == sequence.items().size() ? Optional.of(items) : Optional.empty();
    }

    /** As {@link #list}, where a single value stands for a list of one. */
    public <T> Optional<List<T>> oneOrList(int mostItems, Function<Value, Optional<T>> reader) {
        return node instanceof Node.Scalar ? reader.apply(this).map(List::of) : list(mostItems, reader);
    }

    /** A mapping that may hold these keys and no others. */
    public Optional<Section> section(String... keys) {
        return node instanceof Node.Mapping mapping
                ? Optional.of(new Section(this, mapping, List.of(keys)))
                : wrongShape("keys with values, as in {" + keys[0] + ": ...}");
    }

    /** Reports a cause that reads on from the key, unless this value already has a fault of its own. */
    public <T> Optional<T> refuse(String cause, String remedy) {
        if (!(node instanceof Node.Refused)) {
            findings.add(line, name() + " " + cause, remedy);
        }
        return Optional.empty();
    }

    public String name() {
        return key.isEmpty() ? "the spec" : "`" + key + "`";
    }

    public Value child(String childKey, Node.Located located) {
        Findings there = findings.in(located.file());
        there.locate(childKey, located.line());
        return new Value(childKey, located.line(), located.node(), there);
    }

    private <T> Optional<T> wrongShape(String wanted) {
        Optional<Refusal> slip = node instanceof Node.Scalar text ? LineSlips.of(text.text()) : Optional.empty();
        if (slip.isPresent()) {
            return refuse(slip.get().reason(), slip.get().remedy());
        }
        String found = node instanceof Node.Blank
                ? "is empty"
                : node instanceof Node.Sequence
                        ? "is a list"
                        : node instanceof Node.Scalar scalar
                                ? "is the text " + Findings.quote(scalar.text())
                                : "holds keys";
        return refuse(found, "give " + wanted);
    }
}

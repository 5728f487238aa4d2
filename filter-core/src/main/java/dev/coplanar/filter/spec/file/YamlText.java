package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.support.input.Node;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Values as the files that Coplanar writes hold them: in the words of a spec, and exact to the last bit. */
final class YamlText {
    /** Beyond these, a number is written with an exponent. */
    private static final int MOST_PLACES = 40;

    private YamlText() {}

    static String flow(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().entrySet().stream()
                    .map(entry -> entry.getKey() + ": " + flow(entry.getValue().node()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence sequence) {
            return list(sequence.items().stream().map(item -> flow(item.node())));
        }
        return words(((Node.Scalar) node).text());
    }

    static String words(String text) {
        return text.matches("[+-]?[\\p{L}\\d.][\\p{L}\\d .%/+_-]*")
                ? text
                : text.chars().mapToObj(YamlText::escaped).collect(Collectors.joining("", "\"", "\""));
    }

    static String list(Stream<String> items) {
        return items.collect(Collectors.joining(", ", "[", "]"));
    }

    static String length(double lengthM) {
        boolean small = lengthM < 1e-3;
        return plain(shortest(lengthM).movePointRight(small ? 6 : 3)) + (small ? " um" : " mm");
    }

    static String frequency(double frequencyHz) {
        return plain(shortest(frequencyHz).movePointLeft(9)) + " GHz";
    }

    static String number(double value) {
        return plain(shortest(value));
    }

    /** Only ASCII is sure to be read back as it is written, which a checksum needs. */
    private static String escaped(int character) {
        if (character < ' ' || character > '~') {
            return String.format(Locale.ROOT, "\\u%04x", character);
        }
        return (character == '"' || character == '\\' ? "\\" : "") + (char) character;
    }

    private static String plain(BigDecimal value) {
        BigDecimal digits = value.stripTrailingZeros();
        return Math.abs(digits.scale()) > MOST_PLACES ? digits.toString() : digits.toPlainString();
    }

    /** The fewest digits that read back as the same double. Java's own choice differs between its versions. */
    private static BigDecimal shortest(double value) {
        for (int digits = 1; ; digits++) {
            BigDecimal decimal = new BigDecimal(value, new MathContext(digits));
            if (decimal.doubleValue() == value) {
                return decimal;
            }
        }
    }
}

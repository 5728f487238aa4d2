package dev.coplanar.filter.analysis.touchstone;

import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.quantity.Numeral;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.math3.complex.Complex;

/**
 * The line that starts with {@code #}. Its words come in any order, and each has a default.
 *
 * @param referencesOhm none if left out; one for both ports; or, since version 1.1, one for each
 */
record OptionLine(double unitHz, Parameter parameter, Format format, List<Double> referencesOhm) {
    static final double DEFAULT_OHM = 50;

    private static final String REMEDY = "write it as in `# GHz S MA R 50`, and start a comment with `!`";
    private static final Pattern SETTING = Pattern.compile("[KMGT]?HZ|[SYZGHR]|RI|MA|DB");
    private static final List<String> UNITS = List.of("HZ", "KHZ", "MHZ", "GHZ", "THZ");

    enum Format {
        RI,
        MA,
        DB;

        Complex value(double first, double second) {
            if (this == RI) {
                return new Complex(first, second);
            }
            double magnitude = this == DB ? Math.pow(10, first / 20) : first;
            double angleRad = Math.toRadians(second);
            return new Complex(magnitude * Math.cos(angleRad), magnitude * Math.sin(angleRad));
        }
    }

    /** Tells an option line, even a mistyped one, from a comment that starts with {@code #}. */
    static boolean isMeant(List<String> words) {
        long settings = words.stream().filter(SETTING.asMatchPredicate()).count();
        long numbers = words.stream().flatMap(word -> Numeral.of(word).stream()).count();
        return settings > 1 || (settings == 1 && 1 + numbers == words.size());
    }

    static OptionLine parse(List<String> words, Place place, NumberLines numbers) {
        double unitHz = 1e9;
        Parameter parameter = Parameter.S;
        Format format = Format.MA;
        List<Double> referencesOhm = new ArrayList<>();
        Set<String> given = new HashSet<>();
        for (String word : words) {
            Optional<Numeral> numeral = Numeral.of(word);
            String setting;
            if (UNITS.contains(word)) {
                unitHz = Math.pow(1000, UNITS.indexOf(word));
                setting = "frequency unit";
            } else if (word.matches("[SYZGH]")) {
                parameter = Parameter.valueOf(word);
                setting = "parameter";
            } else if (word.matches("RI|MA|DB")) {
                format = Format.valueOf(word);
                setting = "format";
            } else if (word.equals("R")) {
                setting = "reference";
            } else if (given.contains("reference") && referencesOhm.size() < 2 && numeral.isPresent()) {
                referencesOhm.add(numbers.impedanceOhm(numeral.get(), place));
                continue;
            } else {
                throw place.refusal(Findings.quote(word) + " does not belong in a two-port's option line", REMEDY);
            }
            if (!given.add(setting)) {
                throw place.refusal("the option line gives its " + setting + " twice", REMEDY);
            }
        }
        return new OptionLine(unitHz, parameter, format, List.copyOf(referencesOhm));
    }

    /** Tools also write {@code R50}, {@code R=50}, {@code R 50 ohm} and {@code R (50+0j)}. */
    static List<String> words(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        String plain = (upper.contains(",R,") ? upper.replace(',', ' ') : upper)
                .replaceAll("\\(([\\d.]++)\\+0J\\)", "$1")
                .replaceAll("\\bR=?(?=\\d)", "R ")
                .replaceAll("OHMS?\\b|[#=;\u2126\u03A9]|,(?!\\d)|(?<!\\d),", " ")
                .strip();
        return plain.isEmpty() ? List.of() : List.of(plain.split("\\s+"));
    }
}

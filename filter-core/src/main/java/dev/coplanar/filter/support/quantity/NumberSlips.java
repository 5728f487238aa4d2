package dev.coplanar.filter.support.quantity;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the cause when a text is no number or quantity. */
final class NumberSlips {

    private static final List<Slip> SLIPS = List.of(
            new Slip(
                    ",\\d",
                    "has a comma, which could mark decimals or thousands",
                    "write a decimal point, no comma for thousands, and a space after each comma of a list"),
            new Slip(
                    "[?\uFFFD]|ï¿½",
                    "has lost a character, as µ or Ω do when a file is saved in a code page without them",
                    "write the unit in plain letters, as in um or ohm"),
            new Slip("^\\$\\{", "names a property, and a spec expands none", "write the value itself"),
            new Slip("#", "runs on into a comment", "put a space before the #"),
            new Slip("//|;", "has a ; or a //, which mean nothing in YAML", "remove it, or start a comment with #"),
            new Slip("\\+ *[\\d.].*/ *- *[\\d.]", "strays by two amounts", "give the larger, under `tolerances`"),
            new Slip("^(±|\\+/?-)", "has a ± sign", "give the whole value or width; tolerances go under `tolerances`"),
            new Slip("±|\\+/?-", "holds a tolerance", "give one value, and how far it strays under `tolerances`"),
            new Slip(
                    "^[<>≤≥=~≈]|\\b(max|min|maximum|minimum|typ|nom|about|approx|least|most)\\b",
                    "has a comparison or a qualifier",
                    "give the value alone: the key says whether it is the most or the least"),
            new Slip("\\d *[x*] *10(?![\\^*])", "has a power of ten with no ^", "write it as in 5.8e7 or 5.8 x 10^7"),
            new Slip("\\d *([\\p{L}%]{2,} *|% *)?(-|to|\\.\\.+|…|~) *\\d+(?![\\d/])", "is a range", "give one value"),
            new Slip(
                    "\\d */ *\\d",
                    "is a fraction or a pair",
                    "write one decimal number; only in and oz take a fraction, as in 1/32 in"),
            new Slip(
                    "\\d[ _']+\\d|\\d\\.\\d+\\.\\d",
                    "has a separator inside its number that does not mark thousands",
                    "write the digits with nothing between them but one decimal point"),
            new Slip(
                    "\\d *dBc$",
                    "is relative to the passband's level, and a loss here is relative to the input",
                    "add the passband's loss, and write dB"),
            new Slip("\\d *dB[mW]$", "is a power, not a loss", "give the ratio to the input, in dB"),
            new Slip(
                    "[\\w%] *(,$|\\.$|\\()",
                    "has more than a number and its unit", "remove the rest, or put it after a #"));

    /** In mere words, any of these signs would be chance. */
    private static final Pattern NUMERIC = Pattern.compile("\\p{Nd}|^\\$");

    private static final Pattern STRANGER = Pattern.compile("[^\\s!-~µμΩΩÅ]");

    private NumberSlips() {}

    /** @param text as {@link Typography#plain} gives it */
    static Optional<Refusal> of(String text) {
        return NUMERIC.matcher(text).find() ? Slip.first(SLIPS, text).or(() -> stranger(text)) : Optional.empty();
    }

    /** It may be invisible, or look like a Latin letter. */
    private static Optional<Refusal> stranger(String text) {
        Matcher stranger = STRANGER.matcher(text);
        if (!stranger.find()) {
            return Optional.empty();
        }
        int character = stranger.group().codePointAt(0);
        String name = Optional.ofNullable(Character.getName(character)).orElse("unassigned");
        return Optional.of(new Refusal(
                String.format(Locale.ROOT, "holds the character U+%04X (%s)", character, name.toLowerCase(Locale.ROOT)),
                "type it again in plain digits and Latin letters"));
    }
}

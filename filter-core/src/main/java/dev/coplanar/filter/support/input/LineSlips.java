package dev.coplanar.filter.support.input;

import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Slip;
import java.util.List;
import java.util.Optional;

/** Names the cause when YAML takes a line for something else than was meant. */
final class LineSlips {

    private static final String KEY = "^(?:- +)?\\w+";

    private static final List<Slip> SLIPS = List.of(
            new Slip("^(<{7}|={7}|>{7}|\\|{7})", "holds the mark of a merge conflict", "resolve the conflict"),
            new Slip("^```", "holds the fence of a Markdown code block", "remove it"),
            new Slip("^(//|/\\*|;)", "starts a comment in a way that YAML does not know", "start it with #"),
            new Slip(
                    "^[^#]*?[：，｛｝［］＃]",
                    "has a full-width colon, comma, bracket or #, which YAML takes for text",
                    "type the ASCII sign, with a space after a colon"),
            new Slip(
                    "^[–—•·*－] ",
                    "has a dash or a bullet in place of the hyphen of a list",
                    "start each item with a plain hyphen and a space"),
            new Slip("^-[{a-zA-Z]", "has no space after the hyphen of a list", "put a space after the hyphen"),
            new Slip(KEY + ":[^\\s\\\\/]", "has no space after a colon", "put a space after the colon"),
            new Slip(KEY + " *=", "has = in place of a colon", "write `key: value`"),
            new Slip(
                    "^[^#]*?: +>=? *[+-]?[\\d.]",
                    "has a comparison",
                    "give the value alone: the key says whether it is the most or the least"),
            new Slip("^[^#]*?\\$\\{", "names a property, and a spec expands none", "write the value itself"),
            new Slip(
                    KEY + ": +([`@%]|[?-]( |$))",
                    "has a value that starts with a sign of YAML's own",
                    "start with the number, or put text between straight quotes"),
            new Slip(
                    KEY + ": +(\\[[^\\[\\]]*]|\\{[^{}]*}|\"[^\"]*\"|'[^']*'(?!')) *[^\\s#,]",
                    "goes on after its closing bracket or quote",
                    "remove the rest, or move it inside; in a list, each item needs its own unit"));

    /** Whatever shows a slip lies this near to the start of its line. */
    private static final int CHARACTERS_SEEN = 500;

    private LineSlips() {}

    static Optional<Refusal> of(String line) {
        return Slip.first(
                SLIPS,
                line.substring(0, Math.min(line.length(), CHARACTERS_SEEN)).strip());
    }
}

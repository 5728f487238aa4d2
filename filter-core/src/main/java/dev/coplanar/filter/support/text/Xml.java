package dev.coplanar.filter.support.text;

import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;

/** Text in XML. A stream writer of the JDK would let through characters that XML cannot hold. */
public final class Xml {
    private static final Pattern PLAIN = Pattern.compile("[\\w .,:;/()\\[\\]=+%µ±−–≤≥-]*");

    private Xml() {}

    /** For an element's content, or an attribute in double quotes. */
    public static String escaped(String text) {
        // The library's tables take long to load, and most texts are labels that need none.
        return PLAIN.matcher(text).matches() ? text : StringEscapeUtils.escapeXml10(InertText.lines(text));
    }
}

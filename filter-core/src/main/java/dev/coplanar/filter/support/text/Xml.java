package dev.coplanar.filter.support.text;

import org.apache.commons.text.StringEscapeUtils;

/** Text in XML. A stream writer of the JDK would let through characters that XML cannot hold. */
public final class Xml {
    private Xml() {}

    /** For an element's content, or an attribute in double quotes. */
    public static String escaped(String text) {
        return StringEscapeUtils.escapeXml10(InertText.lines(text));
    }
}

package dev.coplanar.filter.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.DoubleFunction;

/** An element's parameters as texts, in their order. */
public final class PrintedKeys implements Element.Keys {
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final DoubleFunction<String> printed;

    private PrintedKeys(DoubleFunction<String> printed) {
        this.printed = printed;
    }

    /** With each length printed as the caller likes. */
    public static Map<String, String> of(Element element, DoubleFunction<String> printed) {
        PrintedKeys keys = new PrintedKeys(printed);
        element.writeTo(keys);
        return keys.texts;
    }

    @Override
    public void word(String key, String value) {
        texts.put(key, value);
    }

    @Override
    public void count(String key, int value) {
        texts.put(key, String.valueOf(value));
    }

    @Override
    public void length(String key, double valueM) {
        texts.put(key, printed.apply(valueM));
    }
}

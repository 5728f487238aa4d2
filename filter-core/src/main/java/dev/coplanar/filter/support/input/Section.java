package dev.coplanar.filter.support.input;

import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Refusal;
import dev.coplanar.filter.support.quantity.Spelling;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A mapping whose keys have been checked against those that belong there. */
public final class Section {

    private final Value owner;
    private final Map<String, Value> values = new HashMap<>();

    Section(Value owner, Node.Mapping mapping, List<String> keys) {
        this.owner = owner;
        mapping.entries().forEach((key, located) -> {
            if (keys.contains(key)) {
                put(key, located);
            }
        });
        mapping.entries().forEach((key, located) -> {
            if (!keys.contains(key)) {
                refuseUnknown(key, located, keys);
            }
        });
    }

    public boolean has(String key) {
        return values.containsKey(key);
    }

    public boolean hasOnly(List<String> keys) {
        return keys.containsAll(values.keySet());
    }

    public Optional<Value> optional(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** The key's reading, or {@code fallback} if it was left out. Empty only after a fault. */
    public <T> Optional<T> orDefault(String key, Function<Value, Optional<T>> reader, Optional<T> fallback) {
        return optional(key).map(reader).orElse(fallback);
    }

    /** A key that must be there; the remedy shows {@code example} as its value. */
    public Optional<Value> required(String key, String example) {
        return has(key)
                ? optional(key)
                : refuse("has no `" + key + "`", "add it, as in `" + key + ": " + example + "`");
    }

    public Optional<Double> requiredPositive(String key, Dimension dimension, String example) {
        return required(key, example).flatMap(value -> value.positive(dimension));
    }

    /** Above zero, in metres. Empty if it was left out, or after a fault. */
    public Optional<Double> length(String key) {
        return optional(key).flatMap(value -> value.positive(Dimension.LENGTH));
    }

    /** Reports each of these keys that is present, and tells whether there was one. */
    public boolean forbid(List<String> keys, String cause, String remedy) {
        keys.forEach(key -> optional(key).ifPresent(value -> value.refuse(cause, remedy)));
        return keys.stream().anyMatch(this::has);
    }

    public <T> Optional<T> refuse(String cause, String remedy) {
        return owner.refuse(cause, remedy);
    }

    private void put(String key, Node.Located located) {
        values.put(key, owner.child(owner.key().isEmpty() ? key : owner.key() + "." + key, located));
    }

    private void refuseUnknown(String key, Node.Located located, List<String> keys) {
        Optional<Refusal> slip = LineSlips.of(key);
        Optional<String> meant = Spelling.nearest(key.split("[:=：]", 2)[0], keys);
        String remedy;
        if (slip.isPresent()) {
            remedy = slip.get().remedy();
        } else if (key.matches("\\d.*")) {
            remedy = "a comma ends a value between braces, so write a decimal point and no comma for thousands";
        } else {
            remedy =
                    meant.map(name -> "did you mean `" + name + "`?").orElse("its keys are " + String.join(", ", keys));
        }
        owner.findings()
                .in(located.file())
                .add(located.line(), Findings.quote(key) + " is not a key of " + owner.name(), remedy);
        // The key that was meant must not be reported as missing too.
        meant.filter(name -> !has(name)).ifPresent(name -> put(name, located.with(new Node.Refused())));
    }
}

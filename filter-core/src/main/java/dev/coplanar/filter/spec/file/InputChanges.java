package dev.coplanar.filter.spec.file;

import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Findings;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.quantity.Dimension;
import dev.coplanar.filter.support.quantity.Numbers;
import dev.coplanar.filter.support.quantity.Quantity;
import dev.coplanar.filter.support.quantity.Refusal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds the design inputs that differ from the locked ones, both in their words and in what those mean. */
final class InputChanges {

    private InputChanges() {}

    static void report(Revision locked, DesignInputs inputs, FilterSpec spec, Findings findings) {
        for (DesignInputs.Key key : DesignInputs.KEYS) {
            Map<String, String> before = values(locked.inputs(), key.name());
            Map<String, String> after = values(inputs, key.name());
            Set<String> changed = new LinkedHashSet<>(before.keySet());
            changed.addAll(after.keySet());
            changed.removeIf(name -> alike(before.getOrDefault(name, ""), after.getOrDefault(name, "")));
            if (changed.isEmpty() || meansTheSame(key, locked, spec)) {
                continue;
            }
            for (String name : changed) {
                findings.add(spec.source()
                        .fault(
                                name,
                                "`" + name + "` changed from " + shown(before, name) + " to " + shown(after, name)
                                        + " since " + locked.lock().fileName() + " was written",
                                "undo the change, or run `mvn filter:lock` to design the filter again"));
            }
        }
    }

    private static boolean meansTheSame(DesignInputs.Key key, Revision locked, FilterSpec spec) {
        if (key.name().equals(DesignInputs.GAP_TABLE)) {
            return false;
        }
        try {
            FilterSpec earlier = locked.inputs()
                    .read(
                            locked.lock().file(),
                            spec.sweep().band(),
                            spec.limits().passband());
            return key.meaning().apply(earlier).equals(key.meaning().apply(spec));
        } catch (SpecException unreadable) {
            // They may name a material whose jar has gone. Other words are then a change.
            return false;
        }
    }

    private static String shown(Map<String, String> values, String name) {
        return Optional.ofNullable(values.get(name)).map(Findings::quote).orElse("nothing");
    }

    private static Map<String, String> values(DesignInputs inputs, String key) {
        Map<String, String> values = new LinkedHashMap<>();
        Optional.ofNullable(inputs.entries().get(key))
                .ifPresent(value -> collect(key, Merge.spelledOut(key, value), values));
        return values;
    }

    private static void collect(String key, Node node, Map<String, String> values) {
        if (node instanceof Node.Scalar scalar) {
            values.put(key, scalar.text());
        } else if (node instanceof Node.Mapping mapping) {
            mapping.entries().forEach((name, value) -> collect(key + "." + name, value.node(), values));
        } else if (node instanceof Node.Sequence list) {
            for (int index = 0; index < list.items().size(); index++) {
                collect(key + "[" + index + "]", list.items().get(index).node(), values);
            }
        }
    }

    private static boolean alike(String one, String other) {
        if (one.equalsIgnoreCase(other)) {
            return true;
        }
        try {
            return Numbers.isPlain(one)
                    ? Numbers.decimal(one, 0, Double.MAX_VALUE) == Numbers.decimal(other, 0, Double.MAX_VALUE)
                    : Quantity.parse(one, Dimension.values()).equals(Quantity.parse(other, Dimension.values()));
        } catch (Refusal noQuantity) {
            return false;
        }
    }
}

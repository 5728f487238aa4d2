package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.model.Strip;
import dev.coplanar.filter.support.input.Node;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.quantity.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * An item of {@code geometry.strips}: one length, or a list of sections.
 *
 * @param lineStripM the line's, if the spec gives it
 */
record StripReader(OptionalDouble lineStripM) {
    private static final int MOST_SECTIONS = 8;

    /** Widths this alike are the same, in whatever units they were written. */
    private static final double SAME_WIDTH = 1e-9;

    Optional<Strip> read(Value value) {
        if (value.node() instanceof Node.Scalar || value.node() instanceof Node.Refused) {
            return GeometryReader.sizeM(value).map(Strip::plain);
        }
        return value.oneOrList(MOST_SECTIONS, this::section)
                .flatMap(sections -> sections.isEmpty()
                        ? value.refuse(
                                "has no section",
                                "give it a length, or sections as in [{length: 1 mm}, {length: 2 mm, width: 0.1 mm}]")
                        : Optional.of(new Strip(joined(sections))));
    }

    private Optional<Strip.Section> section(Value value) {
        return value.section("length", "width")
                .flatMap(keys -> Optionals.both(
                        keys.requiredPositive("length", Dimension.LENGTH, "2 mm"),
                        keys.orDefault("width", this::widthM, Optional.of(OptionalDouble.empty())),
                        Strip.Section::new));
    }

    private Optional<OptionalDouble> widthM(Value value) {
        return GeometryReader.sizeM(value).flatMap(widthM -> {
            if (lineStripM.isEmpty()) {
                return value.refuse("needs a line whose strip is known", "give `line.strip`");
            }
            double excess = widthM / lineStripM.getAsDouble() - 1;
            if (excess > SAME_WIDTH) {
                return value.refuse(
                        "is wider than the line's strip of " + Printed.length(lineStripM.getAsDouble()),
                        "a section can only narrow the strip, so make `line.strip` the widest");
            }
            return Optional.of(excess < -SAME_WIDTH ? OptionalDouble.of(widthM) : OptionalDouble.empty());
        });
    }

    /** Neighbours of one width are one section. */
    private static List<Strip.Section> joined(List<Strip.Section> sections) {
        List<Strip.Section> joined = new ArrayList<>();
        for (Strip.Section section : sections) {
            int last = joined.size() - 1;
            if (last >= 0 && joined.get(last).widthM().equals(section.widthM())) {
                joined.set(last, new Strip.Section(joined.get(last).lengthM() + section.lengthM(), section.widthM()));
            } else {
                joined.add(section);
            }
        }
        return joined;
    }
}

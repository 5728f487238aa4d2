package dev.coplanar.filter.model;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An element with the narrow sections that touch it: what stands between two lengths of the plain line. */
public record Coupling(Optional<Neck> before, Element element, Optional<Neck> after) {

    public static Coupling of(Element element) {
        return new Coupling(Optional.empty(), element, Optional.empty());
    }

    /** One after another, with a length of the plain line between each and the next. */
    public static Pattern inARow(List<Coupling> couplings, List<Double> linksM) {
        return new Pattern(
                couplings.stream().map(Coupling::element).toList(),
                IntStream.range(0, linksM.size())
                        .mapToObj(link -> new Strip(Stream.of(
                                        couplings.get(link).after.map(Strip.Section::new),
                                        Optional.of(new Strip.Section(linksM.get(link))),
                                        couplings.get(link + 1).before.map(Strip.Section::new))
                                .flatMap(Optional::stream)
                                .toList()))
                        .toList());
    }

    /** As the solver takes it. */
    public Pattern piece() {
        List<Element> elements = Stream.<Optional<? extends Element>>of(before, Optional.of(element), after)
                .<Element>flatMap(Optional::stream)
                .toList();
        return Pattern.of(elements, Collections.nCopies(elements.size() - 1, 0.0));
    }

    public boolean isShort() {
        return element.isShort();
    }

    @SuppressWarnings("ArgumentSelectionDefectChecker") // The exchange is the point.
    public Coupling mirrored() {
        return new Coupling(after, element.mirrored(), before);
    }
}

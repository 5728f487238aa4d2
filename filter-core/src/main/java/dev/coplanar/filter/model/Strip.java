package dev.coplanar.filter.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The centre conductor between one element and the next, from left to right. */
public record Strip(List<Section> sections) {
    public Strip {
        sections = List.copyOf(sections);
    }

    /** One piece of it. Its width is empty where it is the line's, and otherwise less. */
    public record Section(double lengthM, OptionalDouble widthM) {
        public Section(double lengthM) {
            this(lengthM, OptionalDouble.empty());
        }

        public Section(Neck neck) {
            this(neck.lengthM(), OptionalDouble.of(neck.widthM()));
        }

        /** Empty at the line's width. */
        public Optional<Neck> neck() {
            return widthM.stream()
                    .mapToObj(narrowM -> new Neck(lengthM, narrowM))
                    .findAny();
        }
    }

    /** Of the line's width throughout. */
    public static Strip plain(double lengthM) {
        return new Strip(List.of(new Section(lengthM)));
    }

    public boolean isPlain() {
        return sections.size() == 1 && sections.get(0).widthM.isEmpty();
    }

    public double lengthM() {
        return startM(sections.size());
    }

    /** From its left end to that of a section. */
    public double startM(int section) {
        double xM = 0;
        for (Section before : sections.subList(0, section)) {
            xM += before.lengthM;
        }
        return xM;
    }

    public List<Neck> necks() {
        return sections.stream().flatMap(section -> section.neck().stream()).toList();
    }

    /** The place of the section that tunes it: the longest of the line's width or, with none, the longest. */
    public int main() {
        return IntStream.range(0, sections.size())
                .boxed()
                .max(Comparator.<Integer, Boolean>comparing(
                                place -> sections.get(place).widthM.isEmpty())
                        .thenComparingDouble(place -> sections.get(place).lengthM))
                .orElseThrow();
    }

    /** The length of that section. */
    public double mainM() {
        return sections.get(main()).lengthM;
    }

    /** With that section longer by this much. */
    public Strip lengthened(double byM) {
        List<Section> changed = new ArrayList<>(sections);
        changed.set(main(), new Section(mainM() + byM, sections.get(main()).widthM));
        return new Strip(changed);
    }

    Strip mirrored() {
        List<Section> reversed = new ArrayList<>(sections);
        Collections.reverse(reversed);
        return new Strip(reversed);
    }

    /** With each narrow section changed. */
    Strip withNecks(UnaryOperator<Neck> change) {
        return new Strip(sections.stream()
                .map(section -> section.neck().map(change).map(Section::new).orElse(section))
                .toList());
    }

    Strip scaled(double factor) {
        return new Strip(sections.stream()
                .map(section -> section.neck()
                        .map(neck -> new Section(neck.scaled(factor)))
                        .orElseGet(() -> new Section(section.lengthM * factor)))
                .toList());
    }

    /** With x = 0 at its left end. */
    List<Rectangle> metal(Line line) {
        return IntStream.range(0, sections.size())
                .mapToObj(place -> {
                    double edgeM = sections.get(place).widthM.orElse(line.stripM()) / 2;
                    return new Rectangle(startM(place), startM(place + 1), -edgeM, edgeM);
                })
                .filter(piece -> piece.rightM() != piece.leftM())
                .toList();
    }
}

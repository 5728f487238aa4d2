package dev.coplanar.filter.spec.key;

import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.spec.GivenQ;
import dev.coplanar.filter.support.input.Optionals;
import dev.coplanar.filter.support.input.Section;
import dev.coplanar.filter.support.input.Value;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The key {@code givenQ}. */
public final class GivenQReader {

    private GivenQReader() {}

    /** Either of {@code ideal} and {@code drawn} is empty if the spec has none, or after a fault. */
    public static Optional<GivenQ> read(Section spec, Optional<IdealFilter> ideal, Optional<Pattern> drawn) {
        if (spec.has("geometry") && !spec.has("response")) {
            spec.forbid(
                    List.of("givenQ"),
                    "is for Cohn's estimate, which needs a `response`",
                    "add `response`, or remove `givenQ`");
        }
        return spec.optional("givenQ")
                .flatMap(value -> value.section("gaps", "ohmic"))
                .flatMap(givenQ -> {
                    OptionalDouble ohmic =
                            Optionals.unboxed(givenQ.optional("ohmic").flatMap(GivenQReader::q));
                    return givenQ.required("gaps", "[660, 160, 160, 660]")
                            .flatMap(value -> value.list(Prototype.HIGHEST_ORDER + 1, GivenQReader::q)
                                    .flatMap(gaps ->
                                            ideal.flatMap(filter -> oneForEachGap(value, gaps, filter.order(), drawn))))
                            .map(gaps -> new GivenQ(gaps, ohmic));
                });
    }

    private static Optional<Double> q(Value value) {
        return value.number(1, 1e9);
    }

    private static Optional<List<Double>> oneForEachGap(
            Value value, List<Double> gaps, int order, Optional<Pattern> drawn) {
        String needed = "a filter of order " + order + " has " + (order + 1) + " gaps";
        if (drawn.isPresent() && drawn.get().gaps().size() != order + 1) {
            return value.refuse(
                    "cannot be used: " + needed + ", and `geometry` has "
                            + drawn.get().gaps().size(),
                    "correct `response.order`, or leave it out");
        }
        return gaps.size() == order + 1
                ? Optional.of(gaps)
                : value.refuse("is a list of " + gaps.size() + ", and " + needed, "give one Q for each gap");
    }
}

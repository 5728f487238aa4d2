package dev.coplanar.filter.design.line;

import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Refuses a line on which no filter could be made, and drawn fingers that have no width. */
public final class ProcessFit {
    private ProcessFit() {}

    /** The spec's process or, with a warning, one that lets five fingers into the strip. */
    public static ProcessRules rules(FilterSpec spec, Line line, Consumer<Fault> warnings) {
        if (spec.process().isPresent()) {
            return spec.process().get();
        }
        double finestM = Math.min(line.stripM() / 10, line.slotM());
        warnings.accept(spec.source()
                .fault(
                        "process",
                        "the spec has no process, so metal and spaces down to " + Printed.length(finestM)
                                + " are taken as possible",
                        "state the fab's process.minWidth and process.minSpacing"));
        return new ProcessRules(finestM, finestM);
    }

    /** These follow from an impedance, so the reader could not find them. */
    static List<Fault> faults(FilterSpec spec, Line line) {
        List<Fault> faults = new ArrayList<>();
        if (spec.drawn().isEmpty()) {
            ProcessRules process = spec.process().orElse(new ProcessRules(0, 0));
            tooFine(spec, "the strip", line.stripM(), "minWidth", process.minWidthM())
                    .ifPresent(faults::add);
            tooFine(spec, "the slot", line.slotM(), "minSpacing", process.minSpacingM())
                    .ifPresent(faults::add);
        }
        List<Element> gaps = spec.drawn().map(Pattern::gaps).orElse(List.of());
        for (int index = 0; index < gaps.size(); index++) {
            Element gap = gaps.get(index);
            String key = "geometry.gaps[" + index + "]";
            gap.misfit(line)
                    .ifPresent(cause -> faults.add(spec.source()
                            .fault(
                                    key,
                                    "the gap " + cause,
                                    gap.narrowestTrace(line).orElseThrow().remedy())));
        }
        return faults;
    }

    private static Optional<Fault> tooFine(FilterSpec spec, String what, double sizeM, String rule, double leastM) {
        return ProcessRules.reaches(sizeM, leastM)
                ? Optional.empty()
                : Optional.of(spec.source()
                        .fault(
                                "line",
                                what + " comes out at " + Printed.length(sizeM) + ", under process." + rule + " of "
                                        + Printed.length(leastM) + (spec.etchBiasM() == 0 ? "" : " with the etch bias"),
                                "use a wider line or a finer process"));
    }
}

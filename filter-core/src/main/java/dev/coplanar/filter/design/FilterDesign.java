package dev.coplanar.filter.design;

import dev.coplanar.filter.field.LineFigures;
import dev.coplanar.filter.field.SlotField;
import dev.coplanar.filter.geometry.Structure;
import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.synthesis.Elements;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A finished design and its predicted behaviour.
 *
 * @param gaps one for each gap of the structure
 * @param budget present when the spec has a response and the structure has that many resonators
 * @param response of the whole structure, over {@link FilterSpec#band()}, against {@code portImpedanceOhm}
 * @param coarseResponse the same at the next lower resolution: the difference estimates the discretisation error
 * @param portImpedanceOhm the spec's or, for {@code line}, the line's at the centre
 */
public record FilterDesign(
        FilterSpec spec,
        Structure structure,
        LineFigures line,
        List<GapFigures> gaps,
        Optional<LossBudget> budget,
        Optional<Predistortion> predistortion,
        Response response,
        Response coarseResponse,
        double portImpedanceOhm,
        SlotField slotField,
        Optional<Refinement> refinement,
        CoverFigures covers,
        List<Fault> warnings) {
    public FilterDesign {
        gaps = List.copyOf(gaps);
        warnings = List.copyOf(warnings);
    }

    FilterDesign with(LossBudget otherBudget, List<Fault> moreWarnings) {
        return new FilterDesign(
                spec,
                structure,
                line,
                gaps,
                Optional.of(otherBudget),
                predistortion,
                response,
                coarseResponse,
                portImpedanceOhm,
                slotField,
                refinement,
                covers,
                Stream.concat(warnings.stream(), moreWarnings.stream()).toList());
    }

    /** The ladder that the gaps are meant to realise, if the spec has a response. */
    public Optional<Elements> elements() {
        return predistortion
                .map(Predistortion::elements)
                .or(() -> spec.ideal().map(ideal -> ideal.prototype().elements()));
    }

    /** That ladder's inverters. */
    public Optional<List<Double>> wantedInverters() {
        return predistortion.map(Predistortion::inverters).or(() -> spec.ideal().map(IdealFilter::inverters));
    }
}

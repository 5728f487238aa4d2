package dev.coplanar.filter.analysis;

import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.LossAnalysis;
import dev.coplanar.filter.design.coupling.LossBudget;
import dev.coplanar.filter.em.LineFigures;
import dev.coplanar.filter.em.SlotField;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.Accuracy;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.Temperature;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Ladder;
import dev.coplanar.filter.synthesis.Predistortion;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A finished design and its predicted behaviour.
 *
 * @param feedM the uniform line beyond each reference plane, as the spec or its lock gives it or as it was chosen
 * @param gaps one for each gap of the structure
 * @param budget present when the spec has a response and the structure has that many resonators
 * @param accuracy of the response: the spec's, or finer if a verdict needed that
 * @param response of the whole structure, over {@link FilterSpec#band()}, against {@code portImpedanceOhm}
 * @param coarseResponse the same at the next lower resolution: the difference estimates the discretisation error
 * @param warming what the ends of a range of temperature do to either
 * @param portImpedanceOhm the spec's or, for {@code line}, the line's at the centre
 * @param nextPassband empty with no resonator
 * @param doubts the warnings that bear on the response, with their effects
 * @param search how it was found, if it was searched for
 */
public record FilterDesign(
        FilterSpec spec,
        Circuit circuit,
        double feedM,
        LineFigures line,
        List<GapFigures> gaps,
        Optional<LossBudget> budget,
        Optional<Predistortion> predistortion,
        Accuracy accuracy,
        Response response,
        Response coarseResponse,
        Warming warming,
        Ports ports,
        double portImpedanceOhm,
        SlotField slotField,
        Optional<NextPassband> nextPassband,
        Optional<Refinement> refinement,
        CoverFigures covers,
        List<Fault> warnings,
        List<Doubt> doubts,
        Optional<SearchResult> search) {
    public FilterDesign {
        gaps = List.copyOf(gaps);
        warnings = List.copyOf(warnings);
        doubts = List.copyOf(doubts);
    }

    /** The same metal, with another solve of its response. */
    public FilterDesign with(Accuracy other, Response otherResponse, Response otherCoarse) {
        return new FilterDesign(
                spec,
                circuit,
                feedM,
                line,
                gaps,
                budget,
                predistortion,
                other,
                otherResponse,
                otherCoarse,
                warming,
                ports,
                portImpedanceOhm,
                slotField,
                nextPassband,
                refinement,
                covers,
                warnings,
                doubts,
                search);
    }

    /** The same design for a searched spec with the same band, which takes this one's response. */
    public FilterDesign serving(FilterSpec searched, Optional<SearchResult> result) {
        return new FilterDesign(
                searched.with(copy -> copy.ideal = spec.ideal()),
                circuit,
                feedM,
                line,
                gaps,
                budget,
                predistortion,
                accuracy,
                response,
                coarseResponse,
                warming,
                ports,
                portImpedanceOhm,
                slotField,
                nextPassband,
                refinement,
                covers,
                warnings,
                doubts,
                result);
    }

    /** The response at each temperature where the limits hold. */
    public List<Response> judgedResponses() {
        boolean atNominal = spec.temperature().map(Temperature::includesNominal).orElse(true);
        return Stream.concat(
                        warming.atEnds(response).stream(), Stream.of(response).filter(any -> atNominal))
                .toList();
    }

    /** The spec from which the mask is drawn: it has the feeds that the response has. */
    public FilterSpec layoutSpec() {
        return spec.withFeedLength(feedM);
    }

    /**
     * The excess loss at the centre that the solver's own Q does not explain: what the response has beyond Cohn's
     * estimate from that Q or, if it is more, what it reflects beyond the ladder of that Q. Needs a {@link #budget}.
     */
    public double mistuningDb(Response solved) {
        IdealFilter ideal = spec.ideal().orElseThrow();
        double dissipatedDb = LossAnalysis.budget(ideal, gaps, Optional.empty()).excessLossDb();
        TwoPort center = solved.at(ideal.centerHz());
        double beyondCohnDb = center.insertionLossDb()
                - ideal.insertionLossDb(ideal.centerHz())
                - dissipatedDb
                - budget.orElseThrow().predistortionDb();
        TwoPort ladder =
                ladder().orElseThrow().scattering(ideal.lossyOmega(ideal.centerHz(), ideal.uniformQ(dissipatedDb)));
        return Math.max(0, Math.max(beyondCohnDb, center.mismatchLossDb() - ladder.mismatchLossDb()));
    }

    /** What would let the solve converge, where it did not. */
    public String convergenceRemedy() {
        return Validity.convergenceRemedy(spec.stackup());
    }

    /** The ladder that the gaps are meant to realise, if the spec has a response. */
    public Optional<Ladder> ladder() {
        return predistortion
                .map(Predistortion::ladder)
                .or(() -> spec.ideal().map(ideal -> ideal.prototype().ladder()));
    }

    /** That ladder's inverters. */
    public Optional<List<Double>> wantedInverters() {
        return predistortion.map(Predistortion::inverters).or(() -> spec.ideal().map(IdealFilter::inverters));
    }
}

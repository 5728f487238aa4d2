package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainResponse;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * How a design's passband follows its permittivity and its etch, to first order, from three more solves.
 *
 * @param permittivity of the top layer, at the centre
 * @param perLogPermittivity for each unit of the permittivity's logarithm
 * @param perEtchM for each metre that the edges recede
 */
record Sensitivity(Passband predicted, double permittivity, double finestM, Move perLogPermittivity, Move perEtchM) {
    static final Resolution RESOLUTION = new Resolution(3);

    private static final double PERMITTIVITY_PROBE = 0.02;

    /** Of the finest feature. The probe adds metal, since fingers may have no overlap to lose. */
    private static final double ETCH_PROBE = -0.02;

    /** Beyond these, first order no longer holds, and the board is another board. */
    private static final double LARGEST_LOG_PERMITTIVITY = 0.3;

    private static final double LARGEST_ETCH = 0.25;

    /** Changes of the logarithms of centre and bandwidth. */
    record Move(double center, double bandwidth) {
        static Move between(Passband from, Passband to, double per) {
            return new Move(
                    Math.log(to.band().centerHz() / from.band().centerHz()) / per,
                    Math.log(to.band().widthHz() / from.band().widthHz()) / per);
        }
    }

    /** Empty if the prediction shows no passband. */
    static Optional<Sensitivity> of(FilterDesign design) {
        double centerHz = design.spec().centerHz();
        return Passband.of(design.response(), OptionalDouble.of(centerHz)).flatMap(predicted -> {
            Circuit drawn = design.circuit();
            double finestM = drawn.finestM();
            // Wide enough for both probes and both skirts.
            Band band = Band.around(
                    predicted.band().centerHz(), 1.5 * predicted.band().fractionalWidth() + 2 * PERMITTIVITY_PROBE);
            List<Passband> solved = Stream.of(
                            drawn,
                            drawn.on(
                                    drawn.stackup().withLayers(layer -> layer.scaled(Math.exp(PERMITTIVITY_PROBE), 1))),
                            drawn.etched(ETCH_PROBE * finestM))
                    .flatMap(circuit -> passband(circuit, band, design).stream())
                    .toList();
            return solved.size() < 3
                    ? Optional.empty()
                    : Optional.of(new Sensitivity(
                            predicted,
                            drawn.stackup().at(centerHz).layers().get(0).permittivity(),
                            finestM,
                            Move.between(solved.get(0), solved.get(1), PERMITTIVITY_PROBE),
                            Move.between(solved.get(0), solved.get(2), ETCH_PROBE * finestM)));
        });
    }

    /** @param bare the same passband without launches, as far as that is known */
    Shift explain(Passband measured, Passband bare) {
        Move shown = Move.between(predicted, measured, 1);
        Move seen = Move.between(predicted, bare, 1);
        double determinant = cross(perLogPermittivity, perEtchM);
        return new Shift(
                predicted,
                Math.expm1(shown.center),
                Math.expm1(shown.bandwidth),
                cause(seen.center / perLogPermittivity.center, 0),
                cause(0, seen.center / perEtchM.center),
                cause(cross(seen, perEtchM) / determinant, cross(perLogPermittivity, seen) / determinant));
    }

    private Optional<Shift.Cause> cause(double logPermittivity, double etchM) {
        if (Math.abs(logPermittivity) <= LARGEST_LOG_PERMITTIVITY && Math.abs(etchM) <= LARGEST_ETCH * finestM) {
            return Optional.of(new Shift.Cause(
                    Math.expm1(logPermittivity),
                    permittivity * Math.exp(logPermittivity),
                    etchM,
                    Math.expm1(logPermittivity * perLogPermittivity.bandwidth + etchM * perEtchM.bandwidth)));
        }
        return Optional.empty();
    }

    private static double cross(Move one, Move other) {
        return one.center * other.bandwidth - one.bandwidth * other.center;
    }

    private static Optional<Passband> passband(Circuit circuit, Band band, FilterDesign design) {
        FieldSolver field = new FieldSolver(circuit.stackup(), circuit.line(), RESOLUTION, circuit.planes());
        ChainResponse response = new ChainResponse(
                field.solve(circuit.pattern(), band), design.ports().withImpedance(design.portImpedanceOhm()));
        return response.convergedOver(band) ? Passband.of(response, OptionalDouble.empty()) : Optional.empty();
    }
}

package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.calibration.Fits;
import dev.coplanar.filter.analysis.trace.Network;
import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.numerics.Vacuum;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** Turns a file into a measurement. What the spec's item leaves out comes from its design, if it has one. */
final class Interpreter {
    private final Optional<FilterDesign> design;
    private final OptionalDouble portOhm;
    private Optional<Sensitivity> sensitivity = Optional.empty();

    Interpreter(Optional<FilterDesign> design, OptionalDouble specPortOhm) {
        this.design = design;
        this.portOhm = design.map(solved -> OptionalDouble.of(solved.portImpedanceOhm()))
                .orElse(specPortOhm);
    }

    /** @throws NumericalException with a cause that reads on from the file's name */
    Measurement interpret(MeasurementRequest request, Network network, Doubts doubts) {
        return switch (request.kind()) {
            case RESONATOR -> resonator(request, network, doubts);
            case GAP, STRAP -> gap(request, network, doubts);
            case FILTER -> filter(request, network, doubts);
            case LINE, THRU -> MeasuredLine.of(network.reading(request, portOhm));
        };
    }

    /** A launch's ripple moves the 3 dB points, so the causes of a shift are those of the fitted filter alone. */
    Measurement withoutLaunches(Measurement measurement, Fits fits) {
        MeasurementRequest request = measurement.reading().request();
        if (!(measurement instanceof MeasuredFilter filter) || filter.shift().isEmpty()) {
            return measurement;
        }
        return fits.board(request)
                .filter(board -> board.refusal().isEmpty())
                .flatMap(board -> fits.file(request))
                .flatMap(fit -> Passband.of(fit.bare(), OptionalDouble.empty()))
                .map(bare -> new MeasuredFilter(
                        filter.reading(),
                        filter.passband(),
                        sensitivity.map(rates -> rates.explain(filter.passband().orElseThrow(), bare))))
                .orElse(filter);
    }

    /** J is relative to the line's admittance, so the line is the reference wherever the file allows it. */
    private Measurement resonator(MeasurementRequest request, Network network, Doubts doubts) {
        OptionalDouble referenceOhm = design.filter(solved -> network.isWhole())
                .map(solved -> OptionalDouble.of(solved.line().impedanceOhm()))
                .orElse(portOhm);
        return MeasuredResonator.of(network.reading(request, referenceOhm), firstResonanceHz(), doubts);
    }

    /** Where the one strip of the spec is half a wave long, with half of each gap. */
    private OptionalDouble firstResonanceHz() {
        return design
                .filter(solved -> solved.circuit().pattern().gaps().size() == 2
                        && !solved.circuit().pattern().isGrounded())
                .stream()
                .mapToDouble(solved -> solved.line().frequencyHz()
                        * solved.line().wavelengthM()
                        / (solved.circuit().pattern().lengthM()
                                + solved.circuit().pattern().stripsM().get(0)))
                .findAny();
    }

    private Measurement gap(MeasurementRequest request, Network network, Doubts doubts) {
        double frequencyHz = nearHz(request).orElse(network.band().atFraction(0.5));
        OptionalDouble lengthM = request.lengthM();
        OptionalDouble permittivity = request.effectivePermittivity();
        OptionalDouble referenceOhm = portOhm;
        // A spec calls a strap one of its gaps.
        boolean isStrap = request.kind() == MeasurementRequest.Kind.STRAP
                || design.map(solved -> solved.circuit().pattern())
                        .filter(pattern -> pattern.gaps().size() == 1 && pattern.isGrounded())
                        .isPresent();
        if (design.isPresent() && network.isWhole()) {
            FilterDesign solved = design.get();
            GalerkinSolver line = new FieldSolver(
                            solved.circuit().stackup(), solved.circuit().line(), Sensitivity.RESOLUTION)
                    .at(frequencyHz);
            referenceOhm = OptionalDouble.of(line.impedanceOhm().getReal());
            permittivity = OptionalDouble.of(permittivity.orElse(
                    Math.pow(line.wavenumberPerM().getReal() / Vacuum.wavenumberPerM(frequencyHz), 2)));
            List<Element> gaps = solved.circuit().pattern().gaps();
            if (lengthM.isEmpty() && gaps.size() == 1) {
                lengthM = OptionalDouble.of(gaps.get(0).lengthM());
            }
        }
        return MeasuredGap.of(
                network.reading(request, referenceOhm), frequencyHz, lengthM, permittivity, isStrap, doubts);
    }

    private Measurement filter(MeasurementRequest request, Network network, Doubts doubts) {
        if (design.isPresent() && sensitivity.isEmpty()) {
            sensitivity = Sensitivity.of(design.get());
            if (sensitivity.isEmpty()) {
                doubts.add(
                        "is not searched for a shift, as the prediction shows no passband with both of its skirts",
                        "widen `sweep`");
            }
        }
        return MeasuredFilter.of(network.reading(request, portOhm), nearHz(request), sensitivity, doubts);
    }

    private OptionalDouble nearHz(MeasurementRequest request) {
        return request.nearHz().isPresent() || design.isEmpty()
                ? request.nearHz()
                : OptionalDouble.of(design.get().spec().centerHz());
    }
}

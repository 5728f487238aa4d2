package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A permittivity near enough for a fit to find its way: from a resonance's frequency, or from two lines' delays. */
final class FirstGuess {
    private static final int MOST_STEPS = 6;
    private static final double PROBE = 0.01;

    private FirstGuess() {}

    /** With no solve. A quasi-static line has e_eff = 1 + q (e_r - 1), and a resonance goes as its inverse root. */
    static AsMade fromPrediction(Specimen specimen, AsMade nominal) {
        FilterDesign design = specimen.design();
        double designed = AsMade.of(design.spec(), nominal.frequencyHz()).permittivity();
        double effective = design.line().effectivePermittivity();
        Band measured = specimen.resonance().orElseThrow();
        return centerHz(design.response(), measured)
                .map(predictedHz -> 1
                        + (designed - 1)
                                * (effective * Math.pow(predictedHz / measured.centerHz(), 2) - 1)
                                / (effective - 1))
                .filter(Double::isFinite)
                .map(permittivity -> nominal.with(Calibration.Cause.PERMITTIVITY, permittivity))
                .orElse(nominal);
    }

    /** With the model's resonance at a frequency, which matters however sharp it is. */
    static AsMade aligned(Specimen specimen, Linearization structure, AsMade start, double centerHz) {
        Band measured = specimen.resonance().orElseThrow();
        ToDoubleFunction<AsMade> modelHz =
                made -> centerHz(new ChainResponse(structure.at(made), specimen.ports()), measured)
                        .orElseThrow(() -> specimen.refusal(
                                        "passes at " + Printed.frequency(measured.centerHz())
                                                + ", where its mask has no passband",
                                        "check that it is the right file, of the right revision")
                                .thrown());
        AsMade made = start;
        double step = PROBE * start.permittivity();
        double slopeHz =
                (modelHz.applyAsDouble(start.plus(Calibration.Cause.PERMITTIVITY, step)) - modelHz.applyAsDouble(start))
                        / step;
        for (int round = 0; round < MOST_STEPS && slopeHz < 0; round++) {
            double offHz = centerHz - modelHz.applyAsDouble(made);
            if (Math.abs(offHz) < PROBE * measured.widthHz()) {
                break;
            }
            made = made.plus(Calibration.Cause.PERMITTIVITY, offHz / slopeHz);
        }
        return made;
    }

    /** Launches delay every line alike, so what grows with the length is the line's. */
    static AsMade fromLines(List<Samples> lines, Linearization structure, AsMade start) {
        double step = PROBE * start.permittivity();
        SimpleRegression excessS = new SimpleRegression();
        for (Samples line : lines) {
            double[] delaysS = Stream.of(start, start.plus(Calibration.Cause.PERMITTIVITY, step))
                    .map(made -> FileModel.bare(line, structure.at(made), UnaryOperator.identity()))
                    .mapToDouble(
                            bare -> Delay.between(line, bare, Samples.Entry.S21).seconds())
                    .toArray();
            excessS.addData((delaysS[0] - delaysS[1]) / step, delaysS[0]);
        }
        return lines.stream()
                                        .mapToDouble(line -> line.specimen().lengthM())
                                        .distinct()
                                        .count()
                                > 1
                        && Double.isFinite(excessS.getSlope())
                ? start.plus(Calibration.Cause.PERMITTIVITY, excessS.getSlope())
                : start;
    }

    /** Of the passband within a quarter of a measured one. */
    static Optional<Double> centerHz(Response response, Band near) {
        Band around = Band.around(near.centerHz(), 0.5 + near.fractionalWidth());
        Band searched = new Band(
                Math.max(around.fromHz(), response.band().fromHz()),
                Math.min(around.toHz(), response.band().toHz()));
        return searched.widthHz() > 0
                ? Extremes.halfPowerBand(response, searched).map(Band::centerHz)
                : Optional.empty();
    }
}

package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.check.ChainSolver;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.ChainResponse;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.network.Sweep;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.Accuracy;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/**
 * What an analyser would record of a mask on a process that is off. Its launches are circuits, and not of the fit's
 * own form.
 */
public record MadeBoard(FilterDesign design, double permittivityFactor, double etchM, double lossFactor) {
    private static final double PORT_OHM = 50;

    /** From the port inwards: lines with skin effect, each of which may end in a reactance. */
    public record Launch(List<Piece> pieces) {

        /** Its reflection at the centre is that of a shunt capacitance if negative, and else of a series inductance. */
        public record Piece(double delayS, double lossDb, double reflection) {}

        /**
         * With reflections that add up to 20 dB of return loss, up to 0.3 dB of loss, and up to one period of delay.
         */
        public static Launch random(Random random, double centerHz, int mismatches) {
            return new Launch(IntStream.rangeClosed(0, mismatches)
                    .mapToObj(piece -> new Piece(
                            random.nextDouble() / (mismatches + 1) / centerHz,
                            random.nextDouble(0, 0.3) / (mismatches + 1),
                            piece == mismatches ? 0 : (random.nextBoolean() ? 0.1 : -0.1) / Math.sqrt(mismatches)))
                    .toList());
        }

        TwoPort at(double frequencyHz, double centerHz) {
            TwoPort whole = TwoPort.THROUGH;
            for (Piece piece : pieces) {
                double size = 2 * Math.abs(piece.reflection) / Math.sqrt(1 - piece.reflection * piece.reflection);
                Complex reactance = new Complex(0, size * frequencyHz / centerHz);
                Complex reflected = reactance.divide(reactance.add(2)).multiply(Math.signum(piece.reflection));
                whole = whole.followedBy(line(
                                piece.delayS,
                                piece.lossDb * Math.log(10) / 20 * Math.sqrt(frequencyHz / centerHz),
                                frequencyHz))
                        .followedBy(new TwoPort(
                                reflected, reactance.add(2).reciprocal().multiply(2), reflected));
            }
            return whole;
        }

        private static TwoPort line(double delayS, double nepers, double frequencyHz) {
            return TwoPort.THROUGH.times(new Complex(-nepers, -nepers - 2 * Math.PI * frequencyHz * delayS).exp());
        }
    }

    /** The mask is drawn larger by its own bias, and the fab then etches it. */
    public Circuit circuit() {
        Circuit drawn = design.circuit();
        return drawn.on(design.spec()
                        .stackupAsWritten()
                        .withLossTimes(lossFactor)
                        .withPermittivityTimes(permittivityFactor))
                .etchedAroundVias(etchM - design.spec().etchBiasM());
    }

    public Response response(Accuracy accuracy, Band band) {
        return new ChainResponse(
                ChainSolver.afresh(circuit(), SolvedLine.resolution(accuracy), band),
                design.ports().withImpedance(PORT_OHM));
    }

    /** A Touchstone file, with normal noise of this size on each real and imaginary part. */
    public static String recorded(Response bare, int points, Launch left, Launch right, double noise, Random random) {
        double centerHz = bare.band().centerHz();
        StringBuilder file = new StringBuilder("# Hz S RI R 50\n");
        new Sweep(bare.band(), points).frequenciesHz().forEach(hz -> {
            TwoPort s = left.at(hz, centerHz)
                    .followedBy(bare.at(hz))
                    .followedBy(right.at(hz, centerHz).mirrored());
            file.append(String.format(Locale.ROOT, "%.1f", hz));
            for (Complex entry : List.of(s.s11(), s.s21(), s.s21(), s.s22())) {
                file.append(String.format(
                        Locale.ROOT,
                        " %.6f %.6f",
                        entry.getReal() + noise * random.nextGaussian(),
                        entry.getImaginary() + noise * random.nextGaussian()));
            }
            file.append('\n');
        });
        return file.toString();
    }

    public static double centerHz(Response response) {
        return Extremes.halfPowerBand(response, response.band()).orElseThrow().centerHz();
    }
}

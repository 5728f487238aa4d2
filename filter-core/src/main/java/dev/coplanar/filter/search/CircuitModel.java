package dev.coplanar.filter.search;

import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.complex.Complex;

/**
 * Series capacitors between lengths of lossy, dispersive line, behind feeds. It has the real filter's unequal skirts
 * and its second passband, and lacks only the coupling past neighbours. A capacitor of B / Y0 = J / (1 - J^2) takes
 * atan(2 B / Y0) / 2 from the line on each side (Matthaei, Young and Jones 1964, fig. 8.05-1).
 */
final class CircuitModel implements FilterModel {
    private final int order;
    private final DoubleUnaryOperator inverseQ;

    /**
     * At each sample: the line's wavenumber over that at the centre, a feed's length, and the ports' impedance over the
     * line's.
     */
    private final double[] scales;

    private final double[] feedCosines;
    private final double[] feedSines;
    private final double[] portRatios;

    private final boolean portsFollowLine;

    /** The line is a plain one's solve, and the Q is that of a resonator between two gaps of one ln J. */
    CircuitModel(
            int order,
            ChainModel line,
            double centerHz,
            DoubleUnaryOperator inverseQ,
            Ports ports,
            double[] frequenciesHz) {
        this.order = order;
        this.inverseQ = inverseQ;
        List<Chain> lines = Arrays.stream(frequenciesHz).mapToObj(line::at).toList();
        double[] perM =
                lines.stream().mapToDouble(at -> at.wavenumberPerM().getReal()).toArray();
        double centerPerM = line.at(centerHz).wavenumberPerM().getReal();
        scales = Arrays.stream(perM).map(own -> own / centerPerM).toArray();
        feedCosines =
                Arrays.stream(perM).map(own -> Math.cos(own * ports.feedM())).toArray();
        feedSines =
                Arrays.stream(perM).map(own -> Math.sin(own * ports.feedM())).toArray();
        portRatios = lines.stream()
                .mapToDouble(at -> at.impedanceOhm().getReal())
                .map(lineOhm -> ports.impedanceOhm().orElse(lineOhm) / lineOhm)
                .toArray();
        portsFollowLine = ports.impedanceOhm().isEmpty();
    }

    @Override
    public TwoPort[] response(double[] entries, double impedanceFactor) {
        int gaps = Draft.distinctGaps(order);
        double[] reactances = new double[gaps];
        Arrays.setAll(reactances, gap -> 2 * Math.sinh(entries[gap]));
        double[] lengthsRad = new double[Draft.distinctResonators(order)];
        double[] lossesNp = new double[lengthsRad.length];
        for (int left = 0; left < lengthsRad.length; left++) {
            int right = Draft.twin(left + 1, order + 1);
            lengthsRad[left] = Math.PI
                    + (Math.atan(2 / reactances[left]) + Math.atan(2 / reactances[right])) / 2
                    + entries[gaps + left];
            lossesNp[left] =
                    Math.PI / 4 * (inverseQ.applyAsDouble(entries[left]) + inverseQ.applyAsDouble(entries[right]));
        }
        TwoPort[] response = new TwoPort[scales.length];
        for (int sample = 0; sample < response.length; sample++) {
            response[sample] = at(
                    sample,
                    reactances,
                    lengthsRad,
                    lossesNp,
                    portRatios[sample] / (portsFollowLine ? 1 : impedanceFactor));
        }
        return response;
    }

    /** From the load back to the source, with the line's impedance as 1. */
    private TwoPort at(int sample, double[] reactances, double[] lengthsRad, double[] lossesNp, double portRatio) {
        double[] cosines = new double[lengthsRad.length];
        double[] sines = new double[lengthsRad.length];
        for (int resonator = 0; resonator < lengthsRad.length; resonator++) {
            cosines[resonator] = Math.cos(lengthsRad[resonator] * scales[sample]);
            sines[resonator] = Math.sin(lengthsRad[resonator] * scales[sample]);
        }
        Terminals at = new Terminals(portRatio);
        at.crossLine(feedCosines[sample], feedSines[sample], 0);
        for (int gap = 0; gap <= order; gap++) {
            at.crossReactance(reactances[Draft.twin(gap, order + 1)] / scales[sample]);
            if (gap < order) {
                int resonator = Draft.twin(gap, order);
                at.crossLine(cosines[resonator], sines[resonator], lossesNp[resonator]);
            }
        }
        at.crossLine(feedCosines[sample], feedSines[sample], 0);
        return at.scattering(portRatio);
    }

    /** The voltage and the current that drive one ampere through the load. Not {@link Complex}, for speed. */
    private static final class Terminals {
        private double voltsRe;
        private double voltsIm;
        private double ampsRe = 1;
        private double ampsIm;

        Terminals(double load) {
            voltsRe = load;
        }

        void crossReactance(double reactance) {
            voltsRe -= reactance * ampsIm;
            voltsIm += reactance * ampsRe;
        }

        /** By cosh and sinh of (loss + j length), to second order in the loss. */
        void crossLine(double cosine, double sine, double lossNp) {
            double even = 1 + lossNp * lossNp / 2;
            double coshRe = even * cosine;
            double coshIm = lossNp * sine;
            double sinhRe = lossNp * cosine;
            double sinhIm = even * sine;
            double nextVoltsRe = coshRe * voltsRe - coshIm * voltsIm + sinhRe * ampsRe - sinhIm * ampsIm;
            double nextVoltsIm = coshRe * voltsIm + coshIm * voltsRe + sinhRe * ampsIm + sinhIm * ampsRe;
            double nextAmpsRe = sinhRe * voltsRe - sinhIm * voltsIm + coshRe * ampsRe - coshIm * ampsIm;
            ampsIm = sinhRe * voltsIm + sinhIm * voltsRe + coshRe * ampsIm + coshIm * ampsRe;
            ampsRe = nextAmpsRe;
            voltsRe = nextVoltsRe;
            voltsIm = nextVoltsIm;
        }

        /** S11 = (V - R I) / (V + R I) and S21 = 2 R / (V + R I). */
        TwoPort scattering(double port) {
            double sumRe = voltsRe + port * ampsRe;
            double sumIm = voltsIm + port * ampsIm;
            double differenceRe = voltsRe - port * ampsRe;
            double differenceIm = voltsIm - port * ampsIm;
            double norm = sumRe * sumRe + sumIm * sumIm;
            Complex reflection = new Complex(
                    (differenceRe * sumRe + differenceIm * sumIm) / norm,
                    (differenceIm * sumRe - differenceRe * sumIm) / norm);
            return new TwoPort(reflection, new Complex(2 * port * sumRe / norm, -2 * port * sumIm / norm), reflection);
        }
    }
}

package dev.coplanar.filter.search.circuit;

import dev.coplanar.filter.design.coupling.Row;
import dev.coplanar.filter.design.coupling.Steps;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.synthesis.Arrangement;
import dev.coplanar.filter.synthesis.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;

/**
 * {@link LumpedCoupling}s between lengths of lossy, dispersive line, behind feeds. It has the real filter's unequal
 * skirts and its next passband, and lacks only the coupling past neighbours.
 */
public final class CircuitModel implements FilterModel {
    private final Row row;
    private final Arrangement arrangement;
    private final Losses losses;

    /** One over the Q of a resonator, counted from 0, whose ends have these ln J. */
    public interface Losses {
        double inverseQ(int resonator, double leftLogStrength, double rightLogStrength);
    }

    /**
     * At each sample: the line's wavenumber over that at the centre, a feed's length, and the ports' impedance over the
     * line's.
     */
    private final double[] scales;

    private final double[] feedCosines;
    private final double[] feedSines;
    private final double[] portRatios;

    private final boolean portsFollowLine;

    /** The line is a plain one's solve. */
    public CircuitModel(Row row, ChainModel line, double centerHz, Losses losses, Ports ports, double[] frequenciesHz) {
        this.row = row;
        this.arrangement = row.arrangement();
        this.losses = losses;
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
        int gaps = arrangement.distinctCouplings();
        Optional<Steps> steps = row.steps();
        double wideRad = steps.isEmpty() ? 0 : steps.get().wideRad(row.gapRad(gap -> Math.exp(entries[gap]), gaps));
        double slope = steps.isEmpty()
                ? arrangement.topology().slopeParameter()
                : steps.get().slopeParameter(wideRad);
        LumpedCoupling[] couplings = new LumpedCoupling[gaps];
        Arrays.setAll(couplings, gap -> coupling(gap, entries[gap], wideRad));
        double[] lengthsRad = new double[arrangement.distinctResonators()];
        double[] lossesNp = new double[lengthsRad.length];
        for (int left = 0; left < lengthsRad.length; left++) {
            int right = arrangement.distinctCoupling(left + 1);
            lengthsRad[left] = (arrangement.topology() == Topology.HALF_WAVE ? Math.PI : Math.PI / 2)
                    - couplings[left].lagRad()
                    - couplings[right].lagRad()
                    + entries[gaps + left];
            lossesNp[left] = slope * losses.inverseQ(left, entries[left], entries[right]);
        }
        TwoPort[] response = new TwoPort[scales.length];
        for (int sample = 0; sample < response.length; sample++) {
            response[sample] = at(
                    sample,
                    couplings,
                    lengthsRad,
                    lossesNp,
                    portRatios[sample] / (portsFollowLine ? 1 : impedanceFactor));
        }
        return response;
    }

    private LumpedCoupling coupling(int gap, double logStrength, double wideRad) {
        if (!arrangement.isStrap(gap) || row.steps().isEmpty()) {
            return LumpedCoupling.plain(arrangement.isStrap(gap), logStrength);
        }
        Steps steps = row.steps().get();
        double strength = Math.exp(logStrength);
        double neckRad = steps.neckRad(wideRad, strength, arrangement.isOuter(gap));
        return arrangement.isOuter(gap)
                ? LumpedCoupling.besideNeck(strength, neckRad, steps.narrow())
                : LumpedCoupling.betweenNecks(strength, neckRad, steps.narrow());
    }

    /** From the load back to the source, with the line's impedance as 1. */
    private TwoPort at(
            int sample, LumpedCoupling[] couplings, double[] lengthsRad, double[] lossesNp, double portRatio) {
        double[] cosines = new double[lengthsRad.length];
        double[] sines = new double[lengthsRad.length];
        for (int resonator = 0; resonator < lengthsRad.length; resonator++) {
            cosines[resonator] = Math.cos(lengthsRad[resonator] * scales[sample]);
            sines[resonator] = Math.sin(lengthsRad[resonator] * scales[sample]);
        }
        Terminals at = new Terminals(portRatio);
        at.crossLine(feedCosines[sample], feedSines[sample], 0);
        int order = arrangement.order();
        for (int gap = 0; gap <= order; gap++) {
            at.cross(couplings[arrangement.distinctCoupling(gap)], scales[sample], gap > 0, gap < order);
            if (gap < order) {
                int resonator = arrangement.distinctResonator(gap);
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

        /** Its narrow sections lie only towards resonators. */
        void cross(LumpedCoupling coupling, double scale, boolean fromResonator, boolean toResonator) {
            double immittance = coupling.immittance() / scale;
            if (coupling.isStrap()) {
                crossNeck(fromResonator ? coupling.neckRad() * scale : 0, coupling.impedanceRatio());
                ampsRe -= immittance * voltsIm;
                ampsIm += immittance * voltsRe;
                crossNeck(toResonator ? coupling.neckRad() * scale : 0, coupling.impedanceRatio());
            } else {
                voltsRe -= immittance * ampsIm;
                voltsIm += immittance * ampsRe;
            }
        }

        private void crossNeck(double lengthRad, double impedance) {
            if (lengthRad > 0) {
                ampsRe *= impedance;
                ampsIm *= impedance;
                crossLine(Math.cos(lengthRad), Math.sin(lengthRad), 0);
                ampsRe /= impedance;
                ampsIm /= impedance;
            }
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

package dev.coplanar.filter.network;

import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Waves;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;

/** Two-port blocks in a row, joined by uniform line and also coupled past it, at one frequency. */
public final class Chain {
    private final ComplexMatrix scattering;
    private final double[] portsM;
    private final Complex wavenumberPerM;
    private final Complex impedanceOhm;

    /**
     * @param scattering between all ports: each block's left one, then its right one
     * @param portsM where each port's reference plane lies
     */
    public Chain(ComplexMatrix scattering, double[] portsM, Complex wavenumberPerM, Complex impedanceOhm) {
        this.scattering = scattering;
        this.portsM = portsM.clone();
        this.wavenumberPerM = wavenumberPerM;
        this.impedanceOhm = impedanceOhm;
    }

    /**
     * The chain as a two-port.
     *
     * @param determinant a smooth function of frequency whose zeros are the chain's resonances
     */
    public record Solution(TwoPort twoPort, Complex determinant) {}

    public int ports() {
        return portsM.length;
    }

    public double portM(int port) {
        return portsM[port];
    }

    public Complex scattering(int toPort, int fromPort) {
        return scattering.get(toPort, fromPort);
    }

    public Complex wavenumberPerM() {
        return wavenumberPerM;
    }

    public Complex impedanceOhm() {
        return impedanceOhm;
    }

    public TwoPort block(int block) {
        int left = 2 * block;
        return new TwoPort(
                scattering.get(left, left), scattering.get(left + 1, left), scattering.get(left + 1, left + 1));
    }

    /** With other blocks, and the same coupling between them. */
    public Chain withBlocks(List<TwoPort> blocks) {
        ComplexMatrix changed = scattering.copy();
        for (int block = 0; block < blocks.size(); block++) {
            changed.set(2 * block, 2 * block, blocks.get(block).s11());
            changed.setSymmetric(2 * block + 1, 2 * block, blocks.get(block).s21());
            changed.set(2 * block + 1, 2 * block + 1, blocks.get(block).s22());
        }
        return new Chain(changed, portsM, wavenumberPerM, impedanceOhm);
    }

    /** With the same blocks, and a share of the coupling past them. */
    public Chain withCoupling(double share) {
        return new Chain(scattering.times(new Complex(share)), portsM, wavenumberPerM, impedanceOhm)
                .withBlocks(
                        IntStream.range(0, ports() / 2).mapToObj(this::block).toList());
    }

    /** With other lengths of line between the blocks, and the same coupling past them. */
    public Chain withLinks(List<Double> linksM) {
        double[] moved = portsM.clone();
        for (int link = 0; link < linksM.size(); link++) {
            moved[2 * link + 2] = moved[2 * link + 1] + linksM.get(link);
            moved[2 * link + 3] = moved[2 * link + 2] + portsM[2 * link + 3] - portsM[2 * link + 2];
        }
        return new Chain(scattering, moved, wavenumberPerM, impedanceOhm);
    }

    /** With the same blocks, joined by a line of another speed or loss. */
    public Chain withWavenumber(Complex otherPerM) {
        return new Chain(scattering, portsM, otherPerM, impedanceOhm);
    }

    /** With a stretch of one link made a block of its own, at this place among the blocks. */
    public Chain withPlainBlock(int block, double fromM, double toM) {
        int first = 2 * block;
        ComplexMatrix grown = new ComplexMatrix(ports() + 2, ports() + 2);
        double[] grownM = new double[ports() + 2];
        for (int row = 0; row < ports(); row++) {
            int place = row < first ? row : row + 2;
            grownM[place] = portsM[row];
            grown.setBlock(place, 0, scattering.block(row, row + 1, 0, first));
            grown.setBlock(place, first + 2, scattering.block(row, row + 1, first, ports()));
        }
        grownM[first] = fromM;
        grownM[first + 1] = toM;
        grown.setSymmetric(first, first + 1, Waves.travelled(wavenumberPerM, toM - fromM));
        return new Chain(grown, grownM, wavenumberPerM, impedanceOhm);
    }

    /** With the change from one chain to another added. All three have the same ports. */
    public Chain changedAs(Chain from, Chain to) {
        return less(from.scattering.copy().add(Complex.ONE.negate(), to.scattering));
    }

    /**
     * At a lower frequency, if the blocks are lumped at this one. Over the line's own, the admittance of a capacitance
     * and the impedance of an inductance then go as its wavenumber, whatever the dispersion of the layers.
     *
     * @param atZero what each block scatters at no frequency, S0, whose square is 1
     */
    public Chain lumpedOn(Complex lowerWavenumberPerM, Complex lowerImpedanceOhm, List<TwoPort> atZero) {
        Complex ratio = lowerWavenumberPerM.divide(wavenumberPerM);
        ComplexMatrix still = withCoupling(0).withBlocks(atZero).scattering;
        // With y = (1 - S0 S) / (1 + S0 S), this is S0 (1 - ratio y) / (1 + ratio y).
        ComplexMatrix above = scattering.times(Complex.ONE.add(ratio)).add(Complex.ONE.subtract(ratio), still);
        ComplexMatrix below = scattering.times(Complex.ONE.subtract(ratio)).add(Complex.ONE.add(ratio), still);
        return new Chain(
                still.times(below.solveInPlace(above).unknowns()), portsM, lowerWavenumberPerM, lowerImpedanceOhm);
    }

    /** With a matrix taken from the scattering between all ports. */
    public Chain less(ComplexMatrix scattered) {
        return new Chain(scattering.copy().add(Complex.ONE.negate(), scattered), portsM, wavenumberPerM, impedanceOhm);
    }

    /** The same two-port, with the block after this one joined into it. Its own reference planes stay. */
    public Chain absorbingNext(int block) {
        return joiningNext(block, portsM[2 * block + 1]);
    }

    /** The same two-port, with this block and the next as one that reaches over both. */
    public Chain joiningNext(int block) {
        return joiningNext(block, portsM[2 * block + 3]);
    }

    private Chain joiningNext(int block, double rightPlaneM) {
        int inner = 2 * block + 1;
        ComplexMatrix loop =
                scattering.block(inner, inner + 2, inner, inner + 2).times(Complex.ONE.negate());
        loop.setSymmetric(0, 1, loop.get(0, 1).add(Waves.travelled(wavenumberPerM, portsM[inner] - portsM[inner + 1])));
        ComplexMatrix joined = scattering
                .block(0, ports(), inner, inner + 2)
                .times(loop.solveInPlace(scattering.block(inner, inner + 2, 0, ports()))
                        .unknowns())
                .add(Complex.ONE, scattering);
        ComplexMatrix kept = new ComplexMatrix(ports() - 2, ports());
        double[] keptM = new double[ports() - 2];
        for (int port = 0; port < keptM.length; port++) {
            int from = port < inner ? port : port + 2;
            keptM[port] = port == inner ? rightPlaneM : portsM[from];
            kept.set(port, from, Waves.travelled(wavenumberPerM, keptM[port] - portsM[from]));
        }
        return new Chain(kept.times(joined).times(kept.transposed()), keptM, wavenumberPerM, impedanceOhm);
    }

    /** By how much one link, with the blocks at its two ends, is longer than its nearest resonant length. */
    public double detuningRad(int link) {
        int left = 2 * link + 1;
        Complex crossing = Waves.travelled(wavenumberPerM, portsM[left + 1] - portsM[left]);
        Complex reflected = scattering
                .get(left, left)
                .multiply(scattering.get(left + 1, left + 1))
                .sqrt()
                .multiply(crossing);
        return -(reflected.getReal() > 0 ? reflected : reflected.negate())
                .add(scattering.get(left, left + 1).multiply(crossing))
                .getArgument();
    }

    public Solution solve(Ports ports) {
        ComplexMatrix.Solution waves = incomingWaves();
        Solution seen = ports.terminate(outerPorts(waves.unknowns()), impedanceOhm, wavenumberPerM);
        return new Solution(seen.twoPort, waves.determinant().multiply(seen.determinant));
    }

    /**
     * The power lost over the power passed, for a drive from the left. The waves are those of the plain cascade, so the
     * coupling past the blocks adds its radiation but detunes nothing.
     */
    public double lostOverPassed() {
        Chain cascade = withCoupling(0);
        ComplexMatrix incoming = cascade.incomingWaves().unknowns();
        ComplexMatrix alone = cascade.scattering.times(incoming);
        ComplexMatrix together = scattering.times(incoming);
        double passed = Math.pow(alone.get(ports() - 1, 0).abs(), 2);
        double lost = 1 - Math.pow(alone.get(0, 0).abs(), 2) - passed;
        for (int port = 0; port < ports(); port++) {
            lost += Math.pow(alone.get(port, 0).abs(), 2)
                    - Math.pow(together.get(port, 0).abs(), 2);
        }
        return lost / passed;
    }

    public Sensitivity sensitivity(Ports ports) {
        return new Sensitivity(ports);
    }

    /**
     * The response and its derivatives from one solve: by reciprocity, each is a product of the waves at the change.
     */
    public final class Sensitivity {
        private static final double STEP = 1e-7;

        private final Ports ports;
        private final ComplexMatrix incoming = incomingWaves().unknowns();
        private final TwoPort own = outerPorts(incoming);
        private final TwoPort twoPort;

        private Sensitivity(Ports ports) {
            this.ports = ports;
            this.twoPort = atPorts(own);
        }

        private TwoPort atPorts(TwoPort atPlanes) {
            return ports.terminate(atPlanes, impedanceOhm, wavenumberPerM).twoPort;
        }

        public TwoPort twoPort() {
            return twoPort;
        }

        /** The derivative of the response, given that of one block. */
        public TwoPort toBlock(int block, TwoPort slope) {
            return through(2 * block, slope);
        }

        /** The derivative of the response, given that of one link's length. */
        public TwoPort toLink(int link, double lengthSlopeM) {
            Complex crossing = Waves.travelled(wavenumberPerM, portsM[2 * link + 2] - portsM[2 * link + 1]);
            // The waves into the link are those into its neighbours, less one crossing each.
            Complex slope =
                    wavenumberPerM.multiply(Complex.I).multiply(-lengthSlopeM).divide(crossing);
            return through(2 * link + 1, new TwoPort(Complex.ZERO, slope, Complex.ZERO));
        }

        private TwoPort through(int firstPort, TwoPort slope) {
            TwoPort ownSlope = new TwoPort(
                    product(firstPort, slope, 0, 0), product(firstPort, slope, 0, 1), product(firstPort, slope, 1, 1));
            return TwoPort.NOTHING.plus(atPorts(own.plus(ownSlope, STEP)).plus(twoPort, -1), 1 / STEP);
        }

        private Complex product(int port, TwoPort slope, int drive, int otherDrive) {
            Complex left = incoming.get(port, drive);
            Complex right = incoming.get(port + 1, drive);
            return incoming.get(port, otherDrive)
                    .multiply(slope.s11().multiply(left).add(slope.s21().multiply(right)))
                    .add(incoming.get(port + 1, otherDrive)
                            .multiply(slope.s21().multiply(left).add(slope.s22().multiply(right))));
        }
    }

    private TwoPort outerPorts(ComplexMatrix incoming) {
        int last = ports() - 1;
        ComplexMatrix first = scattering.block(0, 1, 0, ports()).times(incoming);
        ComplexMatrix second = scattering.block(last, last + 1, 0, ports()).times(incoming);
        return new TwoPort(first.get(0, 0), second.get(0, 0), second.get(0, 1));
    }

    /** The line's voltage as a function of x, outside the blocks, for a wave of one volt from the left. */
    public DoubleFunction<Complex> voltage() {
        ComplexMatrix incoming = incomingWaves().unknowns();
        ComplexMatrix outgoing = scattering.times(incoming);
        return xM -> {
            int port = 0;
            while (port < ports() - 1 && xM > (portsM[port] + portsM[port + 1]) / 2) {
                port++;
            }
            double awayM = port % 2 == 0 ? portsM[port] - xM : xM - portsM[port];
            return outgoing.get(port, 0)
                    .multiply(Waves.travelled(wavenumberPerM, awayM))
                    .add(incoming.get(port, 0).multiply(Waves.travelled(wavenumberPerM, -awayM)));
        };
    }

    /** The wave into each port: one column for a drive from the left, one for a drive from the right. */
    private ComplexMatrix.Solution incomingWaves() {
        int ports = ports();
        ComplexMatrix loops = new ComplexMatrix(ports, ports);
        for (int port = 1; port < ports - 1; port += 2) {
            Complex link = Waves.travelled(wavenumberPerM, portsM[port + 1] - portsM[port])
                    .negate();
            loops.addRow(port, link, scattering, port + 1);
            loops.addRow(port + 1, link, scattering, port);
        }
        for (int port = 0; port < ports; port++) {
            loops.set(port, port, loops.real(port, port) + 1, loops.imaginary(port, port));
        }
        ComplexMatrix drives = new ComplexMatrix(ports, 2);
        drives.set(0, 0, Complex.ONE);
        drives.set(ports - 1, 1, Complex.ONE);
        return loops.solveInPlace(drives);
    }
}

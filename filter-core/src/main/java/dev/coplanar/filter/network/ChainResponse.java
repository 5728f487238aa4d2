package dev.coplanar.filter.network;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.complex.Complex;

/**
 * The two-port that a chain presents to its ports.
 *
 * @param leakShare of the line's attenuation, if it leaks at every frequency; otherwise 0
 */
public record ChainResponse(ChainModel model, Ports ports, double leakShare) implements Response {
    /**
     * A leaky wave exchanges power with what a gap radiates, which waves at ports cannot account for. On boards and
     * wafers the balance was off by up to 3.3 nepers for each unit of the line's attenuation over its wavenumber.
     */
    private static final double PORT_ERROR_DB = 4 * 20 / Math.log(10);

    /** No step turns the phase of a wave that crosses the chain and returns by more than this. */
    private static final double LARGEST_TURN_RAD = 0.5;

    /** No step changes the determinant by more than this share of itself. */
    private static final double LARGEST_CHANGE = 0.25;

    private static final int LEAST_STEPS = 16;
    private static final double FINEST_STEP = 1e-10;

    public ChainResponse(ChainModel model, Ports ports) {
        this(model, ports, 0);
    }

    /** Another solve of the same structure, between the same ports. */
    public ChainResponse of(ChainModel other) {
        return new ChainResponse(other, ports, leakShare);
    }

    @Override
    public Band band() {
        return model.band();
    }

    @Override
    public TwoPort at(double frequencyHz) {
        return solvedAt(frequencyHz).passive();
    }

    /** With any gain that the solve left in it, which must be checked before {@link #at} is trusted. */
    public TwoPort solvedAt(double frequencyHz) {
        return solution(frequencyHz).twoPort();
    }

    Chain.Solution solution(double frequencyHz) {
        return model.at(frequencyHz).solve(ports);
    }

    @Override
    public double portErrorDb(double frequencyHz) {
        return leakShare * leakyPortErrorDb(model.at(frequencyHz).wavenumberPerM());
    }

    public static double leakyPortErrorDb(Complex wavenumberPerM) {
        return -PORT_ERROR_DB * wavenumberPerM.getImaginary() / wavenumberPerM.getReal();
    }

    @Override
    public boolean convergedOver(Band part) {
        return model.inaccurateBands().stream().noneMatch(part::overlaps);
    }

    @Override
    public TwoPort cascadeAt(double frequencyHz) {
        return model.at(frequencyHz).withCoupling(0).solve(ports).twoPort();
    }

    /**
     * Every pole of the response is a zero of the chain's determinant. Unlike a narrow peak, a zero shows from afar,
     * so halving each step in which the determinant changes much closes in on all of them.
     */
    @Override
    public double[] resolvingFrequenciesHz(Band part) {
        return resolvingFrequenciesHz(part, hz -> solution(hz).determinant());
    }

    double[] resolvingFrequenciesHz(Band part, DoubleFunction<Complex> determinant) {
        DoubleFunction<Sample> sample = hz -> new Sample(hz, determinant.apply(hz));
        Chain top = model.at(part.toHz());
        double lengthM = top.portM(top.ports() - 1) + 2 * ports.feedM();
        double turnRad = 2 * top.wavenumberPerM().getReal() * lengthM * part.widthHz() / part.toHz();
        int steps = Math.max(LEAST_STEPS, (int) Math.ceil(turnRad / LARGEST_TURN_RAD));
        DoubleStream.Builder frequenciesHz = DoubleStream.builder().add(part.fromHz());
        Sample from = sample.apply(part.fromHz());
        for (int step = 1; step <= steps; step++) {
            Sample to = sample.apply(part.atFraction((double) step / steps));
            subdivide(from, to, sample, frequenciesHz);
            from = to;
        }
        return frequenciesHz.build().toArray();
    }

    private record Sample(double frequencyHz, Complex determinant) {
        boolean isFarFrom(Sample other) {
            return determinant.subtract(other.determinant).abs()
                    > LARGEST_CHANGE * Math.min(determinant.abs(), other.determinant.abs());
        }
    }

    private static void subdivide(
            Sample from, Sample to, DoubleFunction<Sample> sample, DoubleStream.Builder frequenciesHz) {
        // The middle is always tried: a pair of zeros can leave the two ends alike.
        Sample middle = sample.apply((from.frequencyHz + to.frequencyHz) / 2);
        boolean divisible = to.frequencyHz - from.frequencyHz > FINEST_STEP * to.frequencyHz;
        if (divisible && (from.isFarFrom(middle) || middle.isFarFrom(to))) {
            subdivide(from, middle, sample, frequenciesHz);
            subdivide(middle, to, sample, frequenciesHz);
        } else {
            frequenciesHz.add(middle.frequencyHz).add(to.frequencyHz);
        }
    }
}

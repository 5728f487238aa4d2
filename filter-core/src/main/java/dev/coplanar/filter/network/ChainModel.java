package dev.coplanar.filter.network;

import dev.coplanar.filter.support.numerics.ChebyshevSeries;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import dev.coplanar.filter.support.numerics.Vacuum;
import dev.coplanar.filter.support.numerics.Vectors;
import dev.coplanar.filter.support.numerics.Waves;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.complex.Complex;

/**
 * A chain over a band. Its blocks, their coupling and the line are smooth in frequency, so they are interpolated; the
 * resonances then come from solving the chain, which makes the response a ratio of smooth functions however high its Q.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read in the innermost loops.
public record ChainModel(List<ChainModel.Piece> pieces, double[] portsM) {
    public static final int MOST_HALVINGS = 3;

    private static final int MOST_EVALUATIONS = 100;
    private static final double LARGEST_ERROR = 1e-3;

    /** What outlasts a halving is a kink, such as a substrate wave's onset, which more points hardly help. */
    private static final double LOOSENING = 3;

    /** The impedance is interpolated in this unit, in which its error weighs about as an S-parameter's does. */
    private static final double IMPEDANCE_UNIT_OHM = 200;

    public record Piece(Band band, ChebyshevSeries series) {}

    public ChainModel {
        pieces = List.copyOf(pieces);
    }

    /** Samples more densely, and halves the band, where the chain changes fast. See {@link #inaccurateBands}. */
    public static ChainModel fit(Band band, DoubleFunction<Chain> solver, double tolerance) {
        return fit(band, solver, tolerance, MOST_HALVINGS);
    }

    /** With a bound on how often a band is halved. */
    public static ChainModel fit(Band band, DoubleFunction<Chain> solver, double tolerance, int halvingsLeft) {
        Map<Double, Chain> solved = new ConcurrentHashMap<>();
        ChebyshevSeries series = ChebyshevSeries.fit(
                band.fromHz(),
                band.toHz(),
                hz -> {
                    Chain chain = solver.apply(hz);
                    solved.put(hz, chain);
                    return flattened(chain, hz);
                },
                tolerance);
        if (series.error() <= tolerance || halvingsLeft == 0) {
            Chain any = solved.values().iterator().next();
            return new ChainModel(
                    List.of(new Piece(band, series)),
                    IntStream.range(0, any.ports()).mapToDouble(any::portM).toArray());
        }
        double middleHz = band.atFraction(0.5);
        return joined(List.of(
                fit(new Band(band.fromHz(), middleHz), solver, LOOSENING * tolerance, halvingsLeft - 1),
                fit(new Band(middleHz, band.toHz()), solver, LOOSENING * tolerance, halvingsLeft - 1)));
    }

    /** Models of one chain over adjoining bands, in rising order. */
    public static ChainModel joined(List<ChainModel> models) {
        return new ChainModel(
                models.stream().flatMap(model -> model.pieces.stream()).toList(), models.get(0).portsM);
    }

    /** Another model of as many ports over the same band, on this one's points, so that the two can be summed. */
    public ChainModel alike(ChainModel other) {
        return alike(other::at, other.portsM);
    }

    /** With a smooth change to the chain at each frequency, which leaves its ports. */
    public ChainModel changed(UnaryOperator<Chain> change) {
        return alike(hz -> change.apply(at(hz)), portsM);
    }

    private ChainModel alike(DoubleFunction<Chain> other, double[] otherPortsM) {
        return new ChainModel(
                pieces.stream()
                        .map(piece -> new Piece(piece.band, piece.series.alike(hz -> flattened(other.apply(hz), hz))))
                        .toList(),
                otherPortsM);
    }

    /** The chain whose blocks, coupling, line and ports are weighted sums of those of models that are {@link #alike}. */
    public static ChainModel sum(List<ChainModel> terms, double[] weights) {
        ChainModel first = terms.get(0);
        List<Piece> pieces = IntStream.range(0, first.pieces.size())
                .mapToObj(piece -> new Piece(
                        first.pieces.get(piece).band,
                        ChebyshevSeries.sum(
                                terms.stream()
                                        .map(term -> term.pieces.get(piece).series)
                                        .toList(),
                                weights)))
                .toList();
        double[] portsM = new double[first.ports()];
        for (int term = 0; term < weights.length; term++) {
            Vectors.add(portsM, weights[term], terms.get(term).portsM);
        }
        return new ChainModel(pieces, portsM);
    }

    public int ports() {
        return portsM.length;
    }

    public Band band() {
        return pieces.get(0).band.span(pieces.get(pieces.size() - 1).band);
    }

    /** Where the estimated error of an S-parameter is too large to rely on, or is not a number. */
    public List<Band> inaccurateBands() {
        return pieces.stream()
                .filter(piece -> !(piece.series.error() <= LARGEST_ERROR))
                .map(Piece::band)
                .toList();
    }

    public Chain at(double frequencyHz) {
        Band band = band();
        if (!(frequencyHz >= band.fromHz() * (1 - 1e-9) && frequencyHz <= band.toHz() * (1 + 1e-9))) {
            throw new IllegalArgumentException(frequencyHz + " Hz lies outside " + band);
        }
        int piece = 0;
        while (piece < pieces.size() - 1 && frequencyHz > pieces.get(piece).band.toHz()) {
            piece++;
        }
        double[] values = pieces.get(piece).series.at(frequencyHz);
        ComplexMatrix scattering = new ComplexMatrix(portsM.length, portsM.length);
        double[] cosines = new double[portsM.length];
        double[] sines = new double[portsM.length];
        int place = 4;
        for (int row = 0; row < portsM.length; row++) {
            double phaseRad = Vacuum.wavenumberPerM(frequencyHz) * portsM[row];
            cosines[row] = Math.cos(phaseRad);
            sines[row] = Math.sin(phaseRad);
            for (int column = 0; column <= row; column++, place += 2) {
                // The flight, as exp(-j k x) exp(+j k x'): a yield does this for every sample and frequency.
                double re = cosines[row] * cosines[column] + sines[row] * sines[column];
                double im = cosines[row] * sines[column] - sines[row] * cosines[column];
                scattering.setSymmetric(
                        row,
                        column,
                        values[place] * re - values[place + 1] * im,
                        values[place] * im + values[place + 1] * re);
            }
        }
        return new Chain(
                scattering,
                portsM,
                new Complex(values[0], values[1]).multiply(Vacuum.wavenumberPerM(frequencyHz)),
                new Complex(values[2], values[3]).multiply(IMPEDANCE_UNIT_OHM));
    }

    /** Where the link after a block is half a wave long with its two ends, if that is in the band. */
    public OptionalDouble resonanceHz(int link) {
        UnivariateFunction detuningRad = hz -> at(hz).detuningRad(link);
        Band band = band();
        return detuningRad.value(band.fromHz()) < 0 && detuningRad.value(band.toHz()) > 0
                ? OptionalDouble.of(
                        new BrentSolver(1e-9, 0).solve(MOST_EVALUATIONS, detuningRad, band.fromHz(), band.toHz()))
                : OptionalDouble.empty();
    }

    private static double[] flattened(Chain chain, double frequencyHz) {
        List<Complex> values = new ArrayList<>();
        values.add(chain.wavenumberPerM().divide(Vacuum.wavenumberPerM(frequencyHz)));
        values.add(chain.impedanceOhm().divide(IMPEDANCE_UNIT_OHM));
        for (int row = 0; row < chain.ports(); row++) {
            for (int column = 0; column <= row; column++) {
                values.add(chain.scattering(row, column)
                        .divide(flight(frequencyHz, chain.portM(row) - chain.portM(column))));
            }
        }
        return values.stream()
                .flatMapToDouble(value -> DoubleStream.of(value.getReal(), value.getImaginary()))
                .toArray();
    }

    /** The delay through the air between two ports: most of what makes their coupling turn with frequency. */
    private static Complex flight(double frequencyHz, double distanceM) {
        return Waves.travelled(new Complex(Vacuum.wavenumberPerM(frequencyHz)), distanceM);
    }
}

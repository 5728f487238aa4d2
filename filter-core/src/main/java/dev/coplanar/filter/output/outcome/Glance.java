package dev.coplanar.filter.output.outcome;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The figures by which one design is compared with others.
 *
 * @param passband empty if the spec has none
 * @param rejectionsDb the least in each stopband
 * @param outlineM along the line and across it
 * @param yieldShare empty if none was counted, or it cannot be trusted
 */
public record Glance(
        int resonators,
        Optional<Passing> passband,
        List<Double> rejectionsDb,
        double lengthM,
        List<Double> outlineM,
        OptionalDouble yieldShare,
        Transmission transmission) {
    public Glance {
        rejectionsDb = List.copyOf(rejectionsDb);
        outlineM = List.copyOf(outlineM);
    }

    /** The worst figures in the passband. */
    public record Passing(Band band, double lossDb, double returnLossDb) {}

    /**
     * S21 over a band. It is one text, because an unchanged build reads every spec's and draws none.
     *
     * @param samples each one's place in the band in millionths, and its loss in hundredths of a decibel
     */
    public record Transmission(Band band, String samples) {
        private static final double PLACES = 1e6;
        private static final double PER_DB = 100;

        /** At rising frequencies from one edge of the response's band to the other. */
        public static Transmission of(Response response, DoubleStream frequenciesHz) {
            Band band = response.band();
            return new Transmission(
                    band,
                    frequenciesHz
                            .mapToObj(hz -> Math.round(PLACES * (hz - band.fromHz()) / band.widthHz()) + " "
                                    + Math.round(PER_DB * response.at(hz).insertionLossDb()))
                            .collect(Collectors.joining(" ")));
        }

        /** Each sample, from its frequency in hertz and its level in decibels. */
        public <T> List<T> map(BiFunction<Double, Double, T> sample) {
            String[] numbers = samples.split(" ", -1);
            return IntStream.range(0, numbers.length / 2)
                    .mapToObj(at -> sample.apply(
                            band.atFraction(Long.parseLong(numbers[2 * at]) / PLACES),
                            -Long.parseLong(numbers[2 * at + 1]) / PER_DB))
                    .toList();
        }
    }
}

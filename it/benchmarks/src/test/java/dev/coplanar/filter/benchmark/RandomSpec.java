package dev.coplanar.filter.benchmark;

import dev.coplanar.filter.model.Metal;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.support.numerics.Vacuum;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Prototype;
import dev.coplanar.filter.synthesis.Topology;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A seeded random filter, as the text of its spec. */
record RandomSpec(IdealFilter ideal, double permittivity, String yaml) {
    /** The rule for "feasible". It reads the synthesis and the process, and no result of the solver. */
    private static final double WEAKEST_INVERTER = 0.02;

    private static final double STRONGEST_INVERTER = 0.6;
    private static final double COARSEST_PROCESS_WAVELENGTHS = 1.0 / 300;

    private static final double GOLD_S_PER_M = 4.1e7;

    /** The first feasible ones of a seed. */
    static List<RandomSpec> feasible(long seed, int count) {
        return feasible(seed, count, Topology.HALF_WAVE);
    }

    /** The same, for one kind of resonator. */
    static List<RandomSpec> feasible(long seed, int count, Topology topology) {
        Random random = new Random(seed);
        return Stream.generate(() -> draw(random, topology))
                .flatMap(Optional::stream)
                .limit(count)
                .toList();
    }

    private static Optional<RandomSpec> draw(Random random, Topology topology) {
        int order = random.nextInt(2, 10);
        double width = random.nextDouble(0.03, 0.18);
        double permittivity = random.nextDouble(2.2, 12.9);
        double centerHz = logarithmic(random, 1e9, 100e9);
        double returnLossDb = random.nextDouble(14, 22);
        double freeWavelengthM = Vacuum.LIGHT_M_PER_S / centerHz;
        double wavelengthM = freeWavelengthM / Math.sqrt((1 + permittivity) / 2);
        double processM = wavelengthM * logarithmic(random, 1.0 / 1500, 1.0 / 200);
        // As a share of the thickness at which the first TE surface wave sets in.
        double thicknessM = random.nextDouble(0.1, 0.6) * freeWavelengthM / (4 * Math.sqrt(permittivity - 1));
        double metalM = random.nextDouble(3, 10) * new Metal(GOLD_S_PER_M, 0).skinDepthM(centerHz);
        double lossTangent = logarithmic(random, 1e-4, 3e-3);

        IdealFilter ideal = new IdealFilter(
                        new Prototype(Prototype.Type.CHEBYSHEV, order, Prototype.complementDb(returnLossDb)),
                        Band.around(centerHz, width))
                .of(topology);
        if (processM > COARSEST_PROCESS_WAVELENGTHS * wavelengthM
                || ideal.inverters().stream().anyMatch(j -> j < WEAKEST_INVERTER || j > STRONGEST_INVERTER)) {
            return Optional.empty();
        }
        String yaml = String.format(
                Locale.ROOT,
                """
                response: {order: %d, returnLoss: %.6f dB, center: %.6f GHz, bandwidth: %.6f %%%s}
                substrate: {permittivity: %.3f, lossTangent: %.5f, thickness: %.1f um}
                metal: {material: gold, thickness: %.2f um}
                process: {minWidth: %.2f um, minSpacing: %<.2f um}
                """,
                order,
                returnLossDb,
                centerHz / 1e9,
                100 * width,
                topology == Topology.HALF_WAVE ? "" : ", resonators: " + topology.word(),
                permittivity,
                lossTangent,
                thicknessM * 1e6,
                metalM * 1e6,
                processM * 1e6);
        return Optional.of(new RandomSpec(ideal, permittivity, yaml + limits(ideal)));
    }

    /** Near what a good design reaches, so that some pass and some fail. */
    private static String limits(IdealFilter ideal) {
        double width = ideal.passband().fractionalWidth();
        Band near = Band.around(ideal.centerHz(), 2 * width);
        Band far = Band.around(ideal.centerHz(), 2.5 * width);
        double cohnDb = IntStream.range(0, ideal.order())
                .mapToDouble(resonator -> ideal.excessLossDb(resonator, 150))
                .sum();
        return String.format(
                Locale.ROOT,
                """
                limits:
                  excessLoss: %.3f dB
                  returnLoss: %.3f dB
                  stopbands:
                    - {from: %.0f Hz, to: %.0f Hz, attenuation: %.3f dB}
                    - {from: %.0f Hz, to: %.0f Hz, attenuation: %.3f dB}
                """,
                cohnDb,
                ideal.prototype().returnLossDb() - 1.5,
                far.fromHz(),
                near.fromHz(),
                ideal.insertionLossDb(near.fromHz()),
                near.toHz(),
                far.toHz(),
                ideal.insertionLossDb(near.toHz()));
    }

    private static double logarithmic(Random random, double least, double most) {
        return Math.exp(random.nextDouble(Math.log(least), Math.log(most)));
    }

    String describe() {
        return String.format(
                Locale.ROOT,
                "order %d, %s, %.1f %% at %.1f GHz, permittivity %.1f",
                ideal.order(),
                ideal.topology().adjective(),
                100 * ideal.passband().fractionalWidth(),
                ideal.centerHz() / 1e9,
                permittivity);
    }
}

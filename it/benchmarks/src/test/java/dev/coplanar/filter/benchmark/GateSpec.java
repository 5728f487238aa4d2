package dev.coplanar.filter.benchmark;

import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.ResponseCheck;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Random;

/** A seeded random filter on a stack-up that is really made, with no line given and no limits yet. */
record GateSpec(Band passband, String yaml) {

    /** With the range of centres that suits it. */
    private record Stack(double lowestHz, double highestHz, String yaml) {}

    private static final List<Stack> STACKS = List.of(
            new Stack(5e9, 20e9, """
                    substrate: {material: alumina, thickness: 25 mil}
                    metal: {material: gold, thickness: 5 um}
                    process: thin film
                    """), new Stack(2e9, 7e9, """
                    substrate: {material: RO4350B, thickness: 30 mil, backing: metal, viaFence: {offset: 0.3 mm, pitch: 1 mm, drill: 0.3 mm}}
                    metal: {material: copper, thickness: 1 oz}
                    process: fine board
                    """), new Stack(6e9, 13e9, """
                    substrate: {material: RO3003, thickness: 20 mil, backing: metal, viaFence: {offset: 0.3 mm, pitch: 0.8 mm, drill: 0.3 mm}}
                    metal: {material: copper, thickness: 1 oz, roughness: 2 um}
                    process: fine board
                    """), new Stack(30e9, 80e9, """
                    substrate: {material: GaAs, thickness: 150 um}
                    metal: {material: gold, thickness: 3 um}
                    process: MMIC
                    """));

    static GateSpec draw(Random random) {
        Stack stack = STACKS.get(random.nextInt(STACKS.size()));
        double centerHz = Printed.rounded(random.nextDouble(stack.lowestHz, stack.highestHz));
        double width = Printed.rounded(random.nextDouble(0.03, 0.1));
        String response = "response: {order: %s, returnLoss: %s dB, center: %s, bandwidth: %s}\n"
                .formatted(
                        random.nextInt(2, 6),
                        random.nextInt(14, 23),
                        Printed.frequency(centerHz),
                        Printed.percent(width));
        return new GateSpec(Band.around(centerHz, width), response + stack.yaml);
    }

    /** In the order of their checks: excess loss, insertion loss, return loss, the stopband below and the one above. */
    String limits(List<Double> limitsDb) {
        Band near = Band.around(passband.centerHz(), 2.5 * passband.fractionalWidth());
        Band far = Band.around(passband.centerHz(), 4 * passband.fractionalWidth());
        return """
                limits:
                  excessLoss: %s dB
                  insertionLoss: %s dB
                  returnLoss: %s dB
                  stopbands: [{from: %s Hz, to: %s Hz, attenuation: %s dB}, {from: %s Hz, to: %s Hz, attenuation: %s dB}]
                """.formatted(
                        limitsDb.get(0),
                        limitsDb.get(1),
                        limitsDb.get(2),
                        far.fromHz(),
                        near.fromHz(),
                        limitsDb.get(3),
                        near.toHz(),
                        far.toHz(),
                        limitsDb.get(4));
    }

    /** Limits that any filter meets, to read its figures by. */
    String looseLimits() {
        return limits(List.of(100.0, 100.0, 0.0, 0.001, 0.001));
    }

    static List<ResponseCheck> checks(String yaml) {
        return Judge.judge(Specs.design(yaml)).responseChecks();
    }
}

package dev.coplanar.filter.benchmark;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.analysis.check.ChainSolver;
import dev.coplanar.filter.analysis.check.Check;
import dev.coplanar.filter.analysis.check.ResponseLimit;
import dev.coplanar.filter.analysis.tolerance.FastModel;
import dev.coplanar.filter.analysis.tolerance.FullSolver;
import dev.coplanar.filter.analysis.tolerance.Lot;
import dev.coplanar.filter.analysis.verdict.Judge;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.TreeMap;

/**
 * A requirement that a seeded random design is known to meet, with little to spare.
 *
 * @param response the known design's keys {@code response} and {@code line}
 * @param stack every other key but {@code limits}
 * @param limits by their checks' names, each in its check's unit
 */
record KnownRequirement(
        String response, String stack, Band passband, List<Band> stopbands, Map<String, Double> limits) {
    private static final double MOST_SLACK = 0.05;
    private static final double MOST_SLACK_DB = 1;

    /**
     * With a yield, each limit lies where this share of the known design's lot is, so that nine in ten meet all four.
     */
    private static final double QUANTILE = 0.98;

    private static final int SAMPLES = 400;

    /**
     * Every second one has a yield. Of each four, two lie on real stack-ups, and two on random ones with up to nine
     * poles.
     */
    static List<KnownRequirement> draw(long seed, int count) {
        Random random = new Random(seed);
        List<KnownRequirement> all = new ArrayList<>();
        while (all.size() < count) {
            String yaml = all.size() % 4 < 2
                    ? GateSpec.draw(random).yaml()
                    : RandomSpec.feasible(random.nextLong(), 1).get(0).yaml().replaceFirst("(?s)limits:.*", "");
            try {
                Optional.of(from(yaml, all.size() % 2 == 1, random))
                        .filter(known ->
                                Judge.judge(Specs.design(known.designed())).passes())
                        .ifPresent(all::add);
            } catch (SpecException refusal) {
                // Its line or its tolerances cannot be made, so it is no known design.
            }
        }
        return all;
    }

    private static KnownRequirement from(String yaml, boolean withYield, Random random) {
        String response = yaml.lines().findFirst().orElseThrow() + "\n";
        String stack = yaml.substring(response.length())
                + (withYield
                        ? "tolerances: {permittivity: 0.7 %, etch: 5 %, substrateThickness: 5 %, metalThickness: 10 %}\n"
                        : "");
        FilterSpec usual = Specs.read(yaml);
        // The search must find a line too, so half of the designs are not on the usual one.
        response += random.nextBoolean()
                ? ""
                : "line: {strip: " + Printed.length(SolvedLine.of(usual).line().stripM() * random.nextDouble(0.7, 1.6))
                        + "}\n";
        Band designed = usual.ideal().orElseThrow().passband();
        Band passband = Band.around(
                designed.centerHz(), designed.fractionalWidth() * (withYield ? random.nextDouble(0.75, 0.9) : 1));
        double width = designed.fractionalWidth();
        List<Band> stopbands = List.of(
                new Band(
                        0.55 * designed.centerHz(),
                        Band.around(designed.centerHz(), width * random.nextDouble(1.8, 4))
                                .fromHz()),
                new Band(
                        Band.around(designed.centerHz(), width * random.nextDouble(1.8, 4))
                                .toHz(),
                        1.45 * designed.centerHz()));
        Map<String, Double> limits = new LinkedHashMap<>(
                Map.of("insertionLoss", 100.0, "returnLoss", 0.0, "stopbands[0]", 0.001, "stopbands[1]", 0.001));
        FilterDesign design =
                Specs.design(new KnownRequirement(response, stack, passband, stopbands, limits).designed());
        List<Response> lot = withYield ? lot(design) : List.of(design.response());
        for (ResponseLimit limit : ResponseLimit.of(design.spec())) {
            double[] values = lot.parallelStream()
                    .mapToDouble(made -> limit.worst().apply(made).value())
                    .sorted()
                    .toArray();
            int worst = (int) (QUANTILE * values.length);
            limits.put(
                    limit.name(),
                    limit.bound() == Check.Bound.AT_MOST
                            ? values[worst] * (1 + slack(random) * MOST_SLACK)
                            : values[values.length - 1 - worst] - slack(random) * MOST_SLACK_DB);
        }
        limits.put("length", 1e3 * design.circuit().pattern().lengthM() * (1 + slack(random) * MOST_SLACK));
        if (withYield) {
            limits.put("yield", 90.0);
        }
        return new KnownRequirement(response, stack, passband, stopbands, limits);
    }

    private static double slack(Random random) {
        return random.nextDouble(0.2, 1);
    }

    private static List<Response> lot(FilterDesign design) {
        FastModel model = FastModel.separable(new FullSolver(design, ChainSolver::afresh));
        return Lot.draw(design.spec().tolerances().orElseThrow().withSamples(SAMPLES)).stream()
                .map(model::response)
                .toList();
    }

    /** With one limit changed or, if it is given no value, dropped. */
    KnownRequirement with(String name, OptionalDouble value) {
        Map<String, Double> changed = new LinkedHashMap<>(limits);
        value.ifPresentOrElse(limit -> changed.put(name, limit), () -> changed.remove(name));
        return new KnownRequirement(response, stack, passband, stopbands, changed);
    }

    KnownRequirement with(SearchResult.Concession made) {
        KnownRequirement eased = this;
        for (SearchResult.Change change : made.changes()) {
            eased = eased.with(change.name(), change.value());
        }
        return eased;
    }

    /** The spec of the known design. */
    String designed() {
        return response + searched();
    }

    /** The same with no response and no line. */
    String searched() {
        StringBuilder text = new StringBuilder(stack + "limits:\n" + key(passband));
        List<String> stops = new ArrayList<>();
        new TreeMap<>(limits).forEach((name, value) -> {
            if (name.startsWith("stopbands")) {
                Band band = stopbands.get(name.charAt("stopbands[".length()) - '0');
                stops.add(String.format(
                        Locale.ROOT,
                        "{from: %.0f Hz, to: %.0f Hz, attenuation: %.4f dB}",
                        band.fromHz(),
                        band.toHz(),
                        value));
            } else {
                text.append(String.format(Locale.ROOT, "  %s: %.4f %s\n", name, value, unit(name)));
            }
        });
        return text + "  stopbands: " + stops + "\n";
    }

    /** As a line under {@code limits}. */
    static String key(Band passband) {
        return "  passband: [%.0f Hz, %.0f Hz]\n".formatted(passband.fromHz(), passband.toHz());
    }

    static String unit(String limit) {
        return limit.equals("length") ? "mm" : limit.equals("yield") ? "%" : "dB";
    }

    boolean hasYield() {
        return limits.containsKey("yield");
    }

    String describe() {
        FilterSpec spec = Specs.read(designed());
        return "order %d, %s at %s, permittivity %s%s"
                .formatted(
                        spec.ideal().orElseThrow().order(),
                        Printed.percent(passband.fractionalWidth()),
                        Printed.frequency(passband.centerHz()),
                        Printed.number(spec.stackup().highestPermittivity()),
                        hasYield() ? ", with a yield" : "");
    }
}

package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Vectors;
import dev.coplanar.filter.support.numerics.Waves;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;

/** One file as its structure between two launches, for any values of a board's unknowns. */
final class FileModel {
    private static final double STEP = 1e-7;

    /** Of an entry's scale. No solve is better than this. */
    private static final double LEAST_DEVIATION = 2e-4;

    private final Samples samples;
    private final Unknowns unknowns;
    private final List<Delay> delays;

    /** For each port, the places of its terms among the unknowns; and for each point, those terms. */
    private final List<int[]> launchPlaces = new ArrayList<>();

    private final List<List<List<double[]>>> launchTerms = new ArrayList<>();
    private final Map<Flaw, Integer> flawPlaces = new LinkedHashMap<>();
    private final Map<Samples.Entry, Double> deviations = new EnumMap<>(Samples.Entry.class);
    private Linearization structure;

    FileModel(Samples samples, Linearization structure, Unknowns unknowns, Launches launches) {
        this.samples = samples;
        this.structure = structure;
        this.unknowns = unknowns;
        delays = launches.delays();
        for (int port = 0; port < 2; port++) {
            int end = port;
            List<List<double[]>> terms = samples.points().stream()
                    .map(point -> launches.terms(end, point.frequencyHz()))
                    .toList();
            int[] shared = launches.sharedPlaces().get(port);
            launchTerms.add(terms);
            launchPlaces.add(IntStream.concat(
                            Arrays.stream(shared),
                            Arrays.stream(unknowns.add(terms.get(0).size() - shared.length, true)))
                    .toArray());
        }
        if (samples.specimen().resonance().isPresent()) {
            Flaw.possible(structure.point().circuit(samples.specimen().design()).pattern(), structure.base())
                    .forEach(flaw -> flawPlaces.put(flaw, unknowns.add(1, false)[0]));
        }
    }

    /**
     * The launches of a board.
     *
     * @param delays a first guess for each port
     * @param sharedPlaces for each port, of the terms that all files have
     * @param areRepeated whether there are several files, each with launches a little of its own
     */
    record Launches(LaunchModel model, List<Delay> delays, List<int[]> sharedPlaces, boolean areRepeated) {
        List<double[]> terms(int port, double frequencyHz) {
            List<double[]> terms = model.shared(frequencyHz);
            if (areRepeated) {
                terms.addAll(model.repeated(frequencyHz, delays.get(port).seconds()));
            }
            return terms;
        }
    }

    Samples samples() {
        return samples;
    }

    Linearization structure() {
        return structure;
    }

    void use(Linearization other) {
        structure = other;
    }

    /** Those that the values have. */
    List<Flaw.Found> flaws(double[] values) {
        return flawPlaces.entrySet().stream()
                .filter(flaw -> values[flaw.getValue()] != 0)
                .map(flaw -> new Flaw.Found(
                        flaw.getKey(), values[flaw.getValue()] * flaw.getKey().usualShare()))
                .toList();
    }

    Map<Flaw, Integer> flawPlaces() {
        return flawPlaces;
    }

    /** Without launches, at each point. */
    static List<TwoPort> bare(Samples samples, ChainModel chain, UnaryOperator<Chain> flawed) {
        Specimen specimen = samples.specimen();
        Ports ports = specimen.ports();
        return samples.points().stream()
                .map(point -> chain.at(point.frequencyHz()))
                .map(there -> specimen.resonance().isPresent()
                        ? flawed.apply(there).solve(ports).twoPort()
                        : TwoPort.THROUGH
                                .times(Waves.travelled(there.wavenumberPerM(), specimen.lengthM()))
                                .renormalized(
                                        there.impedanceOhm(),
                                        ports.impedanceOhm().orElseThrow()))
                .toList();
    }

    List<TwoPort> bare(double[] values) {
        List<Flaw.Found> flaws = flaws(values);
        return bare(samples, structure.at(unknowns.made(values), values[Unknowns.COARSENESS]), chain -> {
            Chain flawed = chain;
            for (Flaw.Found found : flaws) {
                flawed = found.flaw().in(flawed, found.share());
            }
            return flawed;
        });
    }

    /** As it would be measured, at each point. */
    List<TwoPort> fitted(double[] values) {
        List<TwoPort> bare = bare(values);
        return IntStream.range(0, samples.count())
                .mapToObj(point -> between(launch(0, point, values), bare.get(point), launch(1, point, values)))
                .toList();
    }

    /** With its port 1 outside. */
    TwoPort launch(int port, int point, double[] values) {
        return LaunchModel.scattering(figures(port, point, values));
    }

    double delayS(int port, double[] values) {
        return (figures(port, samples.count() - 1, values)[LaunchModel.PHASE]
                        - figures(port, 0, values)[LaunchModel.PHASE])
                / (2 * Math.PI * samples.band().widthHz());
    }

    Map<Samples.Entry, Residuals> residuals(double[] values) {
        List<TwoPort> fitted = fitted(values);
        Map<Samples.Entry, Residuals> all = new EnumMap<>(Samples.Entry.class);
        for (Samples.Entry entry : samples.entries()) {
            all.put(
                    entry,
                    new Residuals(IntStream.range(0, samples.count())
                            .mapToObj(point -> samples.measured(entry, point).subtract(entry.of(fitted.get(point))))
                            .toList()));
        }
        return all;
    }

    /** The largest of any entry, over its scale. */
    double misfit(double[] values) {
        return residuals(values).entrySet().stream()
                .mapToDouble(entry -> entry.getValue().misfit() / samples.scale(entry.getKey()))
                .max()
                .orElseThrow();
    }

    /** Weighs each entry by how well it fits now. Gives the largest factor by which a weight has changed. */
    double reweigh(double[] values) {
        double change = 1;
        for (Map.Entry<Samples.Entry, Residuals> entry : residuals(values).entrySet()) {
            double now = Math.max(entry.getValue().deviation(), LEAST_DEVIATION * samples.scale(entry.getKey()));
            double before = deviations.getOrDefault(entry.getKey(), Double.POSITIVE_INFINITY);
            change = Math.max(change, Math.max(now / before, before / now));
            deviations.put(entry.getKey(), now);
        }
        return change;
    }

    double sumOfSquares(double[] values) {
        return residuals(values).entrySet().stream()
                .mapToDouble(entry ->
                        samples.count() * entry.getValue().meanSquare() / Math.pow(deviation(entry.getKey()), 2))
                .sum();
    }

    /** Its equations, with the slopes of the causes, of the launches, and of those flaws that are asked for. */
    void addTo(NormalEquations equations, double[] values, IntPredicate isAsked) {
        int[] inner = IntStream.concat(
                        IntStream.rangeClosed(0, Unknowns.COARSENESS),
                        flawPlaces.values().stream().mapToInt(place -> place).filter(isAsked))
                .toArray();
        int[] places = Stream.of(inner, launchPlaces.get(0), launchPlaces.get(1))
                .flatMapToInt(Arrays::stream)
                .sorted()
                .toArray();
        List<TwoPort> bare = bare(values);
        List<List<TwoPort>> moved = Arrays.stream(inner)
                .mapToObj(place -> bare(stepped(values, place)))
                .toList();
        for (int point = 0; point < samples.count(); point++) {
            List<double[]> figures = List.of(figures(0, point, values), figures(1, point, values));
            TwoPort left = LaunchModel.scattering(figures.get(0));
            TwoPort right = LaunchModel.scattering(figures.get(1));
            TwoPort fitted = between(left, bare.get(point), right);
            double[][] rows = new double[2 * samples.entries().size()][places.length];
            for (int index = 0; index < inner.length; index++) {
                double[] slopes = weighted(between(left, moved.get(index).get(point), right), fitted, STEP);
                addColumn(rows, Arrays.binarySearch(places, inner[index]), slopes, 1);
            }
            for (int port = 0; port < 2; port++) {
                List<double[]> terms = launchTerms.get(port).get(point);
                for (int figure = 0; figure < LaunchModel.FIGURES; figure++) {
                    TwoPort other = LaunchModel.scattering(stepped(figures.get(port), figure));
                    double[] slopes = weighted(
                            between(port == 0 ? other : left, bare.get(point), port == 0 ? right : other),
                            fitted,
                            STEP);
                    for (int term = 0; term < terms.size(); term++) {
                        if (terms.get(term)[figure] != 0) {
                            addColumn(
                                    rows,
                                    Arrays.binarySearch(places, launchPlaces.get(port)[term]),
                                    slopes,
                                    terms.get(term)[figure]);
                        }
                    }
                }
            }
            double[] residuals = weighted(samples.points().get(point).s(), fitted, 1);
            for (int row = 0; row < rows.length; row++) {
                equations.add(places, rows[row], residuals[row]);
            }
        }
    }

    private static void addColumn(double[][] rows, int column, double[] slopes, double factor) {
        for (int row = 0; row < rows.length; row++) {
            rows[row][column] += factor * slopes[row];
        }
    }

    /** The real and imaginary parts of a difference, each over its entry's deviation and a step. */
    private double[] weighted(TwoPort one, TwoPort other, double step) {
        double[] parts = new double[2 * samples.entries().size()];
        int part = 0;
        for (Samples.Entry entry : samples.entries()) {
            Complex difference = entry.of(one).subtract(entry.of(other)).divide(step * deviation(entry));
            parts[part++] = difference.getReal();
            parts[part++] = difference.getImaginary();
        }
        return parts;
    }

    private double deviation(Samples.Entry entry) {
        return Objects.requireNonNull(deviations.get(entry));
    }

    private double[] figures(int port, int point, double[] values) {
        double[] figures = new double[LaunchModel.FIGURES];
        figures[LaunchModel.PHASE] = delays.get(port).phaseRad(samples.frequencyHz(point));
        List<double[]> terms = launchTerms.get(port).get(point);
        for (int term = 0; term < terms.size(); term++) {
            Vectors.add(figures, values[launchPlaces.get(port)[term]], terms.get(term));
        }
        return figures;
    }

    private static double[] stepped(double[] values, int place) {
        double[] other = values.clone();
        other[place] += STEP;
        return other;
    }

    private static TwoPort between(TwoPort left, TwoPort bare, TwoPort right) {
        return left.followedBy(bare).followedBy(right.mirrored());
    }

    /** By how many of its usual sizes this file's delay differs from the board's, at the port where it does more. */
    double ownDelay(double[] values, int sharedTerms) {
        return launchPlaces.stream()
                .filter(places -> places.length > sharedTerms)
                .mapToDouble(places -> Math.abs(values[places[sharedTerms]]))
                .max()
                .orElse(0);
    }
}

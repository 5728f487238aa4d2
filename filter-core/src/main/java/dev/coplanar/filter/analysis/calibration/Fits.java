package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.check.ChainSolver;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;

/**
 * What a spec's measurements show of its process, board by board.
 *
 * @param frequencyHz where each permittivity holds
 * @param leftOut the files that can show nothing of it, and why
 */
public record Fits(double frequencyHz, List<BoardFit> boards, List<Specimen.Refusal> leftOut) {

    public static final Fits NONE = new Fits(0, List.of(), List.of());

    /** Two fits of the same files, from other starts, differ by less. */
    private static final double SAME_DEVIATIONS = 0.5;

    public Fits {
        boards = List.copyOf(boards);
        leftOut = List.copyOf(leftOut);
    }

    /**
     * A cause that only some boards show is held at their mean for the others.
     *
     * @param spec whose values hold for a cause that none shows
     */
    public static Fits of(
            FilterSpec spec, List<Specimen> specimens, List<Specimen.Refusal> leftOut, ChainSolver solver) {
        AsMade nominal = AsMade.of(spec, Printed.rounded(spec.centerHz()));
        Map<String, List<Specimen>> boards = Boards.of(specimens);
        Fits first = new Fits(
                nominal.frequencyHz(),
                boards.entrySet().stream()
                        .map(board -> BoardFitter.fit(board.getKey(), board.getValue(), nominal, solver))
                        .toList(),
                leftOut);
        List<BoardFit> fits = new ArrayList<>();
        for (BoardFit fit : first.boards) {
            AsMade learnt = nominal;
            for (Estimate estimate : fit.estimates()) {
                if (!estimate.isFitted()) {
                    learnt = learnt.with(
                            estimate.cause(), first.mean(estimate.cause()).value());
                }
            }
            fits.add(
                    learnt.equals(nominal)
                            ? fit
                            : BoardFitter.fit(
                                    fit.name(), Objects.requireNonNull(boards.get(fit.name())), learnt, solver));
        }
        return new Fits(nominal.frequencyHz(), fits, leftOut);
    }

    /** The first that holds it, since a thru may serve several. */
    public Optional<BoardFit> board(MeasurementRequest request) {
        return boards.stream()
                .filter(board -> board.requests().contains(request))
                .findFirst();
    }

    public Optional<FileFit> file(MeasurementRequest request) {
        return board(request).stream()
                .flatMap(board -> board.files().stream())
                .filter(file -> file.request().equals(request))
                .findFirst();
    }

    /** Those that were not refused. */
    public List<BoardFit> explained() {
        return boards.stream().filter(board -> board.refusal().isEmpty()).toList();
    }

    /** Of all causes, over the boards that were explained; none if there is no such board. */
    public List<Estimate> means() {
        return explained().isEmpty()
                ? List.of()
                : Stream.of(Calibration.Cause.values()).map(this::mean).toList();
    }

    /** The standard deviation among the boards that show a cause, if there are several. */
    public Optional<Double> spread(Calibration.Cause cause) {
        double[] values = fitted(cause).stream().mapToDouble(Estimate::value).toArray();
        return values.length > 1 ? Optional.of(Math.sqrt(StatUtils.variance(values))) : Optional.empty();
    }

    /** For the key {@code tolerances}, whose default distribution reaches three standard deviations. */
    public Optional<String> offeredTolerances() {
        return Stream.concat(
                        spread(Calibration.Cause.PERMITTIVITY)
                                .map(spread -> "permittivity: "
                                        + Printed.percent(3
                                                * spread
                                                / mean(Calibration.Cause.PERMITTIVITY)
                                                        .value()))
                                .stream(),
                        spread(Calibration.Cause.ETCH_BIAS)
                                .map(spread -> "etch: " + Printed.length(Math.max(1e-9, 3 * spread)))
                                .stream())
                .reduce((first, second) -> first + ", " + second)
                .map(keys -> "{" + keys + "}");
    }

    /**
     * A cause that was held keeps the figure of the calibration that it was held at. If that calibration agrees in
     * every figure, it stays, so that the same files never move metal twice.
     */
    public Calibration calibration(FilterSpec spec) {
        Optional<Calibration> earlier = spec.calibration();
        Calibration fitted = new Calibration(
                Calibration.MadeOf.of(spec),
                frequencyHz,
                means().stream()
                        .flatMap(mean -> (mean.isFitted()
                                        ? Optional.of(mean.figure())
                                        : earlier.flatMap(figures -> figures.figure(mean.cause()))
                                                .map(figure -> new Calibration.Figure(
                                                        mean.cause(), mean.value(), figure.uncertainty())))
                                .stream())
                        .toList());
        return earlier.filter(used -> used.agreesWith(fitted, SAME_DEVIATIONS)).orElse(fitted);
    }

    /** The fits' own errors are mostly the model's, and so do not average out. */
    private Estimate mean(Calibration.Cause cause) {
        List<Estimate> fitted = fitted(cause);
        if (fitted.isEmpty()) {
            return explained().get(0).estimate(cause);
        }
        double ownSquare = fitted.stream()
                .mapToDouble(one -> Math.pow(one.uncertainty(), 2))
                .average()
                .orElseThrow();
        return new Estimate(
                cause,
                fitted.stream().mapToDouble(Estimate::value).average().orElseThrow(),
                Math.sqrt(ownSquare + Math.pow(spread(cause).orElse(0.0), 2) / fitted.size()),
                Optional.empty());
    }

    private List<Estimate> fitted(Calibration.Cause cause) {
        return explained().stream()
                .map(board -> board.estimate(cause))
                .filter(Estimate::isFitted)
                .toList();
    }
}

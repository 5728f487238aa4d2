package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.analysis.SearchResult;
import dev.coplanar.filter.output.drawing.Pen;
import dev.coplanar.filter.output.drawing.Point;
import dev.coplanar.filter.output.drawing.Svg;
import dev.coplanar.filter.spec.Limits;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * What a search's candidates trade for their length.
 *
 * @param candidates the chosen one first
 */
public record SearchCharts(Limits limits, List<SearchResult.Candidate> candidates) {
    private static final double WIDTH_PX = ResponseCharts.WIDE_PX / 2;
    private static final double MM_PER_M = 1e3;
    private static final String MEETS = "#2e9464";
    private static final String BREAKS = "#9aa5b1";
    private static final Pen LIMIT = Pen.solid("#c0262d", 1.2);

    /** The scales end at this many times the chosen design's loss, and this far below its margin. */
    private static final double MOST_LOSS_RATIO = 2;

    private static final double DEEPEST_DB = 12;

    public String loss() {
        double topDb = Math.min(
                values(SearchResult.Candidate::lossDb).getMax(),
                MOST_LOSS_RATIO * candidates.get(0).lossDb());
        OptionalDouble limitDb = limits.insertionLossDb();
        Axis losses = Axis.around(
                "Loss (dB)",
                0,
                1.05 * Math.max(Math.max(topDb, 0.01), Math.min(limitDb.orElse(0), MOST_LOSS_RATIO * topDb)),
                7);
        return chart(losses, SearchResult.Candidate::lossDb, limitDb, true)
                .draw()
                .markup("The candidates' loss against their length");
    }

    /** The yield if there are tolerances, and otherwise the least margin. */
    public String yieldOrMargin() {
        if (candidates.get(0).yieldShare().isPresent()) {
            return chart(
                            Axis.around("Yield (%)", 0, 100, 6),
                            one -> 100 * one.yieldShare().orElse(Double.NaN),
                            limits.leastYield().stream()
                                    .map(share -> 100 * share)
                                    .findAny(),
                            false)
                    .draw()
                    .markup("The candidates' yield against their length");
        }
        DoubleSummaryStatistics marginsDb = values(SearchResult.Candidate::marginDb);
        Axis margins = Axis.around(
                "Least margin (dB)",
                Math.min(-1, Math.max(marginsDb.getMin(), candidates.get(0).marginDb() - DEEPEST_DB)),
                Math.max(1, marginsDb.getMax()),
                7);
        return chart(margins, SearchResult.Candidate::marginDb, OptionalDouble.of(0), false)
                .draw()
                .markup("The candidates' margin against their length");
    }

    private Chart chart(
            Axis vertical,
            ToDoubleFunction<SearchResult.Candidate> figure,
            OptionalDouble limit,
            boolean forbidsAbove) {
        // Those that lie off the other scale must not stretch this one.
        DoubleSummaryStatistics lengthsMm = values(one -> one.equals(candidates.get(0))
                        || (vertical.from() <= figure.applyAsDouble(one) && figure.applyAsDouble(one) <= vertical.to())
                ? MM_PER_M * one.lengthM()
                : Double.NaN);
        double limitMm = MM_PER_M * limits.lengthM().orElse(Double.NaN);
        Axis lengths = Axis.around(
                "Length (mm)",
                0.95 * (limitMm < lengthsMm.getMin() ? limitMm : lengthsMm.getMin()),
                1.05 * lengthsMm.getMax(),
                7);
        Chart chart = new Chart(WIDTH_PX, 200, lengths, vertical);
        if (limitMm < lengths.to()) {
            chart.shade(limitMm, lengths.to(), "#fceeee");
        }
        Function<SearchResult.Candidate, Point> place =
                one -> new Point(MM_PER_M * one.lengthM(), figure.applyAsDouble(one));
        List<SearchResult.Candidate> others = candidates.subList(1, candidates.size());
        chart.rings(
                "Breaks a limit",
                others.stream()
                        .filter(one -> one.drawback().isPresent())
                        .map(place)
                        .toList(),
                BREAKS);
        chart.rings(
                "Meets them",
                others.stream()
                        .filter(one -> one.drawback().isEmpty())
                        .map(place)
                        .toList(),
                MEETS);
        chart.ring(place.apply(candidates.get(0)), Svg.INK, "chosen");
        limit.ifPresent(level -> chart.barrier("Limit", lengths.from(), lengths.to(), level, forbidsAbove, LIMIT));
        return chart;
    }

    /** Of the finite ones, and never empty. */
    private DoubleSummaryStatistics values(ToDoubleFunction<SearchResult.Candidate> figure) {
        DoubleSummaryStatistics range =
                candidates.stream().mapToDouble(figure).filter(Double::isFinite).summaryStatistics();
        return range.getCount() > 0 ? range : DoubleStream.of(0).summaryStatistics();
    }
}

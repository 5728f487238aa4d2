package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.output.drawing.Pen;
import dev.coplanar.filter.output.drawing.Point;
import dev.coplanar.filter.output.outcome.Glance;
import dev.coplanar.filter.output.outcome.Outcome;
import dev.coplanar.filter.output.table.FrequencyUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The transmission of several specs, drawn over each other. */
public final class OverlayCharts {
    private static final double FLOOR_DB = -70;

    private OverlayCharts() {}

    /**
     * Specs that share a frequency share a chart. Where not all do, and they are few, one chart first has them all on a
     * logarithmic scale.
     *
     * @param compared each has a glance
     */
    public static List<String> of(List<Outcome> compared) {
        List<List<Outcome>> groups = groups(compared);
        boolean isFew = compared.size() <= Palette.COLORS.size();
        Stream<String> overview =
                groups.size() > 1 && isFew ? Stream.of(chart(compared, compared, true)) : Stream.empty();
        return Stream.concat(
                        overview,
                        groups.stream()
                                .filter(group -> group.size() > 1)
                                .map(group -> chart(group, isFew ? compared : group, false)))
                .toList();
    }

    /** By rising frequency, with no more in one than there are colours. */
    private static List<List<Outcome>> groups(List<Outcome> compared) {
        List<List<Outcome>> groups = new ArrayList<>();
        for (Outcome outcome : compared.stream()
                .sorted(Comparator.comparingDouble(one -> focus(one).fromHz()))
                .toList()) {
            List<Outcome> last = groups.isEmpty() ? List.of() : groups.get(groups.size() - 1);
            if (last.isEmpty()
                    || last.size() == Palette.COLORS.size()
                    || !focus(last.get(0)).overlaps(focus(outcome))) {
                last = new ArrayList<>();
                groups.add(last);
            }
            last.add(outcome);
        }
        return groups;
    }

    private static Band focus(Outcome outcome) {
        return outcome.glance()
                .orElseThrow()
                .passband()
                .map(Glance.Passing::band)
                .orElse(transmission(outcome).band());
    }

    private static Glance.Transmission transmission(Outcome outcome) {
        return outcome.glance().orElseThrow().transmission();
    }

    /** Each spec has the colour of its place among the coloured ones. */
    private static String chart(List<Outcome> group, List<Outcome> coloured, boolean isLogarithmic) {
        Band band = group.stream()
                .map(outcome -> transmission(outcome).band())
                .reduce(Band::span)
                .orElseThrow();
        FrequencyUnit unit = FrequencyUnit.suiting(band.toHz());
        Axis levels = Axis.around("S21 (dB)", FLOOR_DB, 0, 8);
        Chart chart = isLogarithmic
                ? new Chart(
                        ResponseCharts.WIDE_PX,
                        240,
                        Axis.logarithmic(
                                "Frequency (" + unit.symbol() + ")", unit.of(band.fromHz()), unit.of(band.toHz())),
                        levels)
                : ResponseCharts.chart(ResponseCharts.WIDE_PX, 240, band, levels, unit, Optional.empty());
        for (Outcome outcome : coloured.stream().filter(group::contains).toList()) {
            chart.curve(
                    outcome.name(),
                    transmission(outcome).map((hz, levelDb) -> new Point(unit.of(hz), levelDb)),
                    new Pen(
                            Palette.COLORS.get(coloured.indexOf(outcome)),
                            1.5,
                            outcome.status() == Outcome.Status.FAIL ? "5 3" : ""));
        }
        return chart.draw().markup("S21 of " + group.size() + " specs");
    }
}

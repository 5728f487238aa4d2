package dev.coplanar.filter.output.chart;

import dev.coplanar.filter.em.SlotField;
import dev.coplanar.filter.em.SlotField.Sample;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.output.drawing.LengthUnit;
import dev.coplanar.filter.output.drawing.Point;
import java.util.List;
import java.util.Optional;

/** The standing wave along the filter, with the gaps shaded. */
public final class SlotFieldChart {
    private SlotFieldChart() {}

    /** Empty where there is no uniform line to sample. */
    public static Optional<String> draw(SlotField field, Pattern pattern, LengthUnit unit) {
        List<Sample> samples = field.stretches().stream().flatMap(List::stream).toList();
        if (samples.isEmpty()) {
            return Optional.empty();
        }
        double fromM = samples.stream().mapToDouble(Sample::xM).reduce(0, Math::min);
        double toM = samples.stream().mapToDouble(Sample::xM).reduce(pattern.lengthM(), Math::max);
        double peak = samples.stream()
                .mapToDouble(Sample::magnitude)
                .filter(Double::isFinite)
                .reduce(1, Math::max);
        Chart chart = new Chart(
                ResponseCharts.WIDE_PX,
                150,
                Axis.horizontal(
                        "x (" + unit.symbol() + ")",
                        fromM * unit.perM(),
                        toM * unit.perM(),
                        Chart.gridWidthPx(ResponseCharts.WIDE_PX)),
                Axis.around("Slot voltage (V)", 0, 1.05 * peak, 6));
        for (int gap = 0; gap < pattern.gaps().size(); gap++) {
            double startM = pattern.gapStartM(gap);
            double endM = startM + pattern.gaps().get(gap).lengthM();
            chart.shade(startM * unit.perM(), endM * unit.perM(), "#f3e4bd");
        }
        for (List<Sample> stretch : field.stretches()) {
            List<Point> points = stretch.stream()
                    .map(sample -> new Point(sample.xM() * unit.perM(), sample.magnitude()))
                    .toList();
            chart.curve("Magnitude on the uniform line", points, ResponseCharts.TRANSMISSION);
        }
        return Optional.of(chart.draw().markup("Slot voltage along the filter"));
    }
}

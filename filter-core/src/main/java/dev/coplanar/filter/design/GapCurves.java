package dev.coplanar.filter.design;

import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.em.LineFigures;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Design curves for a spec's line: the counterpart of figures 7 to 10 of Williams and Schwarz (1983). */
public record GapCurves(
        FilterSpec spec, Line line, LineFigures figures, List<Curve> curves, List<Mark> marks, List<Fault> warnings) {
    public GapCurves {
        curves = List.copyOf(curves);
        marks = List.copyOf(marks);
        warnings = List.copyOf(warnings);
    }

    public boolean hasStraps() {
        return curves.stream().anyMatch(curve -> curve.shape().isShort());
    }

    /** One gap, solved alone at the centre frequency. */
    public record Sample(Element gap, GapFigures figures) {
        /** Of a resonator that has this gap's two sides at its two ends (eq. 17). */
        public double q(ToDoubleFunction<QualityFactor> cause) {
            return IdealFilter.resonatorQ(cause.applyAsDouble(figures.leftQ()), cause.applyAsDouble(figures.rightQ()));
        }
    }

    /**
     * At least two gaps of one type.
     *
     * @param samples by strictly rising J or, for a low-radiation type, by rising length
     */
    public record Curve(List<Sample> samples, boolean lowRadiation) {
        public Curve {
            samples = List.copyOf(samples);
        }

        public Element shape() {
            return samples.get(0).gap();
        }
    }

    /**
     * One of the spec's own gaps.
     *
     * @param gaps where it and its mirror images stand in the filter, counted from 0
     * @param wanted J, if the spec has a response
     * @param sample empty if no gap reaches that J
     */
    public record Mark(List<Integer> gaps, OptionalDouble wanted, Optional<Sample> sample) {}
}

package dev.coplanar.filter.design;

import dev.coplanar.filter.design.coupling.GapFigures;
import dev.coplanar.filter.design.coupling.Inverter;
import dev.coplanar.filter.design.coupling.QualityFactor;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.synthesis.IdealFilter;
import dev.coplanar.filter.synthesis.Topology;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A filter that was sized from a table, with what the table says of its gaps. */
public record TableDesign(List<TableGap> gaps, List<Double> stripsM) {
    /** Alone, an outer inverter this far off reflects as much as a return loss of 26 dB. */
    private static final double LARGEST_J_ERROR = 0.05;

    private static final double LARGEST_DETUNING_BANDWIDTHS = 0.1;
    private static final double LARGEST_Q_RATIO = 1.5;

    Pattern pattern() {
        return Pattern.of(gaps.stream().map(TableGap::gap).toList(), stripsM);
    }

    /** A measured Q does not tell its causes apart; as with {@code givenQ}, it stands in the place of radiation. */
    public List<GapFigures> figures() {
        return gaps.stream()
                .map(gap -> new GapFigures(
                        gap.strength(), gap.phiRad(), gap.centerLineM(), whole(gap.leftQ()), whole(gap.rightQ())))
                .toList();
    }

    /** Warnings where the solver finds other figures for these gaps: the worst case of each kind. */
    public List<Fault> disagreements(FilterSpec spec, List<GapFigures> solved, double wavenumberPerM) {
        Topology topology = spec.ideal().orElseThrow().topology();
        List<String> causes = new ArrayList<>();
        worst(gaps.size(), gap -> solved.get(gap).inverter() / gaps.get(gap).strength() - 1, LARGEST_J_ERROR)
                .ifPresent(gap -> causes.add("gap " + (gap + 1) + " has J = "
                        + Printed.number(gaps.get(gap).strength()) + " by the table, but "
                        + Printed.number(solved.get(gap).inverter()) + " by the solver"));

        // A resonator that is too long by some share resonates too low by that share.
        IntToDoubleFunction tooLong = strip -> (stripsM.get(strip)
                        - Inverter.resonantStripM(
                                inverter(solved, strip, wavenumberPerM),
                                inverter(solved, strip + 1, wavenumberPerM),
                                wavenumberPerM))
                * wavenumberPerM
                / topology.lengthRad();
        double bandwidth = spec.ideal().orElseThrow().passband().fractionalWidth();
        worst(stripsM.size(), tooLong, LARGEST_DETUNING_BANDWIDTHS * bandwidth)
                .ifPresent(strip -> causes.add("resonator " + (strip + 1)
                        + " is tuned by the table's phi and l, but lies about "
                        + Printed.percent(Math.abs(tooLong.applyAsDouble(strip)))
                        + (tooLong.applyAsDouble(strip) > 0 ? " low" : " high") + " by the solver's"));

        IntToDoubleFunction tableQ = strip -> resonatorQ(figures(), strip);
        worst(
                        stripsM.size(),
                        strip -> Math.log(resonatorQ(solved, strip) / tableQ.applyAsDouble(strip)),
                        Math.log(LARGEST_Q_RATIO))
                .ifPresent(strip -> causes.add("resonator " + (strip + 1) + " has Q = "
                        + Printed.number(tableQ.applyAsDouble(strip)) + " by the table, but "
                        + Printed.number(resonatorQ(solved, strip)) + " by the solver"));
        return causes.stream()
                .map(
                        cause -> spec.source()
                                .fault(
                                        "gapTable",
                                        cause + ", which gives the response and the verdict",
                                        "check that the spec's line and materials are those of the measurement, and the table's shapes and units"))
                .toList();
    }

    private Inverter inverter(List<GapFigures> solved, int index, double wavenumberPerM) {
        return TableGap.of(gaps.get(index).gap(), solved.get(index)).inverter(wavenumberPerM);
    }

    private static double resonatorQ(List<GapFigures> figures, int resonator) {
        return IdealFilter.resonatorQ(
                figures.get(resonator).rightQ().total(),
                figures.get(resonator + 1).leftQ().total());
    }

    /** Rounded, so that of two mirror images the first is named. */
    private static OptionalInt worst(int count, IntToDoubleFunction deviation, double largest) {
        return IntStream.range(0, count)
                .filter(index -> Math.abs(deviation.applyAsDouble(index)) > largest)
                .boxed()
                .max(Comparator.comparingDouble(index -> Math.rint(1e6 * Math.abs(deviation.applyAsDouble(index)))))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    private static QualityFactor whole(double q) {
        return new QualityFactor(q, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}

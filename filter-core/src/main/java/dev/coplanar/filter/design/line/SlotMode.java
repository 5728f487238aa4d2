package dev.coplanar.filter.design.line;

import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.SlotLine;
import dev.coplanar.filter.mask.FeedShape;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.Once;
import dev.coplanar.filter.support.numerics.Printed;
import dev.coplanar.filter.support.numerics.Vacuum;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The slot-line wave, which any asymmetry excites and a bridge is meant to stop: the paper's even mode.
 *
 * @param band the passband or, with none, the centre alone
 * @param bridges one for each overlaid gap, at the centre frequency
 */
public record SlotMode(Band band, double lowerWavenumberPerM, double upperWavenumberPerM, List<Bridge> bridges) {
    /** Feeds are tried this many to a half wave. */
    private static final int FEED_STEPS = 8;

    public SlotMode {
        bridges = List.copyOf(bridges);
    }

    /** The wave's loss in passing one gap, counted from 0. */
    public record Bridge(int gap, double withoutDb, double withDb) {}

    static SlotMode of(FilterSpec spec, FieldSolver field, Pattern pattern) {
        Band band = spec.ideal().map(IdealFilter::passband).orElse(new Band(spec.centerHz(), spec.centerHz()));
        DoubleFunction<SlotLine> waves = field.slotLine(band.toHz());
        Supplier<SlotLine> center = Once.of(() -> waves.apply(spec.centerHz()));
        List<Bridge> bridges = new ArrayList<>();
        for (int index = 0; index < pattern.gaps().size(); index++) {
            Element gap = pattern.gaps().get(index);
            if (gap.overlay().isPresent()) {
                bridges.add(new Bridge(
                        index,
                        center.get().scattering(gap.under(Optional.empty())).insertionLossDb(),
                        center.get().scattering(gap).insertionLossDb()));
            }
        }
        return new SlotMode(
                band,
                waves.apply(band.fromHz()).wavenumberPerM().getReal(),
                waves.apply(band.toHz()).wavenumberPerM().getReal(),
                bridges);
    }

    public double effectivePermittivity() {
        return Math.pow(
                (lowerWavenumberPerM + upperWavenumberPerM) / (2 * Vacuum.wavenumberPerM(band.atFraction(0.5))), 2);
    }

    /** Those in the band, from each place where the grounds are joined to the next: the feeds' ends, and the straps. */
    public List<Double> resonancesHz(Pattern pattern, Line line, double feedM) {
        return stretchesM(pattern, line, feedM).stream()
                .flatMap(lengthM -> resonancesHz(lengthM).stream())
                .map(Printed::rounded)
                .distinct()
                .sorted()
                .toList();
    }

    private static List<Double> stretchesM(Pattern pattern, Line line, double feedM) {
        List<Double> stretchesM = new ArrayList<>();
        double fromM = -feedM;
        for (Rectangle tie : pattern.ties(line)) {
            stretchesM.add(tie.leftM() - fromM);
            fromM = tie.rightM();
        }
        stretchesM.add(pattern.lengthM() + feedM - fromM);
        return stretchesM;
    }

    /** Those in the band, between two places where the grounds are joined. A bare gap hardly reflects this wave. */
    public List<Double> resonancesHz(double lengthM) {
        double lowest = lowerWavenumberPerM * lengthM / Math.PI;
        double highest = upperWavenumberPerM * lengthM / Math.PI;
        return IntStream.range((int) Math.ceil(lowest), (int) Math.ceil(highest))
                .mapToObj(halfWaves -> band.atFraction((halfWaves - lowest) / (highest - lowest)))
                .toList();
    }

    /**
     * A length of uniform feed that leaves no resonance in the band: the given one if it does, or else the next longer
     * or shorter one that has the band midway between two. Whatever is attached to a feed's end joins the grounds
     * there.
     */
    public OptionalDouble quietFeedM(Pattern pattern, FeedShape feed, Line line) {
        double wholeM = pattern.lengthM() + 2 * feed.lengthM();
        double halfWaveM = 2 * Math.PI / (lowerWavenumberPerM + upperWavenumberPerM);
        if (pattern.isGrounded()) {
            // Each feed now has a stretch of its own, and the two may differ.
            return IntStream.range(0, FEED_STEPS)
                    .mapToDouble(step -> step == 0
                            ? feed.uniformM()
                            : Printed.rounded(feed.uniformM() + step * halfWaveM / FEED_STEPS))
                    .filter(feedM -> {
                        List<Double> stretchesM = stretchesM(pattern, line, feed.lengthM() + feedM - feed.uniformM());
                        return Stream.of(stretchesM.get(0), stretchesM.get(stretchesM.size() - 1))
                                .allMatch(lengthM -> resonancesHz(lengthM).isEmpty());
                    })
                    .findFirst();
        }
        double longerM = feed.uniformM() + ((Math.ceil(wholeM / halfWaveM - 0.5) + 0.5) * halfWaveM - wholeM) / 2;
        DoubleStream others = DoubleStream.of(longerM, longerM - halfWaveM / 2)
                .map(Printed::rounded)
                .filter(feedM -> feedM >= line.widthM());
        return DoubleStream.concat(DoubleStream.of(feed.uniformM()), others)
                .filter(feedM ->
                        resonancesHz(wholeM + 2 * (feedM - feed.uniformM())).isEmpty())
                .findFirst();
    }
}

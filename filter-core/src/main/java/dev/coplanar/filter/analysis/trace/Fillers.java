package dev.coplanar.filter.analysis.trace;

import dev.coplanar.filter.analysis.trace.Network.Sample;
import dev.coplanar.filter.network.Band;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.math3.complex.Complex;

/**
 * What a file holds in place of readings: zeros, ones, a floor, or any other constant. They are found against the
 * file's own references, since renormalising mixes them with what was measured.
 *
 * @param absent the parameters that are fillers at every frequency
 * @param inReflection where a reflection that is measured elsewhere is a filler, as after a sweep that was stopped
 * @param inTransmission the same for the transmission that is used
 * @param inAny the same for all four parameters
 */
public record Fillers(Set<Entry> absent, List<Band> inReflection, List<Band> inTransmission, List<Band> inAny) {
    /** -200 dB, which is below any analyser's range. */
    public static final double NOTHING = 1.1e-10;

    /** -80 dB. No calibration has such directivity, and no filter, gap or resonator is so matched over a sweep. */
    private static final double NO_REFLECTION = 1e-4;

    /** -60 dB. A constant below this is a floor. */
    private static final double FLOOR = 1.01e-3;

    /** The share by which rounding may move a constant that has been through another format. */
    private static final double ROUNDING = 1e-4;

    /** Fewer readings may agree in every digit that was saved. */
    private static final int LEAST_REPEATS = 5;

    /** While under a tenth of the power passes, a true reflection may stay this large to the last digit. */
    private static final double TOTAL_REFLECTION = 0.9;

    private static final double WEAK_TRANSMISSION = Math.sqrt(0.1);

    /** A response that sinks below what a file can show comes within this factor of the floor first. */
    private static final double JUMP = 10;

    public static Fillers of(List<Sample> samples) {
        Set<Entry> absent = EnumSet.noneOf(Entry.class);
        List<Band> inReflection = new ArrayList<>();
        List<Band> inTransmission = new ArrayList<>();
        List<Band> inAny = new ArrayList<>();
        BitSet silent = new BitSet();
        for (Entry entry : List.of(Entry.S11, Entry.S22, Entry.S21, Entry.S12)) {
            double[] sizes = sizes(samples, entry);
            if (isFiller(samples, entry, sizes)) {
                absent.add(entry);
                continue;
            }
            List<Band> stretches = stretches(samples, sizes, entry, silent);
            inAny.addAll(stretches);
            if (entry.isReflection()) {
                inReflection.addAll(stretches);
            } else if (entry == Entry.S21 || absent.contains(Entry.S21)) {
                inTransmission.addAll(stretches);
            }
        }
        return new Fillers(absent, inReflection, inTransmission, inAny);
    }

    boolean lacksTransmission() {
        return absent.contains(Entry.S21) && absent.contains(Entry.S12);
    }

    /** Whether both reflections and a transmission were measured, which is all that a reciprocal network has. */
    boolean leaveATwoPort() {
        return !lacksTransmission() && absent.stream().noneMatch(Entry::isReflection);
    }

    /** Such as {@code S12 and S22}. */
    String absentNames() {
        return absent.stream()
                .map(Entry::name)
                .collect(Collectors.joining(", "))
                .replaceFirst(", (?=\\w+$)", " and ");
    }

    /** With zero for each absent parameter, but one transmission for the other, by reciprocity. */
    Matrix removedFrom(Matrix s) {
        Complex forward = measured(Entry.S21, s, measured(Entry.S12, s, Complex.ZERO));
        return new Matrix(
                measured(Entry.S11, s, Complex.ZERO),
                measured(Entry.S12, s, forward),
                forward,
                measured(Entry.S22, s, Complex.ZERO));
    }

    private Complex measured(Entry entry, Matrix s, Complex otherwise) {
        return absent.contains(entry) ? otherwise : entry.of(s);
    }

    private static boolean isFiller(List<Sample> samples, Entry entry, double[] sizes) {
        DoubleSummaryStatistics range = Arrays.stream(sizes).summaryStatistics();
        double size = range.getMax();
        if (size < (entry.isReflection() ? NO_REFLECTION : NOTHING)) {
            return true;
        }
        if (size - range.getMin() > ROUNDING * size) {
            return false;
        }
        Complex first = entry.of(samples.get(0).s());
        boolean frozen = samples.stream()
                .allMatch(sample -> entry.of(sample.s()).subtract(first).abs() <= ROUNDING * size);
        if (samples.size() < LEAST_REPEATS) {
            return frozen && first.getImaginary() == 0 && (size < FLOOR || size == 1);
        }
        // A port extension turns a filler's phase.
        return frozen
                || !entry.isReflection()
                || size < TOTAL_REFLECTION
                || Arrays.stream(sizes(samples, Entry.S21)).anyMatch(passed -> passed > WEAK_TRANSMISSION);
    }

    /**
     * Each run of points on a floor that the response jumps to, or in which a reflection stops too.
     *
     * @param silent the points at which a reflection stops; a reflection adds its own
     */
    private static List<Band> stretches(List<Sample> samples, double[] sizes, Entry entry, BitSet silent) {
        List<Band> stretches = new ArrayList<>();
        int first = 0;
        while (first < sizes.length) {
            double level = sizes[first];
            int last = first;
            while (level < FLOOR
                    && last + 1 < sizes.length
                    && Math.abs(sizes[last + 1] - level) <= ROUNDING * level + NOTHING) {
                last++;
            }
            if (last > first) {
                Band run = new Band(
                        samples.get(first).frequencyHz(), samples.get(last).frequencyHz());
                double beside = Math.max(sizes[Math.max(0, first - 1)], sizes[Math.min(sizes.length - 1, last + 1)]);
                boolean jumps = beside > Math.max(FLOOR, JUMP * level);
                if (run.widthHz() > 0 && (jumps || !silent.get(first, last + 1).isEmpty())) {
                    stretches.add(run);
                    if (entry.isReflection()) {
                        silent.set(first, last + 1);
                    }
                }
            }
            first = last + 1;
        }
        return stretches;
    }

    private static double[] sizes(List<Sample> samples, Entry entry) {
        return samples.stream()
                .mapToDouble(sample -> entry.of(sample.s()).abs())
                .toArray();
    }
}

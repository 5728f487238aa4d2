package dev.coplanar.filter.em.basis;

import dev.coplanar.filter.em.basis.Basis.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * A row of segments. The field along the axis is a sum of pulses, which may jump; the field across it is a sum of
 * values, which may not. Each value's derivative is a sum of pulses, so a gradient has exactly no curl.
 */
public final class SegmentRow {
    /**
     * One function, and the segments on which it lives.
     *
     * @param slope the place in {@link #slopes()} of the pulse itself, or of the value's derivative
     */
    public record Member(int firstSegment, int lastSegment, int slope) {}

    private final List<Segment> segments;
    private final List<Member> pulses = new ArrayList<>();
    private final List<Member> values = new ArrayList<>();
    private final List<List<Term>> valueTerms = new ArrayList<>();
    private final List<List<Term>> slopeTerms = new ArrayList<>();

    /** Values vanish at the axis's end, where metal begins, and at its start unless that is open. */
    public SegmentRow(List<Segment> segments, boolean openStart) {
        this.segments = List.copyOf(segments);
        for (int segment = 0; segment < segments.size(); segment++) {
            for (int n = 0; n < segments.get(segment).order(); n++) {
                pulses.add(new Member(segment, segment, slopeTerms.size()));
                slopeTerms.add(List.of(new Term(segment, n, 1)));
            }
        }
        int firstPulse = 0;
        for (int segment = 0; segment < segments.size(); segment++) {
            if (segment > 0 || openStart) {
                addHat(segment);
            }
            for (int n = 1; n < segments.get(segment).order(); n++) {
                values.add(new Member(segment, segment, firstPulse + n));
                valueTerms.add(List.of(new Term(segment, n + 1, 1)));
            }
            firstPulse += segments.get(segment).order();
        }
    }

    private void addHat(int segment) {
        List<Term> value = new ArrayList<>(List.of(new Term(segment, Segment.FALLING, 1)));
        List<Term> slope = new ArrayList<>(List.of(new Term(segment, 0, -1)));
        if (segment > 0) {
            value.add(new Term(segment - 1, Segment.RISING, 1));
            slope.add(new Term(segment - 1, 0, 1));
        }
        values.add(new Member(Math.max(0, segment - 1), segment, slopeTerms.size()));
        valueTerms.add(value);
        slopeTerms.add(slope);
    }

    public List<Segment> segments() {
        return segments;
    }

    public List<Member> pulses() {
        return pulses;
    }

    public List<Member> values() {
        return values;
    }

    /** Whether a value is 1 on an edge between segments. Those values add up to a constant. */
    public boolean isHat(Member value) {
        return value.slope >= pulses.size();
    }

    public Basis valueBasis() {
        return new Basis(segments, Segment::values, valueTerms);
    }

    /** The integral of each pulse from a position to the axis's end. */
    public List<PiecewiseLinear> pulsePotentials() {
        Basis basis = Basis.ofPulses(segments);
        return basis.profiles().stream()
                .map(pulse -> PiecewiseLinear.constant(basis.startM(), basis.endM(), pulse.area())
                        .plus(pulse.over(basis.startM(), basis.endM()).integral(), -1))
                .toList();
    }

    /** The pulses, then the derivatives of the values that span two segments. */
    public Basis slopes() {
        return new Basis(segments, Segment::pulses, slopeTerms);
    }

    /** Each value at a position. */
    public double[] valuesAt(double positionM) {
        int segment = 0;
        while (segment < segments.size() - 1
                && positionM > segments.get(segment).endM()) {
            segment++;
        }
        double[] shapes = segments.get(segment).valuesAt(positionM);
        double[] result = new double[values.size()];
        for (int value = 0; value < result.length; value++) {
            for (Term term : valueTerms.get(value)) {
                result[value] += term.segment() == segment ? shapes[term.shape()] : 0;
            }
        }
        return result;
    }

    /** The integral of each pulse from the axis's start to a position. */
    public double[] pulseIntegralsAt(double positionM) {
        double[] integrals = new double[pulses.size()];
        int first = 0;
        for (Segment segment : segments) {
            System.arraycopy(segment.valuesAt(positionM), Segment.RISING, integrals, first, segment.order());
            first += segment.order();
        }
        return integrals;
    }
}

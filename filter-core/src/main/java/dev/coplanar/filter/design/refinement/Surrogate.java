package dev.coplanar.filter.design.refinement;

import dev.coplanar.filter.design.coupling.Draft;
import dev.coplanar.filter.design.coupling.Inverter;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A solved filter whose inverters and resonators can be changed without solving it again. The coupling between its
 * gaps, their phases and their losses stay as solved, so it is exact for no change and close for a small one.
 *
 * <p>A change lists the logarithm of each distinct gap's new J over its old, then each distinct resonator's added
 * length in radians. In a symmetric filter an entry moves a part and its mirror image.
 */
public final class Surrogate {
    private final int order;
    private final int distinctGaps;
    private final int distinctResonators;
    private final List<Chain> chains;
    private final double wavenumberPerM;
    private final Ports ports;
    private final boolean symmetric;

    /** From the filter at each frequency of interest. */
    public Surrogate(List<Chain> chains, double centerWavenumberPerM, Ports ports, boolean symmetric) {
        this.order = chains.get(0).ports() / 2 - 1;
        this.symmetric = symmetric;
        this.distinctGaps = symmetric ? Draft.distinctGaps(order) : order + 1;
        this.distinctResonators = symmetric ? Draft.distinctResonators(order) : order;
        this.chains = chains;
        this.wavenumberPerM = centerWavenumberPerM;
        this.ports = ports;
    }

    /** With the coupling past neighbours scaled: 0 leaves the plain cascade that the paper designs for. */
    public Surrogate withCoupling(double share) {
        return new Surrogate(
                chains.stream().map(chain -> chain.withCoupling(share)).toList(), wavenumberPerM, ports, symmetric);
    }

    /** The response at one frequency, and its derivative in each entry of the change. */
    public record Point(TwoPort value, List<TwoPort> slopes) {
        /** To first order. */
        public TwoPort after(double[] change) {
            TwoPort moved = value;
            for (int entry = 0; entry < change.length; entry++) {
                moved = change[entry] == 0 ? moved : moved.plus(slopes.get(entry), change[entry]);
            }
            return moved;
        }
    }

    TwoPort at(int sample, double[] change) {
        return at(sample, change, 1);
    }

    /** On a line whose impedance is this many times the solved one's. */
    public TwoPort at(int sample, double[] change, double impedanceFactor) {
        return changed(chains.get(sample), change)
                .solve(ports.times(1 / impedanceFactor))
                .twoPort();
    }

    Point withSlopes(int sample, double[] change) {
        return withSlopes(sample, change, 1);
    }

    /** For a small share of the cost of a solve for each entry. */
    public Point withSlopes(int sample, double[] change, double impedanceFactor) {
        Chain solved = chains.get(sample);
        Chain.Sensitivity sensitivity = changed(solved, change).sensitivity(ports.times(1 / impedanceFactor));
        TwoPort[] slopes = new TwoPort[distinctGaps + distinctResonators];
        Arrays.fill(slopes, TwoPort.NOTHING);
        for (int gap = 0; gap <= order; gap++) {
            int place = gapEntry(gap);
            TwoPort slope = strengthSlope(solved.block(gap), Math.exp(change[place]));
            slopes[place] = slopes[place].plus(sensitivity.toBlock(gap, slope), 1);
        }
        for (int resonator = 0; resonator < order; resonator++) {
            int place = resonatorEntry(resonator);
            slopes[place] = slopes[place].plus(sensitivity.toLink(resonator, 1 / wavenumberPerM), 1);
        }
        return new Point(sensitivity.twoPort(), List.of(slopes));
    }

    private Chain changed(Chain chain, double[] change) {
        List<TwoPort> gaps = new ArrayList<>();
        List<Double> linksM = new ArrayList<>();
        for (int gap = 0; gap <= order; gap++) {
            gaps.add(strengthened(chain.block(gap), Math.exp(change[gapEntry(gap)])));
            if (gap < order) {
                double addedRad = change[resonatorEntry(gap)];
                linksM.add(chain.portM(2 * gap + 2) - chain.portM(2 * gap + 1) + addedRad / wavenumberPerM);
            }
        }
        return chain.withBlocks(gaps).withLinks(linksM);
    }

    private int gapEntry(int gap) {
        return symmetric ? Draft.twin(gap, order + 1) : gap;
    }

    private int resonatorEntry(int resonator) {
        return distinctGaps + (symmetric ? Draft.twin(resonator, order) : resonator);
    }

    /** An inverter reflects (1 - J^2) / (1 + J^2) and transmits 2 J / (1 + J^2). */
    private static TwoPort strengthened(TwoPort gap, double factor) {
        double before = Math.pow(Inverter.strength(gap), 2);
        double after = before * factor * factor;
        double common = (1 + before) / (1 + after);
        return gap.scaled(common * (1 - after) / (1 - before), common * factor);
    }

    /** The derivative of the above in the factor's logarithm. */
    private static TwoPort strengthSlope(TwoPort gap, double factor) {
        double before = Math.pow(Inverter.strength(gap), 2);
        double after = before * factor * factor;
        double common = (1 + before) / ((1 + after) * (1 + after));
        return gap.scaled(-4 * common * after / (1 - before), common * factor * (1 - after));
    }
}

package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.network.Chain;
import dev.coplanar.filter.network.ChainModel;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.support.numerics.Printed;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One resonator or one coupling that differs from what the process made of the others.
 *
 * @param number counted from 1, from the left
 * @param place of its link or its block in the chain
 * @param lengthM of the resonator's strip; 0 for a coupling
 */
public record Flaw(int number, int place, double lengthM) {

    /** As a share of a resonator's length, and of a coupling's transmission. */
    private static final double USUAL_LENGTH = 0.02;

    private static final double USUAL_COUPLING = 0.3;

    /**
     * All that a chain can show. A resonator is changed at its longest link. An outer coupling cannot be told from a
     * launch.
     */
    static List<Flaw> possible(Pattern pattern, ChainModel chain) {
        double[] portsM = chain.portsM();
        List<Flaw> flaws = new ArrayList<>();
        for (int gap = 0; gap < pattern.gaps().size(); gap++) {
            int number = gap + 1;
            double middleM = middleM(pattern, gap);
            IntStream.range(0, portsM.length / 2)
                    .filter(block -> number > 1
                            && number < pattern.gaps().size()
                            && portsM[2 * block] <= middleM
                            && middleM <= portsM[2 * block + 1])
                    .findFirst()
                    .ifPresent(block -> flaws.add(new Flaw(number, block, 0)));
            if (gap < pattern.strips().size()) {
                double nextM = middleM(pattern, gap + 1);
                IntStream.range(0, portsM.length / 2 - 1)
                        .filter(link -> middleM < portsM[2 * link + 1] && portsM[2 * link + 2] < nextM)
                        .boxed()
                        .max(Comparator.comparingDouble(link -> portsM[2 * link + 2] - portsM[2 * link + 1]))
                        .ifPresent(link -> flaws.add(
                                new Flaw(number, link, pattern.stripsM().get(number - 1))));
            }
        }
        return flaws;
    }

    public boolean isResonator() {
        return lengthM > 0;
    }

    double usualShare() {
        return isResonator() ? USUAL_LENGTH : USUAL_COUPLING;
    }

    /** With the strip longer, or the coupling stronger, by a share. A coupling keeps its phases and its loss. */
    Chain in(Chain chain, double share) {
        int blocks = chain.ports() / 2;
        if (isResonator()) {
            return chain.withLinks(IntStream.range(0, blocks - 1)
                    .mapToObj(link -> chain.portM(2 * link + 2)
                            - chain.portM(2 * link + 1)
                            + (link == place ? share * lengthM : 0))
                    .toList());
        }
        TwoPort own = chain.block(place);
        double gained = Math.pow(own.s21().abs(), 2) * share * (2 + share);
        TwoPort changed = own.scaled(
                Math.sqrt(Math.max(0, 1 - gained / (own.s11().abs() * own.s22().abs()))), 1 + share);
        return chain.withBlocks(IntStream.range(0, blocks)
                .mapToObj(block -> block == place ? changed : chain.block(block))
                .toList());
    }

    private static double middleM(Pattern pattern, int gap) {
        return pattern.gapStartM(gap) + pattern.gaps().get(gap).lengthM() / 2;
    }

    /** A flaw, and by what share. */
    public record Found(Flaw flaw, double share) {

        /** Against other solvers, a resonance is good to about 0.15 % and a coupling to about 2 %. */
        boolean exceedsTheSolversError() {
            return Math.abs(share) > (flaw.isResonator() ? 0.0015 : 0.02);
        }

        /** In ASCII. */
        public String words() {
            return flaw.isResonator()
                    ? "resonator " + flaw.number + " acts about " + Printed.length(roughly(share * flaw.lengthM)) + " ("
                            + Printed.percent(roughly(share)) + ") too " + (share > 0 ? "long" : "short")
                    : "G" + flaw.number + " couples about " + Printed.percent(roughly(share)) + " too "
                            + (share > 0 ? "strongly" : "weakly");
        }

        private static double roughly(double value) {
            return new BigDecimal(Math.abs(value), new MathContext(2)).doubleValue();
        }
    }
}

package dev.coplanar.filter.analysis;

import dev.coplanar.filter.design.coupling.Inverter;
import dev.coplanar.filter.design.line.SolvedLine;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.NarrowLine;
import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.network.Extremes;
import dev.coplanar.filter.network.Response;
import dev.coplanar.filter.spec.FilterSpec;
import dev.coplanar.filter.support.numerics.NumericalException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/**
 * Where the resonators pass again. Each is taken as its lengths of line between its two elements, which are solved at
 * the centre and carried up as a capacitor or a shorted stub. Where the band that was solved holds that resonance, its
 * peak stands in for the estimate.
 *
 * @param solvedLossDb at that peak; empty for an estimate
 */
public record NextPassband(double frequencyHz, OptionalDouble solvedLossDb) {
    /** The estimate lies within this factor of the peak. */
    private static final double REACH = 1.15;

    /** No lumped part is taken nearer to a quarter turn than this. */
    private static final double MOST_LUMPED_RAD = 1.5;

    private static final int MOST_EVALUATIONS = 200;

    /** Empty with no resonator. */
    static Optional<NextPassband> of(SolvedLine host, Pattern pattern, Response response) {
        FilterSpec spec = host.spec();
        double[] ratios = IntStream.range(0, pattern.gaps().size() - 1)
                .mapToDouble(strip ->
                        nextRatio(host.center(), pattern, strip, spec.ideal().isPresent()))
                .sorted()
                .toArray();
        // One resonator that lies apart passes little.
        return ratios.length == 0
                ? Optional.empty()
                : Optional.of(solved(dispersedHz(host, ratios[(ratios.length - 1) / 2]), response));
    }

    private static NextPassband solved(double estimateHz, Response response) {
        Band near = new Band(estimateHz / REACH, Math.min(response.band().toHz(), estimateHz * REACH));
        if (response.band().contains(near.fromHz())
                && response.band().contains(estimateHz)
                && response.convergedOver(near)) {
            Extremes.Extreme peak = response.leastLoss(near);
            if (near.fromHz() * 1.001 < peak.frequencyHz() && peak.frequencyHz() * 1.001 < near.toHz()) {
                return new NextPassband(peak.frequencyHz(), OptionalDouble.of(peak.value()));
            }
        }
        return new NextPassband(estimateHz, OptionalDouble.empty());
    }

    /** Where the line's wavenumber is this many times that at the centre. */
    private static double dispersedHz(SolvedLine host, double ratio) {
        double evenHz = ratio * host.spec().centerHz();
        try {
            double slowing = host.rough().at(evenHz).wavenumberPerM().getReal()
                    / (ratio * host.center().wavenumberPerM().getReal());
            return evenHz / Math.max(1, Math.min(REACH, slowing));
        } catch (NumericalException noDistinctMode) {
            return evenHz;
        }
    }

    /** A filter's next resonance follows that nearest its centre, and any other structure's follows its first. */
    private static double nextRatio(GalerkinSolver center, Pattern pattern, int strip, boolean isFilter) {
        DoubleUnaryOperator leftRad = lagRad(center, pattern.gaps().get(strip), Side.RIGHT);
        DoubleUnaryOperator rightRad = lagRad(center, pattern.gaps().get(strip + 1), Side.LEFT);
        double startRad = pattern.coupling(strip).isShort() ? 0 : Math.PI / 2;
        double endRad = pattern.coupling(strip + 1).isShort() ? 0 : Math.PI / 2;
        DoubleBinaryOperator alongRad = center.standingWaveRad(pattern.strips().get(strip));
        // It resonates at each whole number of half turns.
        DoubleUnaryOperator halfTurns = ratio -> (alongRad.applyAsDouble(startRad + leftRad.applyAsDouble(ratio), ratio)
                        + rightRad.applyAsDouble(ratio)
                        - endRad)
                / Math.PI;
        double first = Math.floor((startRad - endRad) / Math.PI) + 1;
        double next = 1 + Math.max(first, isFilter ? Math.rint(halfTurns.applyAsDouble(1)) : first);
        double beyond = 1;
        while (halfTurns.applyAsDouble(beyond) < next) {
            beyond *= 2;
        }
        return new BrentSolver(1e-9, 0)
                .solve(MOST_EVALUATIONS, ratio -> halfTurns.applyAsDouble(ratio) - next, 0, beyond);
    }

    /** By the multiple of the centre. Half of an element's own metal is line, and the rest of its lag is lumped. */
    private static DoubleUnaryOperator lagRad(GalerkinSolver center, Element element, Side side) {
        Line line = center.line();
        Coupling bare = Coupling.of(element);
        Inverter inverter = Inverter.of(center, bare);
        double perM = center.wavenumberPerM().getReal();
        double lagRad = Math.max(0, -(side == Side.LEFT ? inverter.leftRad() : inverter.rightRad()) / 2);
        double metalM = bare.isShort()
                ? element.narrowestSpace().map(Element.Space::widthM).orElse(0.0)
                : element.metal(line).isEmpty() ? 0 : element.lengthM() / 2;
        double lineRad = Math.max(lagRad - MOST_LUMPED_RAD, Math.min(lagRad, perM * metalM));
        double lumped = Math.tan(lagRad - lineRad);
        if (!bare.isShort()) {
            return ratio -> ratio * lineRad + Math.atan(ratio * lumped);
        }
        double stubRad =
                Math.min(MOST_LUMPED_RAD, perM * (line.slotM() + bare.piece().cutDepthM(line)));
        NarrowLine stub = new NarrowLine(lumped / Math.tan(stubRad), 1);
        return ratio -> ratio * lineRad + stub.asPlainRad(ratio * stubRad);
    }
}

package dev.coplanar.filter.design.coupling;

import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.LineFigures;
import dev.coplanar.filter.model.Coupling;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Neck;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Side;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.GivenQ;
import dev.coplanar.filter.synthesis.IdealFilter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Each gap's inverter figures and Q, and Cohn's estimate from them. */
public final class LossAnalysis {
    private final GalerkinSolver real;
    private final GalerkinSolver perfectMetal;
    private final GalerkinSolver radiatingOnly;

    /** @param real the field solver's own at the centre, on the meshes of the band */
    public LossAnalysis(FieldSolver field, GalerkinSolver real, Band band) {
        double frequencyHz = real.frequencyHz();
        FieldSolver perfect = field.withLosslessMetal();
        FieldSolver lossless = perfect.withLosslessLayersAt(frequencyHz);
        this.real = real;
        this.perfectMetal = perfect.equals(field) ? real : perfect.at(frequencyHz, band);
        this.radiatingOnly = lossless.equals(perfect) ? perfectMetal : lossless.at(frequencyHz, band);
    }

    public LineFigures line() {
        return LineFigures.of(real, perfectMetal, radiatingOnly);
    }

    public List<GapFigures> gaps(Pattern pattern) {
        List<Optional<QualityFactor>> quarterWaves = IntStream.range(
                        1, pattern.gaps().size())
                .parallel()
                .mapToObj(right -> quarterWave(pattern.coupling(right - 1), pattern.coupling(right)))
                .toList();
        // The outer side of a quarter wave's end has no resonator, and repeats the inner one.
        IntFunction<Optional<QualityFactor>> of = resonator -> quarterWaves.isEmpty()
                ? Optional.empty()
                : quarterWaves.get(Math.max(0, Math.min(quarterWaves.size() - 1, resonator)));
        return IntStream.range(0, pattern.gaps().size())
                .parallel()
                .mapToObj(gap -> figures(pattern.coupling(gap), of.apply(gap - 1), of.apply(gap)))
                .toList();
    }

    /**
     * The most that a gap adds to the conductor loss of a half wave beside it, over the line's whole attenuation. It is
     * taken as no less than the loss of as much line.
     */
    public double gapsConductorShare(Pattern pattern, List<GapFigures> gaps) {
        double longestM = pattern.gaps().stream().mapToDouble(Element::lengthM).reduce(0, Math::max);
        LineFigures line = line();
        // 1 / Q = alpha lambda / pi, with alpha in nepers.
        double inverseQPerDbPerM = Math.log(10) / 20 * line.wavelengthM() / Math.PI;
        double addedDbPerM = gaps.stream()
                .flatMap(gap -> Stream.of(gap.leftQ(), gap.rightQ()))
                .mapToDouble(q -> 1 / (q.conductor() * inverseQPerDbPerM) - line.conductorDbPerM())
                .reduce(line.conductorDbPerM() * 2 * longestM / line.wavelengthM(), Math::max);
        return line.attenuationDbPerM() > 0 ? addedDbPerM / line.attenuationDbPerM() : 0;
    }

    /** Eq. 10, 11 and 17, with each gap's Q on the side that faces the resonator. */
    public static LossBudget budget(IdealFilter ideal, List<GapFigures> gaps, Optional<GivenQ> given) {
        List<LossBudget.Resonator> resonators = new ArrayList<>();
        for (int index = 0; index < ideal.order(); index++) {
            QualityFactor q = given.isPresent()
                    ? measured(given.get(), index)
                    : between(gaps.get(index).rightQ(), gaps.get(index + 1).leftQ());
            resonators.add(new LossBudget.Resonator(
                    q,
                    ideal.excessLossDb(index, q.radiation()),
                    ideal.excessLossDb(index, q.conductor()),
                    ideal.excessLossDb(index, q.dielectric())));
        }
        return new LossBudget(resonators, given.isPresent());
    }

    private static QualityFactor measured(GivenQ given, int resonator) {
        return new QualityFactor(
                IdealFilter.resonatorQ(given.gaps().get(resonator), given.gaps().get(resonator + 1)),
                given.ohmic().orElse(Double.POSITIVE_INFINITY),
                Double.POSITIVE_INFINITY);
    }

    private static QualityFactor between(QualityFactor one, QualityFactor other) {
        return new QualityFactor(
                IdealFilter.resonatorQ(one.radiation(), other.radiation()),
                IdealFilter.resonatorQ(one.conductor(), other.conductor()),
                IdealFilter.resonatorQ(one.dielectric(), other.dielectric()));
    }

    private Optional<QualityFactor> quarterWave(Coupling left, Coupling right) {
        return left.isShort() == right.isShort()
                ? Optional.empty()
                : Optional.of(q(GapLoss.between(real, left, right)));
    }

    private GapFigures figures(Coupling coupling, Optional<QualityFactor> left, Optional<QualityFactor> right) {
        Inverter inverter = Inverter.of(real, coupling);
        double wavenumberPerM = real.wavenumberPerM().getReal();
        double lengthM = coupling.piece().lengthM();
        return new GapFigures(
                inverter.strength(),
                inverter.phiRad(lengthM, wavenumberPerM),
                inverter.centerLineM(lengthM, wavenumberPerM)
                        - coupling.before().map(Neck::lengthM).orElse(0.0),
                left.orElseGet(() -> q(GapLoss.besideItsImage(real, coupling.element(), Side.LEFT))),
                right.orElseGet(() -> q(GapLoss.besideItsImage(real, coupling.element(), Side.RIGHT))));
    }

    private QualityFactor q(GapLoss resonator) {
        return GapLoss.split(
                resonator.inverseQ(radiatingOnly), resonator.inverseQ(perfectMetal), resonator.inverseQ(real));
    }
}

package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.basis.Basis;
import dev.coplanar.filter.em.basis.PiecewiseLinear;
import dev.coplanar.filter.em.basis.ShapeFunctions;
import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.kernel.AirGreenFunction;
import dev.coplanar.filter.em.kernel.SpectralAdmittance;
import dev.coplanar.filter.em.line.CoveredMesh.Extra;
import dev.coplanar.filter.em.line.CoveredMesh.Kind;
import dev.coplanar.filter.em.line.TransverseMesh.Variable;
import dev.coplanar.filter.em.quadrature.ReactionWeights;
import dev.coplanar.filter.em.quadrature.SpectralQuadrature;
import dev.coplanar.filter.em.quadrature.Spectrum;
import dev.coplanar.filter.em.quadrature.WeightsByFunction;
import dev.coplanar.filter.support.numerics.Once;
import dev.coplanar.filter.support.numerics.Recomputable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.complex.Complex;

/**
 * The reactions of currents above the line with each other, by their vector and scalar potentials, and with the field
 * in the metal plane (Harrington, Time-Harmonic Electromagnetic Fields, 1961, chapters 3 and 7).
 */
final class SheetReactions {
    private final List<PiecewiseLinear> values;
    private final List<PiecewiseLinear> pulses;
    private final List<PiecewiseLinear> potentials;

    private final SpectralQuadrature rule;
    private final Supplier<Pairs> pairs;
    private final double bytes;

    /** The two sets of shapes continue across the centre line with opposite signs. */
    private record Pairs(WeightsByFunction along, WeightsByFunction across) {}

    SheetReactions(TransverseMesh mesh, Symmetry symmetry, List<SheetCurrents> sheets, SpectralQuadrature rule) {
        this.rule = rule;
        values = mesh.axis().valueBasis().profiles();
        pulses = Basis.ofPulses(mesh.axis().segments()).profiles();

        List<PiecewiseLinear> likeEx = new ArrayList<>(values);
        potentials =
                sheets.stream().anyMatch(SheetCurrents::isFilled) ? mesh.axis().pulsePotentials() : List.of();
        likeEx.addAll(potentials);
        List<PiecewiseLinear> likeEy = new ArrayList<>(pulses);
        for (SheetCurrents sheet : sheets) {
            likeEx.addAll(sheet.along());
            likeEx.add(sheet.post());
            likeEy.add(sheet.postSlope());
            for (SheetCurrents.Across shape : sheet.across()) {
                likeEx.add(shape.divergence());
                likeEy.add(shape.current());
            }
        }
        pairs = Recomputable.of(() -> new Pairs(
                new WeightsByFunction(likeEx, rule, symmetry.along()),
                new WeightsByFunction(likeEy, rule, symmetry.across())));
        bytes = ReactionWeights.bytesByPair(likeEy.size(), rule)
                + ReactionWeights.bytesByPair(likeEx.size(), rule)
                + ReactionWeights.bytes(likeEx.size(), rule)
                + ShapeFunctions.bytes(likeEx);
    }

    /** Of its weights, which are worked out only when a reaction needs them. */
    double bytes() {
        return bytes;
    }

    int samples() {
        return rule.samplesPerM().size();
    }

    At at(SpectralAdmittance medium, Complex alongPerM) {
        return new At(medium, alongPerM.multiply(alongPerM));
    }

    private record Heights(double oneM, double otherM) {}

    /** At one wavenumber along x. */
    final class At {
        private final Complex alongSquared;
        private final double vacuumSquared;
        private final AirGreenFunction air;
        private final WeightsByFunction along;
        private final WeightsByFunction across;
        private final Map<Double, Spectrum> reaches = new HashMap<>();
        private final Map<Double, Spectrum> rises = new HashMap<>();
        private final Map<Double, Spectrum> risesByPotential = new HashMap<>();
        private final Supplier<Spectrum> unit;
        private final Map<Heights, Spectrum> horizontals = new HashMap<>();
        private final Map<Heights, Spectrum> verticals = new HashMap<>();

        private At(SpectralAdmittance medium, Complex alongSquared) {
            this.alongSquared = alongSquared;
            this.vacuumSquared = medium.vacuumSquaredPerM2();
            this.air =
                    new AirGreenFunction(medium.ceilingM(), alongSquared.subtract(vacuumSquared), rule.samplesPerM());
            this.unit = Once.of(air::unit);
            Pairs weights = pairs.get();
            this.along = weights.along;
            this.across = weights.across;
        }

        Complex between(Variable field, SheetCurrents sheet, Extra extra) {
            Spectrum reach = reaches.computeIfAbsent(sheet.heightM(), air::reach);
            if (extra.kind() == Kind.ALONG) {
                return field.lengthwise()
                        ? along.of(values.get(field.index()), sheet.along().get(extra.index()))
                                .dot(reach)
                        : Complex.ZERO;
            }
            Spectrum rise = rises.computeIfAbsent(sheet.heightM(), air::rise);
            if (field.lengthwise()) {
                return along.of(values.get(field.index()), riser(sheet, extra))
                        .dot(rise)
                        .multiply(-rising(sheet, extra));
            }
            if (extra.kind() == Kind.UP) {
                return along.of(potentials.get(field.index()), riser(sheet, extra))
                        .dot(risesByPotential.computeIfAbsent(sheet.heightM(), air::riseByPotential))
                        .divide(alongSquared);
            }
            SheetCurrents.Across shape = sheet.across().get(extra.index());
            PiecewiseLinear pulse = pulses.get(field.index());
            return across.of(pulse, sheet.postSlope())
                    .dot(rise)
                    .multiply(shape.landing())
                    .add(across.of(pulse, shape.current()).dot(reach))
                    .divide(alongSquared);
        }

        Complex between(Extra first, Extra second) {
            SheetCurrents one = first.sheet();
            SheetCurrents other = second.sheet();
            if (one == null || other == null) {
                return Complex.ZERO;
            }
            Heights heights = new Heights(one.heightM(), other.heightM());
            Spectrum horizontal = horizontals.computeIfAbsent(heights, both -> air.horizontal(both.oneM, both.otherM));
            // A current that rises to a sheet ends there, so its divergence is its opposite.
            double sign = (first.kind() == Kind.UP) == (second.kind() == Kind.UP) ? 1 : -1;
            Complex charges = along.of(charge(one, first), charge(other, second))
                    .dot(horizontal)
                    .multiply(sign / vacuumSquared);
            if (first.kind() == Kind.ALONG || second.kind() == Kind.ALONG) {
                return first.kind() == second.kind()
                        ? charges.multiply(alongSquared.negate().add(vacuumSquared))
                        : charges;
            }
            Spectrum risers = along.of(riser(one, first), riser(other, second));
            Complex sum = risers.dot(verticals.computeIfAbsent(heights, both -> air.vertical(both.oneM, both.otherM)))
                    .multiply(rising(one, first) * rising(other, second))
                    .subtract(charges);
            if (first.kind() == Kind.ACROSS && second.kind() == Kind.ACROSS) {
                sum = sum.add(across.of(
                                one.across().get(first.index()).current(),
                                other.across().get(second.index()).current())
                        .dot(horizontal));
            } else if (first.kind() == second.kind() && one.equals(other)) {
                // The field that it takes to polarise the dielectric.
                sum = sum.subtract(risers.dot(unit.get())
                        .multiply(one.heightM() / vacuumSquared)
                        .divide(one.susceptibility()));
            }
            return sum.divide(alongSquared);
        }
    }

    private static PiecewiseLinear charge(SheetCurrents sheet, Extra extra) {
        return extra.kind() == Kind.ACROSS
                ? sheet.across().get(extra.index()).divergence()
                : sheet.along().get(extra.index());
    }

    /** The shape of a variable's vertical current. */
    private static PiecewiseLinear riser(SheetCurrents sheet, Extra extra) {
        return extra.kind() == Kind.UP ? sheet.along().get(extra.index()) : sheet.post();
    }

    /** How much of that shape flows upwards. */
    private static double rising(SheetCurrents sheet, Extra extra) {
        return extra.kind() == Kind.UP ? 1 : -sheet.across().get(extra.index()).landing();
    }
}

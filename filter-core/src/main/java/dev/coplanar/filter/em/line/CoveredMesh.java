package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.kernel.SpectralAdmittance;
import dev.coplanar.filter.em.line.TransverseMesh.Variable;
import dev.coplanar.filter.em.quadrature.SpectralQuadrature;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A transverse mesh with what stands over it: the currents of bridges and plates, and probes of the slot's field. These
 * extra variables lie between the strip's and the slot's, and stay when the slot is eliminated.
 *
 * <p>So that reactions are even in the wavenumber along x, a current across the line or upwards enters by its derivative along x,
 * as Ey does. Currents are in units of {@code 1 / (-j w mu0)}.
 */
public final class CoveredMesh {
    public enum Kind {
        ALONG(-1),
        ACROSS(1),
        /** The polarisation current under a bridge, uniform from the metal plane up to it. */
        UP(1),
        /** A current across the slot, in its plane, that feels just one of its pulses. */
        PROBE(1);

        /** How often a lengthwise function is differentiated to give the variable; -1 integrates a slope. */
        final int derivative;

        Kind(int derivative) {
            this.derivative = derivative;
        }
    }

    /** @param sheet null for a probe */
    record Extra(Kind kind, @Nullable SheetCurrents sheet, int index) {}

    private final TransverseMesh mesh;
    private final List<Extra> extras = new ArrayList<>();
    private final @Nullable SheetReactions reactions;

    /** With nothing over it. */
    public CoveredMesh(TransverseMesh mesh) {
        this.mesh = mesh;
        this.reactions = null;
    }

    /** @param rule for the whole width of the sheets */
    public CoveredMesh(TransverseMesh mesh, Symmetry symmetry, List<SheetCurrents> sheets, SpectralQuadrature rule) {
        this.mesh = mesh;
        this.reactions = new SheetReactions(mesh, symmetry, sheets, rule);
        for (SheetCurrents sheet : sheets) {
            IntStream.range(0, sheet.along().size()).forEach(index -> extras.add(new Extra(Kind.ALONG, sheet, index)));
            IntStream.range(0, sheet.across().size())
                    .forEach(index -> extras.add(new Extra(Kind.ACROSS, sheet, index)));
            IntStream.range(0, sheet.isFilled() ? sheet.along().size() : 0)
                    .forEach(index -> extras.add(new Extra(Kind.UP, sheet, index)));
        }
        boolean probed = sheets.stream().anyMatch(SheetCurrents::isFilled);
        IntStream.range(0, probed ? mesh.grid().orders().get(mesh.grid().slot()) : 0)
                .forEach(index -> extras.add(new Extra(Kind.PROBE, null, index)));
    }

    public TransverseMesh mesh() {
        return mesh;
    }

    /** Of the weights behind a reaction. */
    public double bytes() {
        return mesh.bytes() + (reactions == null ? 0 : reactions.bytes());
    }

    /** The complex multiplications in one reaction, roughly: each weight is used once. */
    public double operations() {
        double variables = mesh.variables().size() + extras.size();
        double slot = variables - kept();
        return mesh.bytes() / (2 * Double.BYTES)
                + slot * variables * variables
                + (reactions == null ? 0 : extras.size() * variables * reactions.samples());
    }

    /** The strip's variables and the extra ones. */
    public int kept() {
        return strip() + extras.size();
    }

    public int derivative(int variable) {
        return variable < strip() ? 0 : extras.get(variable - strip()).kind.derivative;
    }

    /** The places of one sheet's variables of a kind, or of the probes, in order. */
    public List<Integer> places(Kind kind, @Nullable SheetCurrents sheet) {
        return IntStream.range(0, extras.size())
                .filter(extra -> extras.get(extra).kind == kind && Objects.equals(extras.get(extra).sheet, sheet))
                .mapToObj(extra -> strip() + extra)
                .toList();
    }

    /** Where a variable lies in a mesh of the same line under these sheets and maybe more. */
    public int placeIn(CoveredMesh other, int variable) {
        return variable < strip() ? variable : strip() + other.extras.indexOf(extras.get(variable - strip()));
    }

    /** As {@link TransverseMesh#reaction}, with the extra variables in their place. */
    ComplexMatrix reaction(SpectralAdmittance medium, ConductorModel.Scales scales, Complex alongPerM) {
        ComplexMatrix own = mesh.reaction(medium, scales, alongPerM);
        if (reactions == null) {
            return own;
        }
        SheetReactions.At sheets = reactions.at(medium, alongPerM);
        ComplexMatrix all = new ComplexMatrix(own.rows() + extras.size(), own.rows() + extras.size());
        List<Variable> fields = mesh.variables();
        for (int field = 0; field < fields.size(); field++) {
            for (int other = 0; other <= field; other++) {
                all.setSymmetric(
                        fieldPlace(field), fieldPlace(other), own.real(field, other), own.imaginary(field, other));
            }
            for (int extra = 0; extra < extras.size(); extra++) {
                all.setSymmetric(
                        fieldPlace(field), strip() + extra, sheets.between(fields.get(field), extras.get(extra)));
            }
        }
        for (int extra = 0; extra < extras.size(); extra++) {
            for (int other = 0; other <= extra; other++) {
                all.setSymmetric(
                        strip() + extra, strip() + other, sheets.between(extras.get(extra), extras.get(other)));
            }
        }
        return all;
    }

    private int fieldPlace(int field) {
        return field < strip() ? field : field + extras.size();
    }

    private int strip() {
        return mesh.stripCount();
    }
}

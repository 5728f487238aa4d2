package dev.coplanar.filter.em.line;

import dev.coplanar.filter.em.basis.Symmetry;
import dev.coplanar.filter.em.kernel.SpectralAdmittance;
import dev.coplanar.filter.em.line.TransverseMesh.Variable;
import dev.coplanar.filter.em.quadrature.SpectralQuadrature;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.jspecify.annotations.Nullable;

/**
 * A transverse mesh with what stands over it: the currents of bridges and plates, and probes of the slot's field, which
 * are also the currents of a strap. These extra variables lie between the metal's and the slot's, and stay when the
 * slot is eliminated.
 *
 * <p>So that reactions are even in the wavenumber along x, a current across the line or upwards enters by its
 * derivative along x, as Ey does. Currents are in units of {@code 1 / (-j w mu0)}.
 */
public final class CoveredMesh {
    public enum Kind {
        /** With no sheet, a current in the slot's plane that feels just one of its values. */
        ALONG(-1),
        ACROSS(1),
        /** The polarisation current under a bridge, uniform from the metal plane up to it. */
        UP(1),
        /** A current across the slot, in its plane, that feels just one of its pulses. */
        PROBE(1),
        /** The voltage in the opening of a {@link FenceDetour}. */
        OPENING(0);

        /** How often a lengthwise function is differentiated to give the variable; -1 integrates a slope. */
        final int derivative;

        Kind(int derivative) {
            this.derivative = derivative;
        }
    }

    /** @param sheet null for a probe or an opening */
    record Extra(Kind kind, @Nullable SheetCurrents sheet, int index) {}

    private final TransverseMesh mesh;
    private final List<Extra> extras = new ArrayList<>();
    private final @Nullable SheetReactions reactions;
    private final int[] detourPlaces;

    /** With nothing over it. */
    public CoveredMesh(TransverseMesh mesh, int tiePulses) {
        this.mesh = mesh;
        this.reactions = null;
        addProbes(tiePulses, tiePulses);
        detourPlaces = addOpening();
    }

    /**
     * With sheets over it.
     *
     * @param tiePulses how many of the slot's shapes a strap's currents feel; 0 with no strap
     * @param rule for the whole width of the sheets
     */
    public CoveredMesh(
            TransverseMesh mesh,
            int tiePulses,
            Symmetry symmetry,
            List<SheetCurrents> sheets,
            SpectralQuadrature rule) {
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
        addProbes(probed ? mesh.grid().slotOrder() : tiePulses, tiePulses);
        detourPlaces = addOpening();
    }

    /** Gives, for each variable, the one that the echo of a detour takes it for. */
    private int[] addOpening() {
        FenceDetour detour = mesh.detour();
        if (detour == null) {
            return new int[0];
        }
        extras.add(new Extra(Kind.OPENING, null, 0));
        int[] ofFields = detour.places(mesh.variables(), mesh.axis());
        int[] places = new int[ofFields.length + extras.size()];
        Arrays.fill(places, -1);
        for (int field = 0; field < ofFields.length; field++) {
            places[fieldPlace(field)] = ofFields[field];
        }

        return places;
    }

    /** The slot has one value fewer than it has pulses. */
    private void addProbes(int pulses, int tiePulses) {
        IntStream.range(0, pulses).forEach(index -> extras.add(new Extra(Kind.PROBE, null, index)));
        IntStream.range(0, tiePulses - 1).forEach(index -> extras.add(new Extra(Kind.ALONG, null, index)));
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

    /** The metal's variables and the extra ones. */
    public int kept() {
        return fields() + extras.size();
    }

    public int derivative(int variable) {
        return variable < fields() ? 0 : extras.get(variable - fields()).kind.derivative;
    }

    /** The places of one sheet's variables of a kind, or of the probes, in order. */
    public List<Integer> places(Kind kind, @Nullable SheetCurrents sheet) {
        return IntStream.range(0, extras.size())
                .filter(extra -> extras.get(extra).kind == kind && Objects.equals(extras.get(extra).sheet, sheet))
                .mapToObj(extra -> fields() + extra)
                .toList();
    }

    /**
     * Where a variable lies in a mesh of the same line under these sheets and maybe more, with the same ground or more
     * than none.
     */
    public int placeIn(CoveredMesh other, int variable) {
        return variable < fields() ? variable : other.fields() + other.extras.indexOf(extras.get(variable - fields()));
    }

    /** As {@link TransverseMesh#reaction}, with the extra variables in their place. */
    ComplexMatrix reaction(SpectralAdmittance medium, ConductorModel.Scales scales, Complex alongPerM) {
        ComplexMatrix own = mesh.reaction(medium, scales, alongPerM);
        if (extras.isEmpty()) {
            return own;
        }
        ComplexMatrix all = new ComplexMatrix(own.rows() + extras.size(), own.rows() + extras.size());
        List<Variable> fields = mesh.variables();
        for (int field = 0; field < fields.size(); field++) {
            for (int other = 0; other <= field; other++) {
                all.setSymmetric(
                        fieldPlace(field), fieldPlace(other), own.real(field, other), own.imaginary(field, other));
            }
        }
        Complex perAlongSquared = alongPerM.multiply(alongPerM).reciprocal();
        for (int extra = 0; extra < extras.size(); extra++) {
            Extra probe = extras.get(extra);
            if (probe.sheet == null && probe.kind != Kind.OPENING) {
                boolean along = probe.kind == Kind.ALONG;
                all.setSymmetric(
                        kept() + (along ? mesh.grid().slotOrder() : 0) + probe.index,
                        fields() + extra,
                        along ? Complex.ONE : perAlongSquared);
            }
        }
        FenceDetour detour = mesh.detour();
        if (detour != null) {
            detour.addTo(all, detourPlaces, kept() - 1, medium, scales, alongPerM);
        }
        if (reactions != null) {
            addSheets(all, reactions.at(medium, alongPerM));
        }
        return all;
    }

    private void addSheets(ComplexMatrix all, SheetReactions.At sheets) {
        List<Variable> fields = mesh.variables();
        for (int extra = 0; extra < extras.size(); extra++) {
            SheetCurrents sheet = extras.get(extra).sheet;
            for (int field = 0; sheet != null && field < fields.size(); field++) {
                all.setSymmetric(
                        fieldPlace(field),
                        fields() + extra,
                        sheets.between(fields.get(field), sheet, extras.get(extra)));
            }
            for (int other = 0; other <= extra; other++) {
                all.setSymmetric(
                        fields() + extra, fields() + other, sheets.between(extras.get(extra), extras.get(other)));
            }
        }
    }

    private int fieldPlace(int field) {
        return field < fields() ? field : field + extras.size();
    }

    private int fields() {
        return mesh.keptCount();
    }
}

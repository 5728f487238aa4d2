package dev.coplanar.filter.em.block;

import dev.coplanar.filter.em.basis.Basis;
import dev.coplanar.filter.em.basis.PiecewiseLinear;
import dev.coplanar.filter.em.basis.Segment;
import dev.coplanar.filter.em.basis.SegmentRow;
import dev.coplanar.filter.em.basis.SegmentRow.Member;
import dev.coplanar.filter.em.basis.ShapeFunctions;
import dev.coplanar.filter.em.block.BlockMesh.Unknown;
import dev.coplanar.filter.em.limit.Component;
import dev.coplanar.filter.em.limit.SolverLimits;
import dev.coplanar.filter.em.line.CoveredMesh;
import dev.coplanar.filter.em.line.CoveredMesh.Kind;
import dev.coplanar.filter.em.line.SheetCurrents;
import dev.coplanar.filter.em.line.TransverseMesh.Variable;
import dev.coplanar.filter.em.quadrature.ReactionWeights;
import dev.coplanar.filter.em.quadrature.SpectralQuadrature;
import dev.coplanar.filter.model.Element;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.support.numerics.ComplexMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Gathers the unknowns of one block: the field in its bare areas, the currents over it, and its patches' probes. */
final class BlockMesher {
    private final CoveredMesh transverse;
    private final Component component;
    private final List<Basis> bases = new ArrayList<>();
    private final List<Unknown> unknowns = new ArrayList<>();
    private final List<Function<Integer, DielectricPatch>> patches = new ArrayList<>();
    private final List<BlockMesh.Tie> ties = new ArrayList<>();
    private int functions;
    private int copies;
    private double patchBytes;

    BlockMesher(CoveredMesh transverse, Component component) {
        this.component = component;
        this.transverse = transverse;
    }

    /** The field wherever there is no metal. It comes first, if at all. */
    BlockMesher field(Copper metal, SegmentRow lengthwise) {
        List<Variable> variables = transverse.mesh().keptVariables();
        for (int across = 0; across < variables.size(); across++) {
            Variable variable = variables.get(across);
            for (Member along : variable.lengthwise() ? lengthwise.pulses() : lengthwise.values()) {
                if (isBare(metal, lengthwise, along, variable.member())) {
                    unknowns.add(new Unknown(along.slope(), across));
                }
            }
        }
        SolverLimits.requireUnknowns(component, unknowns.size());
        add(lengthwise.slopes());
        return this;
    }

    /**
     * The currents on a strap, after {@link #field} and on its axis. The slot's field is no unknown, so they are the
     * multipliers that force it to zero there.
     */
    void tie(Element strap, Rectangle area, SegmentRow lengthwise) {

        List<Integer> probes = transverse.places(Kind.PROBE, null);
        List<Integer> netRows = new ArrayList<>();
        int lastSegment = -1;
        for (Member pulse : within(area, lengthwise.pulses(), lengthwise)) {
            // Only the first pulse of a segment, against the slot's voltage, carries current to the ground.
            if (pulse.firstSegment() != lastSegment) {
                netRows.add(unknowns.size());
            }
            lastSegment = pulse.firstSegment();
            probes.forEach(across -> unknowns.add(new Unknown(pulse.slope(), across)));
        }
        for (int across : transverse.places(Kind.ALONG, null)) {
            within(area, lengthwise.values(), lengthwise)
                    .forEach(value -> unknowns.add(new Unknown(value.slope(), across)));
        }

        ties.add(new BlockMesh.Tie(strap, netRows));
    }

    /**
     * The voltage in a fence's opening, if there is one, along a strap's cuts. After {@link #field}, and on its axis.
     */
    void opening(Rectangle notch, SegmentRow lengthwise) {
        for (int across : transverse.places(Kind.OPENING, null)) {
            within(notch, lengthwise.values(), lengthwise)
                    .forEach(value -> unknowns.add(new Unknown(value.slope(), across)));
        }
    }

    private static List<Member> within(Rectangle area, List<Member> members, SegmentRow lengthwise) {
        return members.stream()
                .filter(member -> area.leftM()
                                < lengthwise
                                        .segments()
                                        .get(member.firstSegment())
                                        .middleM()
                        && lengthwise.segments().get(member.lastSegment()).middleM() < area.rightM())
                .toList();
    }

    BlockMesher currents(SheetCurrents sheet, SegmentRow lengthwise) {
        int first = add(lengthwise.slopes());
        for (int across : transverse.places(Kind.ALONG, sheet)) {
            lengthwise.values().forEach(value -> unknowns.add(new Unknown(first + value.slope(), across)));
        }
        for (Kind kind : List.of(Kind.ACROSS, Kind.UP)) {
            for (int across : transverse.places(kind, sheet)) {
                lengthwise.pulses().forEach(pulse -> unknowns.add(new Unknown(first + pulse.slope(), across)));
            }
        }
        return this;
    }

    /** @param segments under the patch: those of the field there, so that the slot's copy can follow it exactly */
    void dielectric(SheetCurrents bridge, SegmentRow lengthwise, List<Segment> segments, double metalM) {
        double leftM = segments.get(0).startM();
        double rightM = segments.get(segments.size() - 1).endM();
        List<PiecewiseLinear> slopes = new ArrayList<>(Basis.ofPulses(segments).profiles());
        List<PiecewiseLinear> values = new ArrayList<>(slopes.stream()
                .map(slope -> slope.over(leftM, rightM).integral())
                .toList());
        slopes.add(PiecewiseLinear.constant(leftM, rightM, 0));
        values.add(PiecewiseLinear.constant(leftM, rightM, 1));
        int first = add(Basis.of(values));

        List<DielectricPatch.Part> own = fieldParts(leftM, rightM);
        List<Integer> probes = transverse.places(Kind.PROBE, null);
        int firstPulse = transverse.mesh().grid().firstSlotPulse();
        int firstProbe = unknowns.size();
        int firstCopy = copies;
        int count = probes.size() * values.size();
        IntStream.range(0, count)
                .forEach(place ->
                        unknowns.add(new Unknown(first + place % values.size(), probes.get(place / values.size()))));
        copies += count;
        patchBytes += Double.BYTES * Math.pow(own.size() + count, 2);
        patches.add(allUnknowns -> new DielectricPatch(
                bridge,
                Basis.ofPulses(lengthwise.segments()),
                metalM,
                transverse.mesh(),
                own,
                IntStream.range(0, count)
                        .mapToObj(place -> new DielectricPatch.Copy(
                                firstProbe + place,
                                new DielectricPatch.Part(
                                        allUnknowns + firstCopy + place,
                                        values.get(place % values.size()),
                                        slopes.get(place % values.size()),
                                        firstPulse + place / values.size())))
                        .toList()));
    }

    /** Refuses a block that is too large to solve. */
    BlockMesh mesh(double lengthM, SpectralQuadrature rule) {
        int rows = unknowns.size() + copies;
        SolverLimits.requireUnknowns(component, rows);
        // Beside the line's sampled reactions there are first the weights across it, and then those along it.
        double alongBytes = (bases.size() == 1 ? 1 : 2) * ReactionWeights.bytesByPair(functions, rule)
                + patchBytes
                + (bases.size() == 1 ? 0 : ShapeFunctions.bytes(profiles()))
                + Math.max(ReactionWeights.bytes(functions, rule), ComplexMatrix.bytes(rows, rows));
        SolverLimits.requireMemory(
                component,
                ReactionWeights.bytesByPair(transverse.kept(), rule) + Math.max(transverse.bytes(), alongBytes));
        return new BlockMesh(
                () -> bases.size() == 1 ? bases.get(0) : Basis.of(profiles()),
                lengthM,
                transverse,
                unknowns,
                rows,
                () -> patches.stream()
                        .map(patch -> patch.apply(unknowns.size()))
                        .toList(),
                ties,
                rule);
    }

    private List<PiecewiseLinear> profiles() {
        return bases.stream().flatMap(part -> part.profiles().stream()).toList();
    }

    /** The unknowns of Ey that reach into a range. */
    private List<DielectricPatch.Part> fieldParts(double leftM, double rightM) {
        List<Variable> variables = transverse.mesh().keptVariables();
        List<PiecewiseLinear> slopes = bases.get(0).profiles();
        List<PiecewiseLinear> values =
                slopes.stream().map(PiecewiseLinear::integral).toList();
        List<DielectricPatch.Part> parts = new ArrayList<>();
        for (int row = 0; row < unknowns.size(); row++) {
            Unknown unknown = unknowns.get(row);
            if (unknown.across() < variables.size()
                    && !variables.get(unknown.across()).lengthwise()) {
                PiecewiseLinear slope = slopes.get(unknown.along());
                if (slope.startM() < rightM && slope.endM() > leftM) {
                    parts.add(new DielectricPatch.Part(
                            row,
                            values.get(unknown.along()),
                            slope,
                            variables.get(unknown.across()).index()));
                }
            }
        }
        return parts;
    }

    /** Gives the place of its first function. */
    private int add(Basis basis) {
        bases.add(basis);
        functions += basis.size();
        return functions - basis.size();
    }

    private boolean isBare(Copper metal, SegmentRow lengthwise, Member along, Member across) {
        for (Segment x : lengthwise.segments().subList(along.firstSegment(), along.lastSegment() + 1)) {
            for (Segment y :
                    transverse.mesh().axis().segments().subList(across.firstSegment(), across.lastSegment() + 1)) {
                if (metal.covers(x.middleM(), y.middleM())) {
                    return false;
                }
            }
        }
        return true;
    }
}

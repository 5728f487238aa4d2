package dev.coplanar.filter.model;

import java.util.List;

/** A whole filter, resonator, gap or plain line, between two feeds of the same line. */
public record Circuit(Stackup stackup, Line line, Pattern pattern, List<TuningPlane> planes) {
    public Circuit {
        planes = List.copyOf(planes);
    }

    public Circuit(Stackup stackup, Line line, Pattern pattern) {
        this(stackup, line, pattern, List.of());
    }

    public Circuit on(Stackup other) {
        return new Circuit(other, line, pattern, planes);
    }

    /** With every edge of the metal moved back by this much. A via fence keeps its offset from the slots. */
    public Circuit etched(double etchM) {
        return new Circuit(stackup, line.etched(etchM), pattern.etched(etchM), planes);
    }

    /** The same as a fab does it: the holes stay where they are drilled. */
    public Circuit etchedAroundVias(double etchM) {
        return etched(etchM).on(stackup.withFenceMoved(-etchM));
    }

    /** With the top metal, the fence and the housing's width grown by a factor in the plane. */
    public Circuit expanded(double factor) {
        return new Circuit(
                stackup.withFence(stackup.fence()
                                .map(row -> new ViaFence(
                                        row.offsetM() * factor, row.pitchM() * factor, row.drillM() * factor)))
                        .withHousing(stackup.housing()
                                .map(channel ->
                                        new Housing(channel.widthM() * factor, channel.aboveM(), channel.belowM()))),
                new Line(line.stripM() * factor, line.slotM() * factor),
                pattern.scaled(factor),
                planes);
    }

    /** The least width of metal or of a space. */
    public double finestM() {
        return pattern.withNecksAsElements().gaps().stream()
                .mapToDouble(gap -> gap.finestM(line))
                .reduce(Math.min(line.stripM(), line.slotM()), Math::min);
    }
}

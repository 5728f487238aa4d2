package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.ViaFence;
import dev.coplanar.filter.spec.ProcessRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * The way of one row of a fence along a filter: straight, and round the three sides of each strap's cuts.
 *
 * @param leastPitchM the nearest that two holes may come
 */
public record ViaRow(ViaFence holes, double leastPitchM) {

    public static ViaRow of(ViaFence holes, Optional<ProcessRules> process) {
        double webM = Math.max(
                holes.drillM() / 2, process.map(ProcessRules::minDrillToDrillM).orElse(0.0));
        return new ViaRow(holes, Math.min(holes.pitchM(), holes.drillM() + webM));
    }

    /** A hole: along the line from the filter's middle, and outwards from the straight row. */
    public record Place(long fromMiddleNm, double outwardsM) {}

    private record Detour(long fromNm, long toNm, double depthM) {}

    /** From left to right: whole pitches from the middle out to this far on each side, but for those that are moved. */
    List<Place> places(Circuit circuit, long reachNm) {
        List<Place> moved = moved(circuit);
        long pitchNm = Nanometres.of(holes.pitchM());
        long movedNm = moved.isEmpty() ? -1 : -moved.get(0).fromMiddleNm;
        return Stream.concat(
                        moved.stream(),
                        LongStream.iterate(-reachNm, xNm -> xNm <= reachNm, xNm -> xNm + pitchNm)
                                .filter(xNm -> Math.abs(xNm) > movedNm)
                                .mapToObj(xNm -> new Place(xNm, 0)))
                .sorted(Comparator.comparingLong(Place::fromMiddleNm))
                .toList();
    }

    /** The holes along a filter with cuts, between the first two of the regular row that clear it. None with no cut. */
    public List<Place> moved(Circuit circuit) {
        List<Detour> detours = detours(circuit);
        if (detours.isEmpty()) {
            return List.of();
        }
        long pitchNm = Nanometres.of(holes.pitchM());
        long neededNm = Math.max(
                Nanometres.of(circuit.pattern().lengthM() / 2),
                Math.max(-detours.get(0).fromNm, detours.get(detours.size() - 1).toNm) + leastNm());
        long endNm = -Math.floorDiv(-neededNm, pitchNm) * pitchNm;
        List<Place> places = new ArrayList<>(List.of(new Place(-endNm, 0)));
        long fromNm = -endNm;
        for (Detour detour : detours) {
            between(fromNm, detour.fromNm).forEach(xNm -> places.add(new Place(xNm, 0)));
            places.addAll(around(detour));
            fromNm = detour.toNm;
        }
        between(fromNm, endNm).forEach(xNm -> places.add(new Place(xNm, 0)));
        places.add(new Place(endNm, 0));
        return places;
    }

    /** Those that would crowd each other are one. */
    private List<Detour> detours(Circuit circuit) {
        double middleM = circuit.pattern().lengthM() / 2;
        double clearM = holes.offsetM() + holes.drillM() / 2;
        List<Detour> detours = new ArrayList<>();
        for (Rectangle notch : circuit.pattern().notches(circuit.line())) {
            Detour next = new Detour(
                    Nanometres.of(notch.leftM() - clearM - middleM),
                    Nanometres.of(notch.rightM() + clearM - middleM),
                    notch.topM() - notch.bottomM());
            if (!detours.isEmpty() && next.fromNm - detours.get(detours.size() - 1).toNm < leastNm()) {
                Detour last = detours.remove(detours.size() - 1);
                next = new Detour(last.fromNm, next.toNm, Math.max(last.depthM, next.depthM));
            }
            detours.add(next);
        }
        return detours;
    }

    /** A shallow cut only lifts the holes at its corners. */
    private List<Place> around(Detour detour) {
        long depthNm = Nanometres.of(detour.depthM);
        List<Double> sideM = LongStream.concat(
                        depthNm < leastNm()
                                ? LongStream.empty()
                                : LongStream.concat(LongStream.of(0), between(0, depthNm)),
                        LongStream.of(depthNm))
                .mapToObj(outNm -> (double) outNm / Mask.NM_PER_M)
                .toList();
        return Stream.of(
                        sideM.stream().map(outM -> new Place(detour.fromNm, outM)),
                        between(detour.fromNm, detour.toNm).mapToObj(xNm -> new Place(xNm, detour.depthM)),
                        sideM.stream().map(outM -> new Place(detour.toNm, outM)))
                .flatMap(part -> part)
                .toList();
    }

    /** Between two holes, as few as keep within the pitch, evenly; fewer if they would then be too near. */
    private LongStream between(long fromNm, long toNm) {
        long spanNm = toNm - fromNm;
        long steps = Math.min(-Math.floorDiv(-spanNm, Nanometres.of(holes.pitchM())), spanNm / leastNm());
        return LongStream.range(1, steps)
                .map(step -> fromNm + Math.round((double) spanNm * (double) step / (double) steps));
    }

    private long leastNm() {
        return Nanometres.of(leastPitchM);
    }
}

package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.model.ViaFence;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
/**
 * The way of one row of a fence along a filter: straight, and round the three sides of each strap's cuts.
 *
 * @param leastPitchM the nearest that two holes may come
 */
record ViaRow(ViaFence holes, double leastPitchM) {

    /** A hole: along the line from the filter's middle, and outwards from the straight row. */
    record Place(long fromMiddleNm, double outwardsM) {}

    private record Detour(long fromNm, long toNm, double depthM) {}

    /** From left to right, out to this far from the middle on each side. */
    List<Place> places(Circuit circuit, long reachNm) {
        List<Detour> detours = detours(circuit);
        long pitchNm = Nanometres.of(holes.pitchM());
        if (detours.isEmpty()) {
            return LongStream.iterate(-reachNm, xNm -> xNm <= reachNm, xNm -> xNm + pitchNm)
                    .mapToObj(xNm -> new Place(xNm, 0))
                    .toList();
        }
        List<Place> places = new ArrayList<>();
        long fromNm = -reachNm;
        if (detours.get(0).fromNm - fromNm >= leastNm()) {
            places.add(new Place(fromNm, 0));
        }
        for (Detour detour : detours) {
            between(fromNm, detour.fromNm).forEach(xNm -> places.add(new Place(xNm, 0)));
            places.addAll(around(detour));
            fromNm = detour.toNm;
        }
        between(fromNm, reachNm).forEach(xNm -> places.add(new Place(xNm, 0)));
        if (reachNm - fromNm >= leastNm()) {
            places.add(new Place(reachNm, 0));
        }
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
                        depthNm < leastNm() ? LongStream.empty() : LongStream.concat(LongStream.of(0), between(0, depthNm)),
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
        return LongStream.range(1, steps).map(step -> fromNm + Math.round((double) spanNm * (double) step / (double) steps));
    }

    private long leastNm() {
        return Nanometres.of(leastPitchM);
    }
}

package dev.coplanar.filter.mask;

import dev.coplanar.filter.model.Circuit;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Rectangle;
import dev.coplanar.filter.spec.ProcessRules;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.locationtech.jts.geom.Envelope;

/** Gives each overlay its landings, and refuses a layout that has no room for them. */
final class Bridges {
    /** In least widths of the process: a contact still has one if its mask is out of register by another. */
    private static final double LEAST_LANDING_WIDTHS = 2;

    private final List<Bridge> bridges = new ArrayList<>();
    private final Line line;
    private final Pattern pattern;
    private final ProcessRules rules;
    private final Source source;

    /** @param landingsM one for each bridge; empty to have them chosen */
    Bridges(Circuit circuit, ProcessRules rules, Source source, Optional<List<Double>> landingsM) {
        line = circuit.line();
        pattern = circuit.pattern();
        this.rules = rules;
        this.source = source;
        List<Pattern.Patch> patches = pattern.patches(line);
        for (int gap = 0; gap < pattern.gaps().size(); gap++) {
            if (pattern.gaps().get(gap).overlay().isPresent()) {
                Pattern.Patch patch = patches.get(bridges.size());
                add(new Bridge(
                        gap,
                        patch.overlay(),
                        patch.area(),
                        landingsM.map(all -> all.get(bridges.size())).orElseGet(() -> landingM(patch))));
            }
        }
    }

    List<Bridge> all() {
        return bridges;
    }

    /** The ground that the landings need, from the slot's outer edge. */
    double groundWidthM() {
        return beyondSlotM(rules.minWidthM());
    }

    void requireRoom(FeedShape feed, Rectangle outline, List<Via> vias) {
        if (!ProcessRules.reaches(feed.uniformM(), feed.overhangM())) {
            throw refusal(
                    "feed.length",
                    "the feeds end under an overlay, which reaches " + Printed.length(feed.overhangM())
                            + " past a reference plane",
                    "make feed.length at least " + enough(feed.overhangM() + line.widthM()) + ", or leave it out");
        }
        if (!ProcessRules.reaches(outline.topM() - line.widthM() / 2, groundWidthM())) {
            throw refusal(
                    "feed.groundWidth",
                    "the grounds are too narrow for the bridges to land on",
                    "make feed.groundWidth at least " + enough(groundWidthM()) + ", or leave it out");
        }
        for (Bridge bridge : bridges) {
            Envelope metalNm = Nanometres.rectangle(bridge.metal()).getEnvelopeInternal();
            // The fence is solved as regular, so no hole may be left out or moved.
            if (vias.stream().anyMatch(via -> isInTheWay(via, metalNm))) {
                throw refusal(
                        "substrate.viaFence.offset",
                        "a via lies under or too near the bridge over " + name(bridge),
                        "make substrate.viaFence.offset at least " + enough(beyondSlotM(rules.minSpacingM())));
            }
        }
    }

    private double landingM(Pattern.Patch patch) {
        double onGroundM = patch.area().topM() - line.widthM() / 2;
        return Math.max(onGroundM, LEAST_LANDING_WIDTHS * rules.minWidthM());
    }

    private void add(Bridge bridge) {
        if (bridge.contacts().stream()
                .anyMatch(area -> Nanometres.rectangle(area).getArea() == 0)) {
            throw refusal(
                    widthKey(bridge),
                    "the bridge over " + name(bridge) + " vanishes on the mask's grid of 1 nm",
                    "make the overlay wider and thicker");
        }
        if (!bridges.isEmpty()) {
            Bridge before = bridges.get(bridges.size() - 1);
            if (Nanometres.of(before.patch().rightM())
                    >= Nanometres.of(bridge.patch().leftM())) {
                throw refusal(
                        widthKey(bridge),
                        "the overlays on " + name(before) + " and " + name(bridge) + " run into each other",
                        "give them a smaller width");
            }
        }
        bridges.add(bridge);
    }

    private boolean isInTheWay(Via via, Envelope metalNm) {
        double xNm = (double) via.xNm();
        double yNm = (double) via.yNm();
        double clearNm = metalNm.distance(new Envelope(xNm, xNm, yNm, yNm)) - (double) via.drillNm() / 2;
        // The hole and the landing were each rounded to the grid.
        return clearNm + 1 < (double) Nanometres.of(rules.minSpacingM());
    }

    /** From the slot's outer edge to a margin past the farthest landing; zero with no bridge. */
    private double beyondSlotM(double marginM) {
        return bridges.stream()
                .mapToDouble(bridge -> bridge.reachM() - line.widthM() / 2 + marginM)
                .reduce(0, Math::max);
    }

    private String widthKey(Bridge bridge) {
        String own = "geometry.gaps[" + bridge.gap() + "].overlay";
        return (source.lines().containsKey(own) ? own : "overlay") + ".width";
    }

    private static String name(Bridge bridge) {
        return "gap G" + (bridge.gap() + 1);
    }

    private static String enough(double leastM) {
        return Printed.length(Printed.roundedUp(leastM));
    }

    private SpecException refusal(String key, String cause, String remedy) {
        return new SpecException(List.of(source.fault(key, cause, remedy)));
    }
}

package dev.coplanar.filter.design.line;

import dev.coplanar.filter.em.FieldSolver;
import dev.coplanar.filter.em.GalerkinSolver;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.mask.FeedShape;
import dev.coplanar.filter.mask.Pad;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.model.Pattern;
import dev.coplanar.filter.model.Stackup;
import dev.coplanar.filter.network.Launch;
import dev.coplanar.filter.spec.FilterSpec;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Solves the cross-sections of a pad and its taper. The fields at their corners are left out. */
final class LaunchSolver {
    /** No step of a taper is longer than this, or it has the most steps. */
    private static final double LONGEST_STEP_RAD = 0.25;

    private static final int LEAST_STEPS = 3;
    private static final int MOST_STEPS = 16;

    private LaunchSolver() {}

    static Launch of(FilterSpec spec, Line line) {
        FeedShape feed = FeedShape.of(spec, line, Pattern.plainLine(line.widthM()));
        if (feed.pad().isEmpty()) {
            return new Launch(List.of(), 0);
        }
        Pad pad = feed.pad().get();
        Stackup stackup = spec.stackup();
        GalerkinSolver host = solved(stackup, line, spec);
        double taperM = feed.lengthM() - pad.lengthM() - feed.uniformM();
        int steps = (int) Math.max(
                LEAST_STEPS,
                Math.min(MOST_STEPS, Math.ceil(host.wavenumberPerM().getReal() * taperM / LONGEST_STEP_RAD)));
        // A coating is open over the pad.
        return new Launch(
                IntStream.rangeClosed(0, steps)
                        .parallel()
                        .mapToObj(step -> step == 0
                                ? section(
                                        pad.lengthM(),
                                        solved(stackup.withCoating(Optional.empty()), pad.line(), spec),
                                        host)
                                : slanted(
                                        feed,
                                        feed.uniformM() + taperM * (steps - step) / steps,
                                        taperM / steps,
                                        host,
                                        spec))
                        .toList(),
                taperM + pad.lengthM());
    }

    /** The wave follows the slots, which on a slant are longer than the step and narrower than they are high. */
    private static Launch.Section slanted(
            FeedShape feed, double fromM, double lengthM, GalerkinSolver host, FilterSpec spec) {
        Line inner = feed.crossSection(fromM);
        Line outer = feed.crossSection(fromM + lengthM);
        Line middle = feed.crossSection(fromM + lengthM / 2);
        double pathM = Math.hypot(lengthM, (outer.stripM() + outer.slotM() - inner.stripM() - inner.slotM()) / 2);
        return section(
                pathM, solved(spec.stackup(), new Line(middle.stripM(), middle.slotM() * lengthM / pathM), spec), host);
    }

    private static GalerkinSolver solved(Stackup stackup, Line line, FilterSpec spec) {
        return new FieldSolver(stackup, line, Resolution.ROUGH).at(spec.centerHz());
    }

    private static Launch.Section section(double lengthM, GalerkinSolver own, GalerkinSolver host) {
        return new Launch.Section(
                lengthM,
                own.impedanceOhm().getReal() / host.impedanceOhm().getReal(),
                own.wavenumberPerM().getReal() / host.wavenumberPerM().getReal(),
                host.attenuationDbPerM() > 0 ? own.attenuationDbPerM() / host.attenuationDbPerM() : 1);
    }
}

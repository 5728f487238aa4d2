package dev.coplanar.filter.analysis;

import dev.coplanar.filter.design.line.SlotMode;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What bridges and tuning planes are for.
 *
 * @param slotMode empty over a backing, and for a structure that has neither a passband nor an overlay
 */
public record CoverFigures(Optional<SlotMode> slotMode, Optional<TuningCurve> tuning) {
    public static final CoverFigures NONE = new CoverFigures(Optional.empty(), Optional.empty());

    /** As lines of the log. */
    List<String> describe() {
        List<String> lines = new ArrayList<>();
        slotMode.ifPresent(mode -> mode.bridges()
                .forEach(bridge -> lines.add("gap " + (bridge.gap() + 1) + ": the bridge takes "
                        + Printed.number(bridge.withDb() - bridge.withoutDb()) + " dB from the slot-line wave")));
        tuning.ifPresent(curve -> {
            lines.add("tuning keeps the passband from " + shift(curve.usable().highest()) + " to "
                    + shift(curve.usable().lowest()) + ", down to a height of "
                    + Printed.length(curve.usable().lowest().heightM()));
            curve.corrections()
                    .forEach(correction -> correction
                            .setting()
                            .ifPresent(setting -> lines.add(
                                    "to correct " + Printed.percent(correction.error()) + ", set the planes at "
                                            + setting.heightsM().stream()
                                                    .map(Printed::length)
                                                    .collect(Collectors.joining(", ")))));
        });
        return lines;
    }

    private static String shift(TuningCurve.Point point) {
        return Printed.percent(Math.rint(1e4 * point.shift()) / 1e4);
    }
}

package dev.coplanar.filter.output.json;

import static dev.coplanar.filter.output.json.DesignJson.number;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.coplanar.filter.analysis.measurement.MeasuredFilter;
import dev.coplanar.filter.analysis.measurement.MeasuredGap;
import dev.coplanar.filter.analysis.measurement.MeasuredLine;
import dev.coplanar.filter.analysis.measurement.MeasuredResonator;
import dev.coplanar.filter.analysis.measurement.Measurement;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.analysis.measurement.Passband;
import dev.coplanar.filter.analysis.measurement.Resonance;
import dev.coplanar.filter.analysis.measurement.Shift;
import dev.coplanar.filter.analysis.trace.Reading;
import dev.coplanar.filter.output.report.MeasurementView;

/** One item of {@code measurements} in design.json. Tools rely on every name here. */
final class MeasurementJson {
    private static final double HZ_PER_GHZ = 1e9;

    private MeasurementJson() {}

    static void write(ObjectNode node, Measurement measurement, Measurements all) {
        Reading reading = measurement.reading();
        node.put("file", reading.request().name())
                .put("of", new MeasurementView(measurement, all).kind())
                .put("points", reading.trace().points().size())
                .put("fromGHz", number(reading.trace().band().fromHz() / HZ_PER_GHZ))
                .put("toGHz", number(reading.trace().band().toHz() / HZ_PER_GHZ))
                .put("referenceOhm", number(reading.referenceOhm().orElse(Double.NaN)));
        reading.request().revision().ifPresent(revision -> node.put("revision", revision));
        all.fits()
                .board(reading.request())
                .ifPresent(board -> CalibrationJson.write(
                        node.putObject("fit"), board, all.fits().file(reading.request())));
        if (measurement instanceof MeasuredResonator resonator) {
            resonator(node, resonator);
        } else if (measurement instanceof MeasuredGap gap) {
            gap(node, gap);
        } else if (measurement instanceof MeasuredLine line) {
            node.put("frequencyGHz", number(line.frequencyHz() / HZ_PER_GHZ))
                    .put("lossDb", number(line.lossDb()))
                    .put("delayPs", number(line.delayS() * 1e12));
        } else if (measurement instanceof MeasuredFilter filter) {
            filter.passband().ifPresent(passband -> passband(node, passband));
            filter.shift().ifPresent(shift -> shift(node.putObject("shift"), shift));
        }
    }

    private static void resonator(ObjectNode node, MeasuredResonator resonator) {
        Resonance found = resonator.resonance();
        node.put("centerGHz", number(found.centerHz() / HZ_PER_GHZ))
                .put("loadedQ", number(found.loadedQ()))
                .put("lossDb", number(found.lossDb()))
                .put("externalQ", number(found.externalQ()))
                .put("unloadedQ", number(found.unloadedQ()))
                .put("inverter", number(resonator.inverter()))
                .put("harmonic", resonator.harmonic())
                .put("loadedQError", number(found.loadedQError()))
                .put("unloadedQError", number(found.unloadedQError()));
        resonator.phiShiftRad().ifPresent(rad -> node.put("phiShiftDeg", number(Math.toDegrees(rad))));
    }

    private static void gap(ObjectNode node, MeasuredGap gap) {
        node.put("frequencyGHz", number(gap.frequencyHz() / HZ_PER_GHZ))
                .put("lengthMm", number(gap.lengthM() * 1e3))
                .put("inverter", number(gap.inverter()))
                .put("phiDeg", number(Math.toDegrees(gap.phiRad())))
                .put("centerLineMm", number(gap.centerLineM() * 1e3))
                .put("centerLineDeg", number(Math.toDegrees(gap.centerLineRad())));
        if (gap.isStrap()) {
            node.put("strap", true);
        }
    }

    private static void passband(ObjectNode node, Passband passband) {
        node.put("centerGHz", number(passband.band().centerHz() / HZ_PER_GHZ))
                .put("bandwidthGHz", number(passband.band().widthHz() / HZ_PER_GHZ))
                .put("lossDb", number(passband.lossDb()));
    }

    private static void shift(ObjectNode node, Shift shift) {
        passband(node.putObject("predicted"), shift.predicted());
        node.put("centerPercent", number(100 * shift.centerChange()))
                .put("bandwidthPercent", number(100 * shift.bandwidthChange()));
        shift.byPermittivity().ifPresent(cause -> cause(node.putObject("byPermittivity"), cause));
        shift.byEtch().ifPresent(cause -> cause(node.putObject("byEtch"), cause));
        shift.byBoth().ifPresent(cause -> cause(node.putObject("byBoth"), cause));
    }

    private static void cause(ObjectNode node, Shift.Cause cause) {
        node.put("permittivity", number(cause.permittivity()))
                .put("permittivityPercent", number(100 * cause.permittivityChange()))
                .put("etchUm", number(cause.etchM() * 1e6))
                .put("bandwidthPercent", number(100 * cause.bandwidthChange()));
    }
}

package dev.coplanar.filter.output.json;

import static dev.coplanar.filter.output.json.DesignJson.MM_PER_M;
import static dev.coplanar.filter.output.json.DesignJson.number;
import static dev.coplanar.filter.output.json.DesignJson.numbers;
import static dev.coplanar.filter.output.json.DesignJson.objects;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.coplanar.filter.analysis.CoverFigures;
import dev.coplanar.filter.analysis.TuningCurve;
import dev.coplanar.filter.model.Overlay;
import java.util.List;

/** The parts of design.json on bridges and tuning planes. An infinite height, with no planes, is null. */
final class CoversJson {
    private CoversJson() {}

    static void write(ObjectNode root, CoverFigures covers) {
        covers.slotMode()
                .ifPresent(mode -> objects(
                        root.putObject("slotMode")
                                .put("effectivePermittivity", number(mode.effectivePermittivity()))
                                .putArray("bridges"),
                        mode.bridges(),
                        (node, bridge) -> node.put("gap", bridge.gap() + 1)
                                .put("lossWithoutDb", number(bridge.withoutDb()))
                                .put("lossWithDb", number(bridge.withDb()))));
        covers.tuning().ifPresent(curve -> tuning(root.putObject("tuning"), curve));
    }

    static void overlay(ObjectNode node, Overlay overlay) {
        node.put("thicknessMm", number(overlay.thicknessM() * MM_PER_M))
                .put("permittivity", number(overlay.permittivity()))
                .put("lossTangent", number(overlay.lossTangent()))
                .put("widthMm", number(overlay.widthM() * MM_PER_M));
    }

    private static void tuning(ObjectNode node, TuningCurve curve) {
        ArrayNode over = node.putArray("over");
        curve.planes().forEach(plane -> over.add(plane.resonator() + 1));
        point(node.putObject("nominal"), curve.nominal());
        objects(node.putArray("curve"), curve.points(), CoversJson::point);
        objects(
                node.putArray("usable"),
                List.of(curve.usable().highest(), curve.usable().lowest()),
                CoversJson::point);
        objects(node.putArray("corrections"), curve.corrections(), (entry, correction) -> {
            entry.put("errorPercent", number(100 * correction.error()))
                    .put("reached", correction.setting().isPresent());
            correction.setting().ifPresent(setting -> {
                numbers(entry.putArray("heightsMm"), setting.heightsM(), MM_PER_M);
                figures(entry, setting.result());
            });
        });
    }

    private static void point(ObjectNode node, TuningCurve.Point point) {
        figures(node.put("heightMm", number(point.heightM() * MM_PER_M)), point);
    }

    private static void figures(ObjectNode node, TuningCurve.Point point) {
        node.put("centerGHz", number(point.centerHz() / 1e9))
                .put("shiftPercent", number(100 * point.shift()))
                .put("lossDb", number(point.lossDb()))
                .put("returnLossDb", number(point.returnLossDb()));
    }
}

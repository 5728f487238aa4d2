package dev.coplanar.filter.output.json;

import static dev.coplanar.filter.output.json.DesignJson.number;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.coplanar.filter.analysis.calibration.BoardFit;
import dev.coplanar.filter.analysis.calibration.Estimate;
import dev.coplanar.filter.analysis.calibration.FileFit;
import dev.coplanar.filter.spec.Calibration;
import java.util.Optional;

/** A calibration in use, and a measurement's fit, in design.json. Tools rely on every name here. */
final class CalibrationJson {

    private CalibrationJson() {}

    static void write(ObjectNode node, Calibration calibration) {
        node.put("frequencyHz", number(calibration.frequencyHz()));
        calibration.figures().forEach(figure -> figure(node, figure.cause(), figure.value(), figure.uncertainty()));
    }

    static void write(ObjectNode node, BoardFit board, Optional<FileFit> file) {
        node.put("board", board.name());
        board.estimates().stream()
                .filter(Estimate::isFitted)
                .forEach(estimate -> figure(node, estimate.cause(), estimate.value(), estimate.uncertainty()));
        ArrayNode held = node.putArray("held");
        board.estimates().stream()
                .filter(estimate -> !estimate.isFitted())
                .forEach(estimate -> held.add(estimate.cause().key()));
        board.refusal()
                .ifPresent(refusal -> node.put("refusal", refusal.request().name() + " " + refusal.cause()));
        file.ifPresent(fit -> {
            node.put("misfitPercent", number(100 * fit.misfit())).put("ambiguous", fit.isAmbiguous());
            DesignJson.objects(
                    node.putArray("flaws"),
                    fit.flaws(),
                    (item, found) -> item.put("of", found.flaw().isResonator() ? "resonator" : "coupling")
                            .put("number", found.flaw().number())
                            .put("excessPercent", number(100 * found.share())));
        });
    }

    private static void figure(ObjectNode node, Calibration.Cause cause, double value, double uncertainty) {
        boolean isLength = cause == Calibration.Cause.ETCH_BIAS;
        String unit = isLength ? "Um" : "";
        double scale = isLength ? 1e6 : 1;
        node.put(cause.key() + unit, number(value * scale))
                .put(cause.key() + "Error" + unit, number(uncertainty * scale));
    }
}

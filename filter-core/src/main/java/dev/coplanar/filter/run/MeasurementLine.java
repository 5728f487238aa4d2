package dev.coplanar.filter.run;

import dev.coplanar.filter.analysis.measurement.Measurement;
import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.output.report.MeasurementView;
import java.util.stream.Collectors;

/** A measurement's figures as one line of the log, in ASCII because a console may show nothing else. */
final class MeasurementLine {

    private MeasurementLine() {}

    static String of(Measurement measurement, Measurements all) {
        MeasurementView view = new MeasurementView(measurement, all);
        String figures =
                view.figures().stream().map(figure -> String.join(" ", figure)).collect(Collectors.joining(", "));
        String said =
                figures + view.explanation().map(sentence -> ". " + sentence).orElse("");
        return measurement.reading().request().key() + " " + view.title()
                + view.earlierMask()
                        .map(mask -> " (" + mask + ", so it gates nothing)")
                        .orElse("") + ": "
                + said.replace("±", "+/-")
                        .replace('−', '-')
                        .replace("–", " to ")
                        .replace('\u00a0', ' ')
                        .replace("µ", "u")
                        .replace("φ", "phi")
                        .replace("ℓ", "l")
                        .replace("°", " deg");
    }
}

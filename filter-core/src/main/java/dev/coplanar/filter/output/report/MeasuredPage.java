package dev.coplanar.filter.output.report;

import dev.coplanar.filter.analysis.measurement.Measurements;
import dev.coplanar.filter.output.table.Summary;
import dev.coplanar.filter.support.text.Label;

/** What the report of a spec with nothing but measurements is given. */
record MeasuredPage(Label label, Measurements measurements) {
    String subject() {
        return Summary.count(measurements.all().size(), "measurement");
    }
}

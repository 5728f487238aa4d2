package dev.coplanar.filter.report;

import dev.coplanar.filter.measurement.Measurements;
import dev.coplanar.filter.text.Label;

/** What the report of a spec with nothing but measurements is given. */
record MeasuredPage(Label label, Measurements measurements) {
    String subject() {
        return Summary.count(measurements.all().size(), "measurement");
    }
}

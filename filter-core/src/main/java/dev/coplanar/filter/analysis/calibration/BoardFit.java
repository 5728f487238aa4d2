package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.MeasurementRequest;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * What the files of one piece show of its process.
 *
 * @param estimates one for each cause; none if it was refused
 * @param files as far as the fit came
 */
public record BoardFit(
        String name,
        List<MeasurementRequest> requests,
        List<Estimate> estimates,
        List<FileFit> files,
        Optional<Specimen.Refusal> refusal) {

    Estimate estimate(Calibration.Cause cause) {
        return estimates.get(Unknowns.place(cause));
    }

    /** In ASCII. */
    public String words() {
        return estimates.stream().map(Estimate::words).collect(Collectors.joining("; "));
    }
}

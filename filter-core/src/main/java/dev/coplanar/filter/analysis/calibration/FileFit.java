package dev.coplanar.filter.analysis.calibration;

import dev.coplanar.filter.analysis.trace.Trace;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.support.numerics.Printed;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One file, as its board's fit gives it.
 *
 * @param fitted with the launches, at the points that were fitted
 * @param bare the structure alone, at the same points
 * @param misfit the root mean square that noise does not explain, as a share of a whole wave or of the peak of S21
 * @param launches at port 1 and port 2
 * @param flaws the parts that are off from the others
 * @param isAmbiguous whether the fit has odd launches in their place, which explain the file as well
 */
public record FileFit(
        MeasurementRequest request,
        Trace fitted,
        Trace bare,
        double misfit,
        List<Launch> launches,
        List<Flaw.Found> flaws,
        boolean isAmbiguous) {

    /** In the middle of the band that was fitted. */
    public record Launch(double delayS, double returnLossDb, double lossDb) {}

    /** @param rival the values of a fit that is as good */
    static FileFit of(FileModel file, double[] values, Optional<double[]> rival) {
        List<Flaw.Found> flaws = file.flaws(rival.orElse(values));
        Samples samples = file.samples();
        return new FileFit(
                samples.specimen().request(),
                trace(samples, file.fitted(values)),
                trace(samples, file.bare(values)),
                file.misfit(values),
                launches(file, values),
                flaws,
                rival.isPresent() && !flaws.isEmpty());
    }

    /** Only a reflection from a filter's skirts tells the two apart. Otherwise each has the mean delay and loss. */
    private static List<Launch> launches(FileModel file, double[] values) {
        List<Launch> each = IntStream.range(0, 2)
                .mapToObj(port -> {
                    TwoPort launch = file.launch(port, file.samples().count() / 2, values);
                    return new Launch(
                            file.delayS(port, values), TwoPort.lossDb(launch.s22()), launch.insertionLossDb());
                })
                .toList();
        double delayS = (each.get(0).delayS + each.get(1).delayS) / 2;
        double lossDb = (each.get(0).lossDb + each.get(1).lossDb) / 2;
        return file.samples().showsLaunches()
                ? each
                : each.stream()
                        .map(launch -> new Launch(delayS, launch.returnLossDb, lossDb))
                        .toList();
    }

    /** In ASCII; empty if no single part stands out. */
    public Optional<String> flawWords() {
        return flaws.isEmpty()
                ? Optional.empty()
                : Optional.of(Printed.list(flaws.stream().map(Flaw.Found::words).toList())
                        + (isAmbiguous ? ", unless a launch has several mismatches" : ""));
    }

    static Trace trace(Samples samples, List<TwoPort> values) {
        return new Trace(samples.count(), point -> new Trace.Point(samples.frequencyHz(point), values.get(point)));
    }
}

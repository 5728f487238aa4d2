package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.calibration.Fits;
import dev.coplanar.filter.analysis.calibration.Specimen;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.analysis.trace.Network;
import dev.coplanar.filter.analysis.trace.Reading;
import dev.coplanar.filter.network.Band;
import dev.coplanar.filter.spec.Calibration;
import dev.coplanar.filter.spec.MeasurementRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** Picks the measurements that can show what a process made: those of a structure that the spec draws. */
final class Specimens {
    private final FilterDesign present;
    private final List<Specimen> taken = new ArrayList<>();
    private final List<Specimen.Refusal> leftOut = new ArrayList<>();

    private Specimens(FilterDesign present) {
        this.present = present;
    }

    static Fits fitted(
            FilterDesign present,
            Map<Integer, FilterDesign> earlier,
            List<Measurement> measurements,
            Map<Path, Network> networks,
            Workbench bench) {
        Specimens specimens = new Specimens(present);
        for (Measurement measurement : measurements) {
            MeasurementRequest request = measurement.reading().request();
            specimens.sort(
                    measurement,
                    earlier.getOrDefault(request.revision().orElse(0), present),
                    Objects.requireNonNull(networks.get(request.file())));
        }
        if (!specimens.taken.isEmpty()) {
            bench.progress("fitting the process to the measurements");
        }
        return Fits.of(present.spec(), specimens.taken, specimens.leftOut, bench);
    }

    private void sort(Measurement measurement, FilterDesign mask, Network network) {
        MeasurementRequest request = measurement.reading().request();
        int gaps = mask.circuit().pattern().gaps().size();
        Optional<String> unlike = Calibration.MadeOf.of(mask.spec()).unlike(Calibration.MadeOf.of(present.spec()));
        Optional<Band> resonance = resonance(measurement);
        if (unlike.isPresent()) {
            leaveOut(request, "was made of " + unlike.get(), "measure a board of the present materials");
        } else if (measurement instanceof MeasuredGap) {
            leaveOut(
                    request,
                    "is of a single coupling, which shows too little",
                    "measure a filter, a resonator or two lines");
        } else if (measurement instanceof MeasuredResonator
                ? gaps != 2
                : measurement instanceof MeasuredFilter && gaps < 2) {
            leaveOut(request, "is not of the structure that the spec has", "give it a spec that draws it");
        } else if (resonance.isEmpty() && !(measurement instanceof MeasuredLine)) {
            leaveOut(request, "shows no passband", "measure a band that holds both skirts");
        } else if (request.kind() == MeasurementRequest.Kind.LINE
                && request.lengthM().isEmpty()
                && gaps > 0) {
            leaveOut(request, "is a line of no known length", "add its `length`");
        } else {
            // A resonator's own figures are read against the line.
            Reading reading = measurement instanceof MeasuredResonator
                    ? network.reading(request, OptionalDouble.of(mask.portImpedanceOhm()))
                    : measurement.reading();
            taken.add(new Specimen(reading, mask, resonance));
        }
    }

    private void leaveOut(MeasurementRequest request, String cause, String remedy) {
        leftOut.add(new Specimen.Refusal(request, cause, remedy));
    }

    private static Optional<Band> resonance(Measurement measurement) {
        if (measurement instanceof MeasuredResonator resonator) {
            return Optional.of(Band.around(
                    resonator.resonance().centerHz(), 1 / resonator.resonance().loadedQ()));
        }
        return measurement instanceof MeasuredFilter filter ? filter.passband().map(Passband::band) : Optional.empty();
    }
}

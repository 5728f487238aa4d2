package dev.coplanar.filter.measurement;

import dev.coplanar.filter.design.FilterDesign;
import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.input.Source;
import dev.coplanar.filter.input.SpecException;
import dev.coplanar.filter.numerics.NumericalException;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.spec.SpecDocument;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The files that a spec names. They are read before its filter is designed, and interpreted after. */
public final class MeasuredFiles {
    private final SpecDocument spec;
    private final Map<Path, Network> networks = new HashMap<>();

    private MeasuredFiles(SpecDocument spec) {
        this.spec = spec;
    }

    /** Reads every file, or throws a {@link SpecException} with a fault for each that cannot be read. */
    public static MeasuredFiles read(SpecDocument spec) {
        MeasuredFiles files = new MeasuredFiles(spec);
        List<Fault> faults = new ArrayList<>();
        spec.measurements().stream().map(MeasurementRequest::file).distinct().forEach(file -> {
            try {
                files.networks.put(file, TouchstoneReader.read(file));
            } catch (SpecException refusal) {
                faults.addAll(refusal.faults());
            }
        });
        if (!faults.isEmpty()) {
            // With no design to wait for, what is wrong with the other files can be told in the same run.
            if (spec.filter().isEmpty()) {
                files.interpret(Optional.empty(), faults);
            }
            throw new SpecException(faults);
        }
        return files;
    }

    public Source source() {
        return spec.source();
    }

    /** Gives every measurement, or throws a {@link SpecException} with a fault for each that cannot be trusted. */
    public Measurements interpret(Optional<FilterDesign> design) {
        List<Fault> faults = new ArrayList<>();
        Measurements measurements = interpret(design, faults);
        if (!faults.isEmpty()) {
            throw new SpecException(faults);
        }
        return measurements;
    }

    private Measurements interpret(Optional<FilterDesign> design, List<Fault> faults) {
        Interpreter interpreter = new Interpreter(design, spec.portImpedanceOhm());
        List<Measurement> measurements = new ArrayList<>();
        List<Fault> warnings = new ArrayList<>();
        for (MeasurementRequest request : spec.measurements()) {
            Network network = networks.get(request.file());
            if (network == null) {
                continue;
            }
            Doubts doubts = (cause, remedy) -> warnings.add(fault(request, cause, remedy));
            network.warnings()
                    .forEach(warning ->
                            doubts.add("at line " + warning.line() + ": " + warning.cause(), warning.remedy()));
            try {
                measurements.add(interpreter.interpret(request, network, doubts));
            } catch (NumericalException refusal) {
                faults.add(fault(request, refusal.cause(), refusal.remedy()));
            }
        }
        return new Measurements(measurements, warnings);
    }

    private Fault fault(MeasurementRequest request, String cause, String remedy) {
        return spec.source().fault(request.key(), "`" + request.name() + "` " + cause, remedy);
    }
}

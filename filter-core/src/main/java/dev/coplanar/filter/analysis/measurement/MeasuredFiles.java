package dev.coplanar.filter.analysis.measurement;

import dev.coplanar.filter.analysis.FilterDesign;
import dev.coplanar.filter.analysis.calibration.Fits;
import dev.coplanar.filter.analysis.check.Workbench;
import dev.coplanar.filter.analysis.touchstone.TouchstoneLine;
import dev.coplanar.filter.analysis.touchstone.TouchstoneReader;
import dev.coplanar.filter.analysis.trace.Network;
import dev.coplanar.filter.spec.MeasurementRequest;
import dev.coplanar.filter.spec.SpecDocument;
import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.Source;
import dev.coplanar.filter.support.input.SpecException;
import dev.coplanar.filter.support.numerics.NumericalException;
import dev.coplanar.filter.support.store.InputFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;

/** The files that a spec names. They are read before its filter is designed, and interpreted after. */
public final class MeasuredFiles {
    /** Over a spec's items, each of which keeps a trace of its own: with these it stays within a heap of 256 MB. */
    static final int MOST_POINTS = 500_000;

    static final long MOST_BYTES = 128 << 20;

    private final SpecDocument spec;
    private final Map<Path, Network> networks = new HashMap<>();

    private MeasuredFiles(SpecDocument spec) {
        this.spec = spec;
    }

    /** Reads every file, or throws a {@link SpecException} with a fault for each that cannot be read. */
    public static MeasuredFiles read(SpecDocument spec) {
        MeasuredFiles files = new MeasuredFiles(spec);
        List<Fault> faults = new ArrayList<>();
        files.refuseTooManyBytes();
        files.readEach(faults);
        if (!faults.isEmpty()) {
            // With no design to wait for, what is wrong with the other files can be told in the same run.
            if (spec.filter().isEmpty()) {
                files.interpret(Optional.empty(), Workbench.AFRESH, faults);
            }
            throw new SpecException(faults);
        }
        return files;
    }

    private void refuseTooManyBytes() {
        Set<Path> seen = new HashSet<>();
        long bytes = 0;
        for (MeasurementRequest request : spec.measurements()) {
            // No more is read of a larger file, which has a refusal of its own.
            bytes += seen.add(request.file())
                    ? Math.min(InputFiles.sizeBytes(request.file()), TouchstoneLine.MOST_BYTES)
                    : 0;
            if (bytes > MOST_BYTES) {
                throw new SpecException(List.of(tooMuch(request, (MOST_BYTES >> 20) + " MiB")));
            }
        }
    }

    private void readEach(List<Fault> faults) {
        Set<Path> seen = new HashSet<>();
        int points = 0;
        for (MeasurementRequest request : spec.measurements()) {
            try {
                if (seen.add(request.file())) {
                    networks.put(request.file(), TouchstoneReader.read(request.file()));
                }
            } catch (SpecException refusal) {
                faults.addAll(refusal.faults());
            }
            Network network = networks.get(request.file());
            points += network == null ? 0 : network.samples().size() + network.noiseRows();
            if (points > MOST_POINTS) {
                faults.add(tooMuch(request, MOST_POINTS + " frequencies"));
                throw new SpecException(faults);
            }
        }
    }

    private Fault tooMuch(MeasurementRequest request, String limit) {
        return fault(
                request,
                "takes the measurements past the " + limit + " that a spec may have in all",
                "export fewer points, or share the files among several specs");
    }

    public Source source() {
        return spec.source();
    }

    /** Gives every measurement, or throws a {@link SpecException} with a fault for each that cannot be trusted. */
    public Measurements interpret(Optional<FilterDesign> design, Workbench bench) {
        List<Fault> faults = new ArrayList<>();
        Measurements measurements = interpret(design, bench, faults);
        if (!faults.isEmpty()) {
            throw new SpecException(faults);
        }
        return measurements;
    }

    private Measurements interpret(Optional<FilterDesign> design, Workbench bench, List<Fault> faults) {
        Interpreter present = new Interpreter(design, spec.portImpedanceOhm());
        Map<Integer, FilterDesign> earlier = new TreeMap<>();
        Map<Integer, Interpreter> interpreters = new HashMap<>();
        new TreeMap<>(spec.earlier()).forEach((revision, mask) -> {
            bench.progress("solving revision " + revision + ", which was measured");
            FilterDesign solved = bench.trial(mask);
            earlier.put(revision, solved);
            interpreters.put(revision, new Interpreter(Optional.of(solved), spec.portImpedanceOhm()));
        });
        Function<MeasurementRequest, Interpreter> interpreter =
                request -> interpreters.getOrDefault(request.revision().orElse(0), present);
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
                measurements.add(interpreter.apply(request).interpret(request, network, doubts));
            } catch (NumericalException refusal) {
                faults.add(fault(request, refusal.cause(), refusal.remedy()));
            }
        }
        Fits fits = design.filter(any -> faults.isEmpty())
                .map(solved -> Specimens.fitted(solved, earlier, measurements, networks, bench))
                .orElse(Fits.NONE);
        return new Measurements(
                measurements.stream()
                        .map(one -> interpreter.apply(one.reading().request()).withoutLaunches(one, fits))
                        .toList(),
                earlier,
                fits,
                warnings);
    }

    /** The cause reads on from the file's name. */
    public Fault fault(MeasurementRequest request, String cause, String remedy) {
        return spec.source().fault(request.key(), "`" + request.name() + "` " + cause, remedy);
    }
}

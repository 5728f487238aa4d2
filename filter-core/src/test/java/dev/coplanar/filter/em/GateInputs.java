package dev.coplanar.filter.em;

import dev.coplanar.filter.analysis.Specs;
import dev.coplanar.filter.em.limit.Resolution;
import dev.coplanar.filter.model.Line;
import dev.coplanar.filter.network.Ports;
import dev.coplanar.filter.network.TwoPort;
import dev.coplanar.filter.spec.FilterSpec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;

/** The drawn structures of {@code faults/gate}, solved at their centre. */
final class GateInputs {
    private GateInputs() {}

    /** With one piece of the spec's text in place of another. */
    static TwoPort solved(String name, int order, String text, String replacement) {
        try {
            FilterSpec spec = Specs.read(Files.readString(Path.of("src/test/resources/faults/gate", name + ".yaml"))
                    .replace(text, replacement));
            Line line = new Line(
                    spec.line().stripM().orElseThrow(), spec.line().slotM().orElseThrow());
            return new FieldSolver(spec.stackup(), line, new Resolution(order))
                    .at(spec.centerHz())
                    .finalChain(spec.drawn().orElseThrow(), List.of())
                    .solve(new Ports(OptionalDouble.of(50), 0))
                    .twoPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}

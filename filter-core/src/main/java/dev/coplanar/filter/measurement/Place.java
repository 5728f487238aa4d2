package dev.coplanar.filter.measurement;

import dev.coplanar.filter.input.Fault;
import dev.coplanar.filter.input.SpecException;
import java.nio.file.Path;
import java.util.List;

/** A line of a data file, counted from 1. */
record Place(Path file, int line) {
    Fault fault(String cause, String remedy) {
        return new Fault(file, line, cause, remedy);
    }

    SpecException refusal(String cause, String remedy) {
        return new SpecException(List.of(fault(cause, remedy)));
    }
}

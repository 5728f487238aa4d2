package dev.coplanar.filter.analysis.touchstone;

import dev.coplanar.filter.support.input.Fault;
import dev.coplanar.filter.support.input.SpecException;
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

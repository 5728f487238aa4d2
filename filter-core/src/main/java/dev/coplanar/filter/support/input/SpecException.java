package dev.coplanar.filter.support.input;

import java.util.List;
import java.util.stream.Collectors;

/** A spec that cannot be read, or cannot be designed, with every reason found. */
public final class SpecException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<Fault> faults;

    public SpecException(List<Fault> faults) {
        super(faults.stream().map(Fault::message).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public List<Fault> faults() {
        return faults;
    }
}

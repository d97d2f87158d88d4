package dev.forecut.io.table;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be used, with every fault that was found in it. */
public final class BadInputException extends RuntimeException {
    private final List<Fault> faults;

    public BadInputException(List<Fault> faults) {
        super(faults.stream().map(Fault::toString).collect(Collectors.joining("\n")));
        this.faults = List.copyOf(faults);
    }

    public BadInputException(String place, String message) {
        this(List.of(new Fault(place, message)));
    }

    public List<Fault> faults() {
        return faults;
    }
}

package dev.forecut.api;

import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Fault;
import java.util.List;
import java.util.function.Supplier;

/** A case, a file or a result folder that cannot be used. */
public final class InputException extends RuntimeException {
    /** Each with its place and its mend. */
    private final List<String> faults;

    InputException(BadInputException cause) {
        super(cause.getMessage(), cause);
        faults = cause.faults().stream().map(Fault::toString).toList();
    }

    static <T> T translate(Supplier<T> work) {
        try {
            return work.get();
        } catch (BadInputException bad) {
            throw new InputException(bad);
        }
    }

    /** {@return every fault that was found, each naming its place and how to mend it} */
    public List<String> faults() {
        return faults;
    }
}

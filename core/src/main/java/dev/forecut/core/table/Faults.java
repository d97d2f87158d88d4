package dev.forecut.core.table;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers errors and warnings, so that the user sees all of them at once. */
public final class Faults {
    private final Set<Fault> errors = new LinkedHashSet<>();
    private final Set<Fault> warnings = new LinkedHashSet<>();

    public void error(String place, String message) {
        errors.add(new Fault(place, message));
    }

    public void warn(String place, String message) {
        warnings.add(new Fault(place, message));
    }

    public int errorCount() {
        return errors.size();
    }

    public List<Fault> warnings() {
        return List.copyOf(warnings);
    }

    public void throwIfAny() {
        if (!errors.isEmpty()) {
            throw new BadInputException(List.copyOf(errors));
        }
    }
}

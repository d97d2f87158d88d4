package dev.forecut.api;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Fault;
import java.nio.file.Path;
import java.util.List;

/** A case that has been read and has no faults. It is immutable. */
public final class ProcurementCase {
    final Path folder;
    private final CaseReading reading;

    ProcurementCase(Path folder, CaseReading reading) {
        this.folder = folder;
        this.reading = reading;
    }

    /** {@return the name in {@code case.yaml}, or else the folder's} */
    public String name() {
        return reading.forest().settings().name();
    }

    /** {@return what is legal but doubtful in it, each with its place} */
    public List<String> warnings() {
        return reading.warnings().stream().map(Fault::toString).toList();
    }

    ForestCase plannable() {
        if (!reading.canBePlanned()) {
            throw new InputException(new BadInputException(
                    folder.toString(), "planning needs the tables volumes, mills and markets. Add them."));
        }
        return reading.forest();
    }
}

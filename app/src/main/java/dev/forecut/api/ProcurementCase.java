package dev.forecut.api;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.read.CalendarReader;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Fault;
import java.nio.file.Path;
import java.time.LocalDate;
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

    /**
     * Replaces {@code calendar.start}, as {@code --start-date} does. Studies and traces of the case then write calendars.
     *
     * @param date on which the first period begins, in the years 1000 to 2999
     * @return a case that is otherwise the same
     */
    public ProcurementCase startingOn(LocalDate date) {
        CalendarReader.date(date.toString(), fault -> {
            throw new IllegalArgumentException("The year must be from 1000 to 2999, not " + date.getYear());
        });
        return new ProcurementCase(
                folder,
                new CaseReading(
                        reading.forest().startingOn(date),
                        reading.targets(),
                        reading.canBePlanned(),
                        reading.warnings()));
    }

    ForestCase plannable() {
        if (!reading.canBePlanned()) {
            throw new InputException(new BadInputException(
                    folder.toString(), "planning needs the tables volumes, mills and markets. Add them."));
        }
        return reading.forest();
    }
}

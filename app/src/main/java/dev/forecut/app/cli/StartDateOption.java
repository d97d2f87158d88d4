package dev.forecut.app.cli;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.read.CalendarReader;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that gives any case a calendar. */
final class StartDateOption {
    @Option(
            names = "--start-date",
            paramLabel = "DATE",
            order = 40,
            description =
                    "The first period's first day, as 2027-01-04. Each schedule then gets a calendar. Default: calendar.start.")
    private @Nullable String text;

    ForestCase applyTo(ForestCase forest, Terminal terminal) {
        return Optional.ofNullable(text)
                .flatMap(date -> CalendarReader.date(date, fault -> {
                    throw terminal.misuse("--start-date: " + fault);
                }))
                .map(forest::startingOn)
                .orElse(forest);
    }

    /** For a command that writes a schedule only with another flag. */
    void warnIfUnused(boolean isWritten, String flag, Terminal terminal) {
        if (text != null && !isWritten) {
            terminal.warn("--start-date dates a schedule, and none is written without " + flag + ".");
        }
    }
}

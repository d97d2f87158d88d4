package dev.forecut.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a command's results go. */
final class OutOption {
    static final String NAME = "--out";

    @Option(
            names = NAME,
            paramLabel = "DIR",
            order = 50,
            description = "Where to write. Default: results/<name of the input>/<command>.")
    private @Nullable Path out;

    Path of(Terminal terminal, String inputName) {
        return out != null ? out : usualFor(inputName).resolve(terminal.commandName());
    }

    /** The folder that has one for each command, unless this flag is given. */
    static Path usualFor(String inputName) {
        return Path.of("results", inputName);
    }
}

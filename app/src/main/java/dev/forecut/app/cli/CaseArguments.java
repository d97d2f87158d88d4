package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.app.results.Summary;
import dev.forecut.core.read.CaseReader;
import java.nio.file.Path;
import java.util.Collection;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The case that a command works on, and where its results go. */
final class CaseArguments {
    @Parameters(paramLabel = "CASE", description = "The folder with case.yaml and the tables.")
    Path folder;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 50,
            description = "Where to write. Default: results/<case folder name>/<command>.")
    private @Nullable Path out;

    ResultFolder claim(Terminal terminal, Collection<String> files) {
        Path path = out != null ? out : Path.of("results", CaseReader.folderName(folder), terminal.commandName());
        return ResultFolder.claim(
                path,
                terminal.commandName(),
                Stream.concat(Stream.of(Summary.FILE), files.stream()).toList());
    }
}

package dev.forecut.app.cli;

import dev.forecut.app.results.ResultFolder;
import dev.forecut.io.read.CaseReader;
import java.nio.file.Path;
import java.util.Collection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The case that a command works on, and where its results go. */
final class CaseArguments {
    @Parameters(paramLabel = "CASE", description = "The folder with case.yaml and the tables.")
    Path folder;

    @Mixin
    private OutOption out;

    Path out(Terminal terminal) {
        return out.of(terminal, CaseReader.folderName(folder));
    }

    ResultFolder claim(Terminal terminal, Collection<String> files) {
        return terminal.hold(ResultFolder.claim(out(terminal), terminal.commandName(), files));
    }
}

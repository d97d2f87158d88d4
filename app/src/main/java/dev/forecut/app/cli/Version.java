package dev.forecut.app.cli;

import dev.forecut.app.results.Program;
import picocli.CommandLine;

/** The answer to {@code --version}. */
final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"forecut " + Program.VERSION};
    }
}

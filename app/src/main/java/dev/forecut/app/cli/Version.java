package dev.forecut.app.cli;

import picocli.CommandLine;
import dev.forecut.app.results.Program;
/** The answer to {@code --version}. */
final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {"forecut " + Program.VERSION};
    }
}

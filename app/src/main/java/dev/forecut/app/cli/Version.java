package dev.forecut.app.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.Properties;
import picocli.CommandLine;

/** The version that the build stamped in. */
final class Version implements CommandLine.IVersionProvider {
    static String number() {
        Properties stamp = new Properties();
        try (InputStream file = Objects.requireNonNull(Version.class.getResourceAsStream("version.properties"))) {
            stamp.load(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return stamp.getProperty("version", "unknown");
    }

    @Override
    public String[] getVersion() {
        return new String[] {"forecut " + number()};
    }
}

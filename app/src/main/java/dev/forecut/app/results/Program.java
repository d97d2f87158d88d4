package dev.forecut.app.results;

import dev.forecut.anticipation.Anticipator;
import dev.forecut.core.model.ForestCase;
import dev.forecut.evaluation.Driver;
import dev.forecut.io.table.CsvWriter;
import dev.forecut.planning.study.Task;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalPlanner;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Which Forecut this is. */
public final class Program {
    public static final String VERSION = readVersion();

    private Program() {}

    private static String readVersion() {
        Properties stamp = new Properties();
        try (InputStream file = Objects.requireNonNull(Program.class.getResourceAsStream("version.properties"))) {
            stamp.load(file);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
        return stamp.getProperty("version", "unknown");
    }

    /** The version and the checksums of the code that computes, so that it also tells apart two builds of one version. */
    static String build() {
        return new Fingerprint()
                .of(
                        VERSION,
                        Stream.of(
                                        ForestCase.class,
                                        CsvWriter.class,
                                        Solver.class,
                                        TacticalPlanner.class,
                                        Simulator.class,
                                        Anticipator.class,
                                        Driver.class,
                                        Task.class,
                                        Program.class)
                                .map(Program::checksums)
                                .toList());
    }

    /** None for code that is not in a jar file. */
    private static List<Long> checksums(Class<?> member) {
        CodeSource source = member.getProtectionDomain().getCodeSource();
        if (source == null) {
            return List.of();
        }
        try (ZipFile jar = new ZipFile(new File(source.getLocation().toURI()))) {
            return jar.stream().map(ZipEntry::getCrc).toList();
        } catch (IOException | URISyntaxException | IllegalArgumentException notAJar) {
            return List.of();
        }
    }
}

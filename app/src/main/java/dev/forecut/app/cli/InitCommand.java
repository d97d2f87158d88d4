package dev.forecut.app.cli;

import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Spelling;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Write a small case to start from, with its columns explained.")
final class InitCommand implements Runnable {
    @Parameters(paramLabel = "DIR", description = "The folder to write to. It is made if it is not there.")
    private Path folder;

    @Option(names = "--xlsx", description = "Write the tables as the sheets of tables.xlsx, not as CSV files.")
    private boolean asWorkbook;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        Map<String, byte[]> files = asWorkbook ? StarterCase.asWorkbook() : StarterCase.asCsvFiles();
        List<Path> written = new ArrayList<>();
        try {
            refuseOccupied(files.keySet());
            Files.createDirectories(folder);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path path = folder.resolve(file.getKey());
                try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW)) {
                    written.add(path);
                    out.write(file.getValue());
                }
            }
        } catch (IOException failure) {
            written.forEach(path -> path.toFile().delete());
            throw new UncheckedIOException(
                    folder + " cannot be written to (" + failure.getMessage()
                            + "). Check its permissions and the free space.",
                    failure);
        }
        terminal.say("Wrote a small synthetic case to " + folder + ". "
                + (asWorkbook ? "The sheet readme of tables.xlsx" : StarterCase.GUIDE) + " explains its columns.");
        terminal.say("Put in your own figures, and then use \"forecut check\" and \"forecut run\" on the folder.");
    }

    /** Other tables in the folder would become part of the new case. */
    private void refuseOccupied(Set<String> files) throws IOException {
        Path existing = folder.toAbsolutePath();
        while (existing.getParent() != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
            existing = existing.getParent();
        }
        if (!Files.isDirectory(existing)) {
            throw new BadInputException(existing.toString(), "this is not a folder. Name a new or empty one.");
        }
        if (!Files.exists(folder)) {
            return;
        }
        Set<String> own = files.stream().map(Spelling::fold).collect(Collectors.toSet());
        try (Stream<Path> entries = Files.list(folder)) {
            List<String> inTheWay = entries.map(entry -> entry.getFileName().toString())
                    .filter(name -> own.contains(Spelling.fold(name)) || name.matches("(?i).*\\.(csv|xlsx)"))
                    .sorted()
                    .toList();
            if (!inTheWay.isEmpty()) {
                throw new BadInputException(
                        folder.toString(),
                        "the folder already holds " + inTheWay.get(0)
                                + ", and init never overwrites or mixes cases. Name a new or empty folder.");
            }
        }
    }
}

package dev.forecut.app.starter;

import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Fault;
import dev.forecut.io.table.Spelling;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The folder of a new case. It gets a whole case that can be read, or is left as it was. */
public final class NewFolder {
    private final Path folder;

    /** The folder itself, or the nearest above it that exists. */
    private final Path existing;

    public NewFolder(Path folder) {
        this.folder = folder;
        Path nearest = folder.toAbsolutePath();
        while (nearest.getParent() != null && !Files.exists(nearest, LinkOption.NOFOLLOW_LINKS)) {
            nearest = nearest.getParent();
        }
        existing = nearest;
        if (!Files.isDirectory(existing)) {
            throw new BadInputException(existing.toString(), "this is not a folder. Name a new or empty one.");
        }
    }

    String name() {
        return CaseReader.folderName(folder);
    }

    /** How the case names a file. A relative path lets the two move together, unless they share only the root. */
    String pathTo(Path file) {
        try {
            Path from = existing.toRealPath()
                    .resolve(existing.relativize(folder.toAbsolutePath()))
                    .normalize();
            Path to =
                    file.toAbsolutePath().resolveSibling(".").toRealPath().resolve(String.valueOf(file.getFileName()));
            boolean areNear = from.getNameCount() > 0
                    && Objects.equals(from.getRoot(), to.getRoot())
                    && from.getName(0).equals(to.getName(0));
            return (areNear ? from.relativize(to) : to).toString().replace(File.separatorChar, '/');
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Writes the files, and gives the warnings of {@code check} on them. */
    public List<Fault> fill(Map<String, byte[]> files) {
        Deque<Path> made = new ArrayDeque<>();
        try {
            refuseOccupied(files.keySet());
            for (Path above = folder.toAbsolutePath();
                    above != null && !above.equals(existing);
                    above = above.getParent()) {
                if (!Files.exists(above.normalize())) {
                    made.addLast(above);
                }
            }
            Files.createDirectories(folder);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path path = folder.resolve(file.getKey());
                try (OutputStream out = Files.newOutputStream(path, StandardOpenOption.CREATE_NEW)) {
                    made.addFirst(path);
                    out.write(file.getValue());
                }
            }
            List<Fault> warnings = CaseReader.read(folder, CaseUse.CHECK).warnings();
            made.clear();
            return warnings;
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    folder + " cannot be written to (" + failure.getMessage()
                            + "). Check its permissions and the free space.",
                    failure);
        } finally {
            made.forEach(path -> path.toFile().delete());
        }
    }

    /** Other tables in the folder would become part of the new case. */
    private void refuseOccupied(Set<String> files) throws IOException {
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

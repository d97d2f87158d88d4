package dev.forecut.app.results;

import dev.forecut.core.table.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * The folder that one command writes to. A hidden list in it names the command and the files that Forecut wrote, so that a new
 * run replaces those and touches nothing else.
 */
public final class ResultFolder {
    private static final String LIST = ".forecut-files";
    private static final String PARTIAL = ".forecut-partial";

    /** Writes one file. */
    public interface Content {
        void writeTo(Writer out) throws IOException;
    }

    private final Path folder;
    private final String command;
    private final Set<String> owned = new TreeSet<>();

    private ResultFolder(Path folder, String command) {
        this.folder = folder;
        this.command = command;
    }

    /**
     * Checks, before any work is done, that the named files can be written there. It writes nothing.
     *
     * @throws BadInputException if the folder holds another command's results, or a file of the user's under one of the names
     */
    public static ResultFolder claim(Path folder, String command, Collection<String> names) {
        ResultFolder claimed = new ResultFolder(folder, command);
        claimed.readList();
        names.forEach(claimed::requireFree);
        return claimed;
    }

    private void readList() {
        if (!Files.isRegularFile(folder.resolve(LIST))) {
            return;
        }
        List<String> lines;
        try {
            lines = Files.readAllLines(folder.resolve(LIST));
        } catch (IOException unreadable) {
            throw refusal(folder.resolve(LIST), "this list of earlier results cannot be read.");
        }
        if (!lines.isEmpty() && !lines.get(0).equals(command)) {
            throw refusal(folder, "this folder holds the results of \"" + lines.get(0) + "\".");
        }
        lines.stream()
                .skip(1)
                .filter(name -> name.matches("[\\w-]+(/[\\w-]+)*\\.\\w+"))
                .forEach(owned::add);
    }

    private void requireFree(String name) {
        Path path = folder.resolve(name);
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !owned.contains(name)) {
            throw refusal(path, "\"" + command + "\" did not write this file, and would overwrite it.");
        }
        Path above = path.toAbsolutePath().getParent();
        while (above != null && !Files.exists(above)) {
            above = above.getParent();
        }
        if (above != null && !(Files.isDirectory(above) && Files.isWritable(above))) {
            throw refusal(above, "this is not a folder that can be written to.");
        }
    }

    private static BadInputException refusal(Path path, String reason) {
        return new BadInputException(path.toString(), reason + " Choose another folder with --out.");
    }

    public Path path() {
        return folder;
    }

    public void write(Map<String, String> texts, Summary summary) {
        Map<String, Content> files = new LinkedHashMap<>();
        texts.forEach((name, text) -> files.put(name, out -> out.write(text)));
        stream(files, summary);
    }

    /** Replaces the earlier results. The summary goes first and comes back last, so a folder that has one is whole. */
    public void stream(Map<String, Content> files, Summary summary) {
        Set<String> names = new TreeSet<>(files.keySet());
        names.add(Summary.FILE);
        names.forEach(this::requireFree);
        try {
            Files.deleteIfExists(folder.resolve(Summary.FILE));
            owned.addAll(names);
            putList(owned);
            for (Map.Entry<String, Content> file : files.entrySet()) {
                put(file.getKey(), file.getValue());
            }
            owned.removeAll(names);
            for (String stale : owned) {
                remove(stale);
            }
            putList(names);
            put(Summary.FILE, out -> out.write(summary.json()));
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    "The results could not be written to " + folder + " (" + failure.getMessage()
                            + "). Check the free space and the permissions.",
                    failure);
        }
    }

    private void putList(Set<String> names) throws IOException {
        put(LIST, out -> out.write(command + "\n" + String.join("\n", names) + "\n"));
    }

    private void put(String name, Content content) throws IOException {
        Path path = folder.resolve(name);
        Path partial = path.resolveSibling(PARTIAL);
        Files.createDirectories(path.toAbsolutePath().getParent());
        try {
            try (Writer out = Files.newBufferedWriter(partial)) {
                content.writeTo(out);
            }
            Files.move(partial, path, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private void remove(String name) throws IOException {
        Files.deleteIfExists(folder.resolve(name));
        Path above = Path.of(name).getParent();
        // File.delete leaves a folder that is not empty.
        while (above != null
                && Files.isDirectory(folder.resolve(above), LinkOption.NOFOLLOW_LINKS)
                && folder.resolve(above).toFile().delete()) {
            above = above.getParent();
        }
    }
}

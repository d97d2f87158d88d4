package dev.forecut.app.results;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The hidden list of the files that Forecut wrote in a folder, after the command that wrote them. Each has a checksum of what was
 * written, unless it was being written when a run stopped, or an earlier version wrote it.
 */
final class OwnedFiles {
    static final String LIST = ".forecut-files";

    private static final Pattern LINE =
            Pattern.compile("((?:[\\p{L}\\p{N}_-][^/\\\\:]*/)*[\\w-]+\\.\\w+)(?: ([0-9a-f]{64}))?");

    private final Path folder;
    private final String command;
    private final Map<String, String> checksums = new TreeMap<>();

    OwnedFiles(Path folder, String command) {
        this.folder = folder;
        this.command = command;
    }

    /** Gives the command whose results are there: this one, if there are none. */
    String read() throws IOException {
        List<String> lines =
                Files.isRegularFile(folder.resolve(LIST)) ? Files.readAllLines(folder.resolve(LIST)) : List.of();
        lines.stream()
                .skip(1)
                .map(LINE::matcher)
                .filter(Matcher::matches)
                .forEach(line -> checksums.put(line.group(1), Objects.requireNonNullElse(line.group(2), "")));
        return lines.isEmpty() ? command : lines.get(0);
    }

    String text() {
        return checksums.entrySet().stream()
                .map(file -> (file.getKey() + " " + file.getValue()).strip() + "\n")
                .collect(Collectors.joining("", command + "\n", ""));
    }

    List<String> names() {
        return List.copyOf(checksums.keySet());
    }

    boolean has(String name) {
        return checksums.containsKey(name);
    }

    /** Before a file is written. */
    void expect(String name) {
        checksums.put(name, "");
    }

    /** After it is. */
    void confirm(String name) throws IOException {
        checksums.put(name, checksum(folder.resolve(name)));
    }

    void forget(String name) {
        checksums.remove(name);
    }

    boolean wasEdited(String name) throws IOException {
        String written = checksums.getOrDefault(name, "");
        return !written.isEmpty()
                && Files.isRegularFile(folder.resolve(name))
                && !written.equals(checksum(folder.resolve(name)));
    }

    private static String checksum(Path file) throws IOException {
        MessageDigest digest = Fingerprint.sha256();
        try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
            in.transferTo(OutputStream.nullOutputStream());
        }
        return HexFormat.of().formatHex(digest.digest());
    }
}

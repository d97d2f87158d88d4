package dev.forecut.core.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;

/** Turns a user's file into text. */
public final class TextFile {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private TextFile() {}

    /** Reads UTF-8, or UTF-16 with a byte-order mark. Accents come back in their composed form. */
    public static Optional<String> read(Path path, String shownName, Faults faults) {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(path);
        } catch (IOException unreadable) {
            faults.error(
                    shownName,
                    unreadable instanceof NoSuchFileException
                            ? "there is no such file. Check the path."
                            : "it cannot be read. Check that it is a file and that you may read it.");
            return Optional.empty();
        }
        boolean utf16 = bytes.length >= 2 && ((bytes[0] == -1 && bytes[1] == -2) || (bytes[0] == -2 && bytes[1] == -1));
        String text = new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
        int bad = Math.max(text.indexOf('\uFFFD'), text.indexOf('\0'));
        if (bad >= 0) {
            faults.error(
                    shownName + ", line " + text.substring(0, bad + 1).lines().count(),
                    "the text is not UTF-8. Save the file again with the encoding UTF-8 (in Excel, as \"CSV UTF-8\").");
            return Optional.empty();
        }
        return Optional.of(Normalizer.normalize(
                text.indexOf(BYTE_ORDER_MARK) == 0 ? text.substring(1) : text, Normalizer.Form.NFC));
    }
}

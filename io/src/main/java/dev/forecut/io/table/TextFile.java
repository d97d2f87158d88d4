package dev.forecut.io.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Turns a user's file into text. */
public final class TextFile {
    private static final String SAVE_AGAIN =
            " Save the file again with the encoding UTF-8 (in Excel, as \"CSV UTF-8\").";

    /** How the accents and punctuation of UTF-8 look when they are read as Windows-1252. */
    private static final Pattern UTF8_INSIDE = Pattern.compile("Ã[^\\x00-\\x7F\\xC0-\\xFF]|Â[\\xA0-\\xBF]|â€|^ï»¿");

    /** What Western text never has, but Cyrillic, Asian, DOS and old Mac text has when it is read as Windows-1252. */
    private static final Pattern OTHER_CODE_PAGE =
            Pattern.compile("[\uFFFD‚ƒˆ]|\\p{Ll}[ŠŽ]|[^\\x00-\\x7F\\xA0«»“”‘’…–—€•]{4}");

    private TextFile() {}

    /** Reads UTF-8, UTF-16 or Windows-1252. Accents come back in their composed form, and every line end as LF. */
    public static Optional<String> read(Path path, String shownName, Limit size, Faults faults) {
        return bytes(path, shownName, size, faults)
                .flatMap(bytes -> decode(bytes, shownName, faults))
                .map(TextFile::tidy);
    }

    static Optional<byte[]> bytes(Path path, String shownName, Limit size, Faults faults) {
        try (InputStream in = Files.newInputStream(path)) {
            byte[] bytes = in.readNBytes(size.bytes() + 1);
            if (bytes.length > size.bytes()) {
                throw size.passedAt(shownName);
            }
            return Optional.of(bytes);
        } catch (NoSuchFileException missing) {
            faults.error(shownName, "there is no such file. Check the path.");
        } catch (IOException unreadable) {
            faults.error(shownName, "it cannot be read. Check that it is a file and that you may read it.");
        }
        return Optional.empty();
    }

    private static Optional<String> decode(byte[] bytes, String file, Faults faults) {
        if (startsWith(bytes, 'P', 'K', 3, 4) || startsWith(bytes, 0xD0, 0xCF, 0x11, 0xE0)) {
            faults.error(file, "this is a workbook or an archive under the name of a text file." + SAVE_AGAIN);
            return Optional.empty();
        }
        Charset charset = unicodeFormOf(bytes);
        String text = new String(bytes, charset);
        int damaged = Math.max(text.indexOf('\0'), text.indexOf('\uFFFD'));
        if (damaged < 0) {
            return Optional.of(text);
        }
        String problem = "the text has a NUL or a character that is not " + charset + ". Type that cell again.";
        if (text.indexOf('\0') < 0 && charset.equals(StandardCharsets.UTF_8)) {
            String western = new String(bytes, Charset.forName("windows-1252"));
            if (western.contains("ï¿½")) {
                problem = "an earlier export has lost a letter here. Type it again.";
            } else if (UTF8_INSIDE.matcher(western).find()) {
                problem = "the text mixes UTF-8 with another encoding. Type the accents of this line again.";
            } else if (OTHER_CODE_PAGE.matcher(western).find()) {
                problem = "the text is not UTF-8, UTF-16 or Windows-1252.";
            } else {
                return Optional.of(western);
            }
        }
        faults.error(file + ", line " + text.substring(0, damaged + 1).lines().count(), problem + SAVE_AGAIN);
        return Optional.empty();
    }

    /** Without a byte-order mark, UTF-16 shows by the zero half of its first two characters. */
    public static Charset unicodeFormOf(byte[] bytes) {
        boolean isLong = bytes.length >= 4;
        if (startsWith(bytes, 0xFF, 0xFE) || (isLong && bytes[1] == 0 && bytes[3] == 0)) {
            return StandardCharsets.UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) || (isLong && bytes[0] == 0 && bytes[2] == 0)
                ? StandardCharsets.UTF_16BE
                : StandardCharsets.UTF_8;
    }

    private static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(at -> bytes[at] == (byte) start[at]);
    }

    /** Makes text that looks the same be the same: one form of accent, of space and of line end, and nothing invisible. */
    public static String tidy(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00A0', ' ')
                .replace('\u2007', ' ')
                .replace('\u2009', ' ')
                .replace('\u202F', ' ')
                .replace("\uFEFF", "")
                .replace("\u200B", "")
                .replace("\u001A", "");
    }
}

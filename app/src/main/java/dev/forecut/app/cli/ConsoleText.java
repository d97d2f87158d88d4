package dev.forecut.app.cli;

import java.io.FilterWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Properties;

/** Output is UTF-8, except in a Windows console, which shows bytes in its own code page. */
final class ConsoleText extends FilterWriter {
    private final CharsetEncoder encoder;

    private ConsoleText(OutputStream stream, Charset charset) {
        super(new OutputStreamWriter(stream, charset));
        encoder = charset.newEncoder();
    }

    /** The name is {@code stdout} or {@code stderr}, and the properties are the system's. */
    static PrintWriter writer(OutputStream stream, String name, Properties system) {
        Charset charset = charset(name, system);
        return charset.equals(StandardCharsets.UTF_8)
                ? new PrintWriter(stream, true, charset)
                : new PrintWriter(new ConsoleText(stream, charset), true);
    }

    private static Charset charset(String name, Properties system) {
        // Java 17 and 18 name an encoding only for a console. Later ones name the native encoding for a file or a pipe.
        String named = system.getProperty(name + ".encoding");
        boolean isConsole = named != null && !named.equals(system.getProperty("native.encoding"));
        String page = isConsole ? named : system.getProperty("sun." + name + ".encoding");
        if (page == null || !system.getProperty("os.name", "").startsWith("Windows")) {
            return StandardCharsets.UTF_8;
        }
        try {
            return Charset.forName(page);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    @Override
    public void write(int code) throws IOException {
        char letter = (char) code;
        out.write(Character.isSurrogate(letter) || encoder.canEncode(letter) ? String.valueOf(letter) : plain(letter));
    }

    @Override
    public void write(char[] text, int start, int length) throws IOException {
        write(new String(text, start, length), 0, length);
    }

    @Override
    public void write(String text, int start, int length) throws IOException {
        for (int index = start; index < start + length; index++) {
            write(text.charAt(index));
        }
    }

    /** For what the code page lacks, as the American one lacks the 3 of m³. */
    private static String plain(char letter) {
        return switch (letter) {
            case '−', '–', '—' -> "-";
            case '×' -> "x";
            default ->
                Normalizer.normalize(String.valueOf(letter), Normalizer.Form.NFKD)
                        .replaceAll("\\p{M}", "");
        };
    }
}

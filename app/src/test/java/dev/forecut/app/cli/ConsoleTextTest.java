package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With properties that stand in for each system's. */
class ConsoleTextTest {
    @ParameterizedTest
    @CsvSource({
        "Windows 11, sun.stdout.encoding, cp850, cp850, -5 m³ é",
        "Windows 11, stdout.encoding, cp437, cp437, -5 m3 é",
        "Windows 11, stdout.encoding, UTF-8, UTF-8, −5 m³ é",
        "Windows 11, stdout.encoding, Cp1252, UTF-8, −5 m³ é",
        "Windows 11, sun.stderr.encoding, cp850, UTF-8, −5 m³ é",
        "Windows 11, sun.stdout.encoding, cp0, UTF-8, −5 m³ é",
        "Linux, sun.stdout.encoding, US-ASCII, UTF-8, −5 m³ é"
    })
    void onlyAWindowsConsoleGetsItsCodePage(String os, String key, String value, String readAs, String shown) {
        Properties system = new Properties();
        system.setProperty("os.name", os);
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(key, value);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter writer = ConsoleText.writer(bytes, "stdout", system)) {
            writer.print("−5 m³ é");
        }
        assertThat(bytes.toString(Charset.forName(readAs))).isEqualTo(shown);
    }
}

package dev.forecut.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.schedule.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvWriterTest {
    @Test
    void guardsTextAndLeavesNumbersPlain() {
        assertThat(CsvWriter.write(
                        List.of("a", "b"),
                        Stream.of(
                                List.of("=A1", -1.5),
                                List.of("x, y", 1e-7),
                                List.of("'", 1.25e10),
                                List.of(Verdict.UNKNOWN, -1e-12))))
                .isEqualTo("a,b\n'=A1,-1.5\n\"x, y\",0.0000001\n'',12500000000\nunknown,0\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=SUM(A1)",
                "+1",
                "-north",
                "@home",
                "'quoted",
                "''",
                "a\"b",
                "a;b",
                "two\nlines",
                "#1",
                "Forêt 007"
            })
    void aNameIsReadBackAsItWas(String name, @TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("names.csv"), CsvWriter.write(List.of("name", "m3"), Stream.of(List.of(name, 1))));
        assertThat(TableReader.read(file, "names.csv", Layout.of("names", "name m3", ""), new Faults())
                        .rows())
                .singleElement()
                .extracting(row -> row.text("name"))
                .isEqualTo(name);
    }
}

package dev.forecut.io.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.forecut.io.CaseText;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Limit;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LimitsTest {
    @TempDir
    private Path folder;

    private static String rows(int count, String row) {
        return IntStream.range(0, count)
                .mapToObj(index -> "|" + row.replace("#", "" + index))
                .collect(Collectors.joining());
    }

    static Stream<Arguments> overLimit() {
        String laughs = IntStream.range(1, 9)
                .mapToObj(level -> "k" + level + ": &a" + level + " [" + ("*a" + (level - 1) + ",").repeat(9) + "]\n")
                .collect(Collectors.joining("", "k0: &a0 [x]\n", ""));
        return Stream.of(
                Arguments.of("1,000,000 rows", "closures.csv", "block,period\n" + "A\n".repeat(1_000_001)),
                Arguments.of("1,000 columns", "closures.csv", "a,".repeat(1001)),
                Arguments.of("32,767 characters", "closures.csv", "a".repeat(40_000)),
                Arguments.of("1,000 faults", "closures.csv", "block,period" + rows(2000, "X#,P1")),
                Arguments.of("1,000 periods", "periods.csv", "period,days" + rows(1001, "P#,1")),
                Arguments.of("20,000 blocks", "blocks.csv", "block" + rows(20_001, "B#")),
                Arguments.of("1 MB", "case.yaml", "# remark\n".repeat(120_000)),
                Arguments.of("20 levels", "case.yaml", "name: " + "[".repeat(50_000)),
                Arguments.of("1,000 aliases", "case.yaml", "a: &a x\nb: [" + "*a,".repeat(1001) + "]"),
                Arguments.of("200,000 values", "case.yaml", laughs),
                Arguments.of("200,000 values", "case.yaml", "rules: &a {a: *a}"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("overLimit")
    void aRefusalNamesTheLimitAndTheFile(String limit, String file, String text) {
        assertThat(catchThrowableOfType(
                                BadInputException.class,
                                () -> CaseText.woods()
                                        .file(file, text.replace('|', '\n'))
                                        .read(CaseUse.CHECK))
                        .faults())
                .last()
                .asString()
                .startsWith(file)
                .contains("limit of " + limit);
    }

    @Test
    void aHugeFileIsRefused() throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(
                CaseText.woods().writeTo(folder).resolve("stocks.csv").toFile(), "rw")) {
            file.setLength(Limit.FILE_MB.bytes() + 1L);
        }
        assertThatThrownBy(() -> CaseReader.read(folder, CaseUse.CHECK))
                .hasMessageContainingAll("stocks.csv", "limit of 50 MB");
    }

    @Test
    void aSmallWorkbookThatUnpacksToTooMuchIsRefused() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("tables.xlsx")))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] megabyte = new byte[1 << 20];
            for (int written = 0; written <= Limit.UNPACKED_MB.most(); written++) {
                zip.write(megabyte);
            }
        }
        assertThatThrownBy(() -> CaseReader.read(folder, CaseUse.CHECK))
                .hasMessageContainingAll("tables.xlsx", "limit of 200 MB");
    }

    @Test
    void fiveThousandBlocksAreReadOverTwoYearsButNotOverTen() {
        CaseText text = CaseText.company()
                .table("blocks", "block,x_km,y_km|A,0,0" + rows(5000, "B#,0.#,1"))
                .table("harvesting", "block,system,m3_per_hour|A,ctl,10" + rows(5000, "B#,ctl,10"))
                .table("volumes", "block,product,volume_m3" + rows(5000, "B#,logs,10"))
                .table("periods", "period,days" + rows(104, "W#,7"));
        assertThat(text.read(CaseUse.STUDY).forest().blocks()).hasSize(5001);
        assertThatThrownBy(() ->
                        text.table("periods", "period,days" + rows(520, "W#,7")).read(CaseUse.STUDY))
                .hasMessageContaining("limit of 2,500,000 blocks times periods");
    }
}

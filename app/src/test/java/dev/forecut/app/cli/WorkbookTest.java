package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    @TempDir
    private Path folder;

    @Test
    void theWorkbookHasNumbersAsNumbersAndNamesAsText() throws IOException {
        Path woods = AwkwardNames.company().writeTo(folder.resolve("case"));
        Path out = folder.resolve("out");
        String recommended = Invocation.into(out, "run", woods, "--candidates", 0)
                .get("recommended")
                .asString();
        Map<String, List<List<Cell>>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(out.resolve("results.xlsx").toFile())) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream().map(row -> row.stream().toList()).toList());
            }
        }
        assertThat(sheets.keySet())
                .containsExactly("Criteria", "Ranking", "Targets", "Schedule", "Contracts", "Schedule under contracts");
        assertThat(sheets.values().stream().flatMap(List::stream).flatMap(List::stream))
                .map(Cell::getType)
                .containsOnly(CellType.STRING, CellType.NUMBER);
        assertThat(sheets.get("Criteria").get(0).get(2).asString()).isEqualTo("profit_mean (<i>$)");
        assertThat(sheets.get("Criteria").get(1).get(2).asNumber().doubleValue())
                .isCloseTo(
                        Double.parseDouble(Invocation.rows(out.resolve("criteria.csv"))
                                .get(0)
                                .get("profit_mean")),
                        within(1e-6));
        assertThat(sheets.get("Ranking").get(1).get(0).asString()).isEqualTo(recommended);
        assertThat(sheets.get("Targets")).map(row -> row.get(0).asString()).contains(AwkwardNames.BLOCK, "@B");
        assertThat(sheets.get("Contracts").get(1).get(0).asString()).isEqualTo(AwkwardNames.MACHINE);
        try (ZipFile parts = new ZipFile(out.resolve("results.xlsx").toFile())) {
            assertThat(parts.getInputStream(parts.getEntry("xl/worksheets/sheet1.xml")))
                    .asString(StandardCharsets.UTF_8)
                    .contains("state=\"frozen\"");
        }

        assertThat(out.resolve("contracts/contracts.csv")).content().contains("'" + AwkwardNames.MACHINE);
        Files.copy(out.resolve("contracts/machine_hours.csv"), woods.resolve("machine_hours.csv"));
        assertThat(Invocation.into(
                                folder.resolve("moves"),
                                "anticipate",
                                woods,
                                "--targets",
                                out.resolve("plans/" + recommended + "/targets.csv"))
                        .get("verdict")
                        .asString())
                .isEqualTo("feasible");
    }
}

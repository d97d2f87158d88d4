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
        Map<String, List<List<Cell>>> sheets = sheets(out);
        assertThat(texts(sheets.get("Criteria").get(0))).noneMatch(title -> title.contains("broken"));
        assertThat(sheets.keySet())
                .containsExactly(
                        "Criteria",
                        "Ranking",
                        "Targets",
                        "Schedule",
                        "Contracts",
                        "Schedule under contracts",
                        "Budget",
                        "Crew totals",
                        "Deliveries",
                        "Block accounts",
                        "Hauls");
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
        assertThat(sheets.get("Crew totals").get(1).get(0).asString()).isEqualTo(AwkwardNames.MACHINE);
        assertThat(sheets.get("Block accounts"))
                .map(row -> row.get(0).asString())
                .contains(AwkwardNames.BLOCK, "@B", "007");
        assertThat(sheets.get("Budget")).map(row -> row.get(0).asString()).contains("+P2");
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

    @Test
    void aCaseWithRulesGetsTheirSheets() throws IOException {
        Path out = folder.resolve("out");
        Path skips = Files.writeString(folder.resolve("skips.csv"), "block,period,system,volume_m3\nB,P2,ctl,400\n");
        Invocation.into(out, "run", RuledWoods.company().writeTo(folder.resolve("case")), "--with", skips);
        Map<String, List<List<Cell>>> sheets = sheets(out);
        assertThat(texts(sheets.get("Criteria").get(0)))
                .endsWith(
                        "final_gap (%)",
                        "broken_m3 (m³)",
                        "expected_broken_m3 (m³)",
                        "move_km (km)",
                        "longest_move_km (km)",
                        "simulations",
                        "rules_kept (%)");
        assertThat(texts(sheets.get("Ranking").get(sheets.get("Ranking").size() - 1)))
                .startsWith("skips")
                .endsWith("no: misses rules");
        assertThat(texts(sheets.get("Rules").get(1)))
                .startsWith("Finish " + RuledWoods.DUE + " by P1", "blocks, row 2", "binds");
        assertThat(sheets.get("Rules").get(2).subList(3, 6))
                .map(cell -> Math.round(cell.asNumber().doubleValue()))
                .containsExactly(100L, 500L, 500L);
        assertThat(texts(sheets.get("Roads").get(1))).startsWith(RuledWoods.ROAD, "yes", "yes", "P2", "P2");
    }

    @Test
    void aPlanWithAScheduleGetsAWorkbookThatARerunReplaces() throws IOException {
        Path woods = RuledWoods.company().writeTo(folder.resolve("case"));
        Path out = folder.resolve("out");
        Invocation.into(out, "plan", woods, "--anticipate");
        assertThat(sheets(out).keySet())
                .containsExactly(
                        "Sequence",
                        "Findings",
                        "Targets",
                        "Schedule",
                        "Rules",
                        "Roads",
                        "Budget",
                        "Crew totals",
                        "Deliveries",
                        "Block accounts",
                        "Hauls");
        assertThat(sheets(out).get("Sequence"))
                .map(row -> row.get(1).asString())
                .containsExactly("block", RuledWoods.DUE, "B");

        Invocation.into(out, "plan", woods, "--anticipate", "--start-date", "2027-01-04");
        assertThat(sheets(out)).containsKey("Calendar");
        Invocation.into(out, "plan", woods);
        assertThat(out).isDirectoryNotContaining("glob:**.{xlsx,html}");
    }

    private static List<String> texts(List<Cell> row) {
        return row.stream().map(Cell::getText).toList();
    }

    private static Map<String, List<List<Cell>>> sheets(Path out) throws IOException {
        Map<String, List<List<Cell>>> sheets = new LinkedHashMap<>();
        try (ReadableWorkbook book =
                new ReadableWorkbook(out.resolve("results.xlsx").toFile())) {
            for (Sheet sheet : book.getSheets().toList()) {
                sheets.put(
                        sheet.getName(),
                        sheet.read().stream().map(row -> row.stream().toList()).toList());
            }
        }
        return sheets;
    }
}

package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.io.CaseText;
import dev.forecut.io.RandomCases;
import dev.forecut.io.RandomRules;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The order of a case's rows, periods aside, changes no plan. */
class RowOrderTest {
    private static final List<String> TABLES = List.of(
            "targets", "hauls", "purchases", "processing", "sales", "stocks", "write_offs", "shortages", "schedule");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void theTacticalPlanIsTheSame(long seed) throws IOException {
        assertSamePlans(company(seed, 8), seed, "", "plan");
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    @Tag("slow")
    void thePlansWithMovesAreTheSame(long seed) throws IOException {
        CaseText text = company(seed, 4);
        assertSamePlans(text, seed, "", "plan", "--anticipate");
        Path first = Files.move(folder.resolve("stated-out"), folder.resolve("first"));
        assertSamePlans(text, seed, "", "plan", "--anticipate", "--previous", first, "--freeze", 1);
    }

    @Test
    void anImprovedSequenceIsTheSame() throws IOException {
        Path sequence = Files.writeString(folder.resolve("sequence.csv"), "machine,block\nM0,B1\nM0,B0\nM1,B1\n");
        CaseText text = RandomCases.company(3, 4, 4)
                .table("machines", "machine,system,start_block,hours_per_day|M0,ctl,B0,8|M1,ctl,B1,5|M2,tree,B1,5");
        assertSamePlans(text, 1, "", "plan", "--sequence", sequence, "--improve", "--only", "M0");
    }

    @Test
    void theExpectedPlanOfAStudyIsTheSame() throws IOException {
        assertSamePlans(company(2, 4), 2, "plans/expected", "run", "--candidates", 0, "--simulations", 5);
    }

    @Test
    void twoMachinesThatWantTheLowbedAtOnceGetItInTheSameOrder() throws IOException {
        CaseText text = CaseText.woods()
                .withRules()
                .file("case.yaml", "format: 2\ncalendar: {start: 2027-01-04}\nmoves: {lowbeds: 1}\n")
                .table("harvesting", "block,system,m3_per_hour|B,ctl,10|B,tree,10")
                .table("targets", "block,period,system,volume_m3|B,P1,ctl,100|B,P1,tree,100");
        String header = "machine,system,start_block,hours_per_day|";
        Path stated = run(text.table("machines", header + "M1,ctl,A,10|M2,tree,C,10"), "stated", "anticipate");
        Path turned = run(text.table("machines", header + "M2,tree,C,10|M1,ctl,A,10"), "turned", "anticipate");

        assertThat(Files.readAllLines(stated.resolve("calendar.csv")))
                .anyMatch(row -> row.contains("wait"))
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(turned.resolve("calendar.csv")));
    }

    @Test
    void resultsKeepTheOrderAndTheNumbersOfTheRows() throws IOException {
        Path woods = CaseText.company()
                .withRules()
                .table("blocks", "block,x_km,y_km,finish_by|C,2,0,P1|B,1,0,|A,0,0,")
                .table("volumes", "block,product,volume_m3|A,logs,100|B,logs,100|C,logs,100")
                .table("closures", "block,period|C,P1|A,P1|B,P1")
                .writeTo(folder.resolve("case"));
        Path out = folder.resolve("out");
        Invocation.into(out, "plan", woods, "--anticipate");

        assertThat(Invocation.rows(out.resolve("targets.csv")))
                .extracting(row -> row.get("block"))
                .containsExactly("C", "B", "A");
        assertThat(out.resolve("findings.csv")).content().contains("finish_by,,C,P1,100,", "(blocks, row 2)");
    }

    /** Of format 1 for an odd seed, and of format 2 for an even one. */
    private static CaseText company(long seed, int size) {
        return seed % 2 == 1 ? RandomCases.company(seed, size, size) : RandomRules.company(seed, size, size);
    }

    private void assertSamePlans(CaseText text, long seed, String planFolder, String command, Object... flags)
            throws IOException {
        Path stated = run(text, "stated", command, flags).resolve(planFolder);
        Path shuffled = run(text.shuffled(seed), "shuffled", command, flags).resolve(planFolder);
        JsonNode summary = Invocation.summary(stated);

        assertThat(Invocation.summary(shuffled).get("profit").asDouble())
                .isEqualTo(summary.get("profit").asDouble());
        assertThat(rows(stated)).isNotEmpty().containsExactlyInAnyOrderElementsOf(rows(shuffled));
    }

    private Path run(CaseText text, String name, String command, Object... flags) {
        Path out = folder.resolve(name + "-out");
        Invocation.into(
                out,
                Stream.concat(Stream.of(command, text.writeTo(folder.resolve(name))), Stream.of(flags))
                        .toArray());
        return out;
    }

    /** Without the columns that give the number of a row of the case. */
    private static List<Map<String, String>> rows(Path plan) throws IOException {
        List<Map<String, String>> rows = new ArrayList<>();
        for (String table : TABLES) {
            Path file = plan.resolve(table + ".csv");
            for (Map<String, String> row :
                    Files.exists(file) ? Invocation.rows(file) : List.<Map<String, String>>of()) {
                Map<String, String> cells = new HashMap<>(row);
                cells.keySet().removeAll(Set.of("line", "offer"));
                cells.put("table", table);
                rows.add(cells);
            }
        }
        return rows;
    }
}

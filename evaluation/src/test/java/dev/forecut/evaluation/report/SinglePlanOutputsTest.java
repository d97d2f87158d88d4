package dev.forecut.evaluation.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;
import dev.forecut.core.schedule.Schedule;
import dev.forecut.core.sequence.Sequence;
import dev.forecut.core.sequence.Stay;
import dev.forecut.evaluation.BrokenRules;
import dev.forecut.evaluation.SinglePlan;
import dev.forecut.evaluation.accounts.Years;
import dev.forecut.io.CaseText;
import dev.forecut.scoring.Finding;
import dev.forecut.scoring.Rule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.junit.jupiter.api.Test;

/** The crew cuts A, and is then carried 80 km to C and 40 km back to B, for 300 in all. */
class SinglePlanOutputsTest {
    private static final Schedule SCHEDULE = new Schedule(List.of(
            new Schedule.Step(0, 0, 0, 0, 0, new Move(Move.Kind.STAY, 0, 0), 40, 400.1234567),
            new Schedule.Step(0, 0, 1, 0, 2, new Move(Move.Kind.LOWBED, 2, 200), 0, 0),
            new Schedule.Step(0, 1, 0, 2, 1, new Move(Move.Kind.LOWBED, 1, 100), 0, 0)));
    private static final Sequence SEQUENCE =
            new Sequence(List.of(List.of(new Stay(0, 400.1234567, 0, 0, true), new Stay(2, 0), new Stay(1, 0))));

    private static SinglePlan single(CaseText text, double bound, List<Finding> findings, SinglePlan.Change change) {
        Conditions expected = text.asStated();
        Plan plan = Plan.EMPTY.withTargets(SCHEDULE.targets(expected.forest()));
        return new SinglePlan(
                "<mine>",
                BrokenRules.of(expected, plan, SCHEDULE, true),
                10_300,
                bound,
                SCHEDULE,
                SEQUENCE,
                findings,
                null,
                change,
                Years.withoutFlows(expected, SCHEDULE));
    }

    private static SinglePlan withFindings(List<Finding> findings) {
        return single(CaseText.company(), Double.NaN, findings, SinglePlan.Change.NONE);
    }

    private static String firstScreen(SinglePlan single) {
        String page = PlanPage.html(single, "");
        return page.substring(page.indexOf("<main>"), page.indexOf("<noscript>"));
    }

    @Test
    void thePageLeadsWithTheNetProfitAndTheMoves() {
        assertThat(firstScreen(withFindings(List.of())))
                .containsSubsequence(
                        "Plan: &lt;mine&gt;",
                        "Net profit",
                        "<strong>10,000 ",
                        "<strong>2<",
                        "<strong>120.0 km",
                        "<strong>80.0 km",
                        "M1, from A to C in P1.",
                        "It breaks no rule.")
                .doesNotContain("Change in net profit", "final gap");
    }

    @Test
    void thePriceOfAnEditComesNextToTheNetProfit() {
        assertThat(firstScreen(single(CaseText.company(), 10_500, List.of(), new SinglePlan.Change(0, -1250))))
                .containsSubsequence("5.00%", "Change in net profit", "<strong>-1,250 ", "stated 11,250.", "Moves");
    }

    @Test
    void everyFindingIsShownAsTextAndTheLaterOnesAreFolded() {
        List<Finding> findings = IntStream.rangeClosed(1, 10)
                .mapToObj(number -> new Finding(Rule.NOT_DONE, 0, 0, 0, 1, "<Fault> " + number + "."))
                .toList();
        assertThat(firstScreen(withFindings(findings)))
                .containsSubsequence("10 findings", "&lt;Fault&gt; 8.", "<summary>2 more", "&lt;Fault&gt; 10.")
                .doesNotContain("<Fault>", "breaks no rule");
    }

    @Test
    void aMissedRuleIsSaidEvenWithoutFindings() {
        CaseText capped = CaseText.company().withRules().table("harvest_limits", "max_m3|300");
        assertThat(firstScreen(single(capped, Double.NaN, List.of(), SinglePlan.Change.NONE)))
                .contains("100 m³ too much")
                .doesNotContain("breaks no rule");
    }

    @Test
    void theWorkbookHasTheSequenceInFullAndTheFindings() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PlanWorkbook.write(
                withFindings(List.of(new Finding(Rule.LOWBED_HOURS, Finding.NONE, Finding.NONE, 1, 2.5, "=1+1"))), out);
        try (ReadableWorkbook book = new ReadableWorkbook(new ByteArrayInputStream(out.toByteArray()))) {
            assertThat(book.getSheets().map(Sheet::getName))
                    .containsExactly(
                            "Sequence",
                            "Findings",
                            "Targets",
                            "Schedule",
                            "Budget",
                            "Crew totals",
                            "Deliveries",
                            "Block accounts",
                            "Hauls");
            List<Row> stays = book.getFirstSheet().read();
            assertThat(stays.subList(0, 3))
                    .map(SinglePlanOutputsTest::texts)
                    .containsExactly(
                            "machine|block|volume_m3|from_period|to_period|locked",
                            "M1|A|400.1234567|P1|P1|yes",
                            "M1|C|0.0|||no");
            assertThat(stays.get(1).getCell(2).getType()).isEqualTo(CellType.NUMBER);
            List<Row> findings = book.findSheet("Findings").orElseThrow().read();
            assertThat(findings)
                    .map(SinglePlanOutputsTest::texts)
                    .containsExactly("rule|machine|block|period|amount|unit|text", "lowbed_hours|||P2|2.5|hours|=1+1");
            assertThat(findings.get(1).getCell(6).getType()).isEqualTo(CellType.STRING);
        }
    }

    private static String texts(Row row) {
        return String.join("|", row.stream().map(Cell::getText).toList());
    }
}

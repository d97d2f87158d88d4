package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.api.Forecut;
import dev.forecut.api.HarvestPlan;
import dev.forecut.api.PlanChange;
import dev.forecut.api.ProcurementCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Response;
import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.chrome.ChromeDriver;

/**
 * Every command on a year that has begun. A crew can cut 1,000 m³ in each of three periods, moves cost nothing, and a mill is owed 600 m³
 * in each at 50. The first plan cut A, B and C in turn. Then only 400 m³ of A were cut, and B turned out to be bare. So 200 m³ of A and 600
 * of C are left, which sell for 40,000, and 400 m³ are short at 10.
 */
class MidYearCommandsTest {
    private static final String A = "<img src=x>";
    private static final double PROFIT = 36_000;

    @TempDir
    private static Path folder;

    private static Path midYear;
    private static Path firstPlan;
    private static Path study;
    private static Invocation studied;
    private static Path paperStudy;
    private static Invocation paperStudied;

    @TempDir
    private Path out;

    private static CaseText company(String now, String leftOfB) {
        return CaseText.company()
                .yaml(
                        now,
                        "moves: {lowbed_cost_per_hour: 0}",
                        "calendar: {start: 2027-01-04}",
                        "study: {candidates: 0, simulations: 4, feasibility_scenarios: 0, gap: 0}")
                .withRules()
                .table("periods", "period,days|P1,10|P2,10|P3,10")
                .table(
                        "blocks",
                        "block,x_km,y_km,road,finish_by,left_m3|" + A + ",0,0,Spur,P3,|B,1,0,,," + leftOfB
                                + "|C,2,0,,,")
                .table("harvesting", "block,system,m3_per_hour|" + A + ",ctl,10|B,ctl,10|C,ctl,10")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl," + A + ",10")
                .table("volumes", "block,product,volume_m3|" + A + ",logs,600|B,logs,600|C,logs,600")
                .table("markets", "mill,good,kind,quantity,price,shortage_cost|Mill,logs,contract,600,50,10")
                .table("roads", "road,build_cost|Spur,700")
                .table("harvest_limits", "max_m3,to_period|2000,|600,P1")
                .table("mill_calendar", "mill,period,yard_m3|Mill,P1,0")
                .table("targets", "block,period,volume_m3|" + A + ",P1,600|B,P2,600|C,P3,600");
    }

    @BeforeAll
    static void planAndFallBehind() throws IOException {
        Path firstDay = company("", "").writeTo(folder.resolve("first day"));
        firstPlan = folder.resolve("first plan");
        Invocation.into(firstPlan, "plan", firstDay, "--targets", firstDay.resolve("targets.csv"));
        midYear = company("now: P2", "0")
                .table("harvested", "block,period,volume_m3|" + A + ",P1,400")
                .table("targets", "block,period,volume_m3|" + A + ",P1,600|" + A + ",P2,200|C,P3,600")
                .writeTo(folder.resolve("mid-year"));
        study = folder.resolve("study");
        studied = Invocation.of("run", midYear, "--verbose", "--previous", firstPlan, "--out", study);
        assertThat(studied.status()).as(studied.err()).isZero();
        Path restless = Files.writeString(
                folder.resolve("restless.csv"), "block,period,volume_m3\n" + A + ",P2,200\nC,P2,300\nC,P3,300\n");
        paperStudy = folder.resolve("paper");
        paperStudied = Invocation.of(
                "run",
                midYear,
                "--previous",
                firstPlan,
                "--with",
                restless,
                "--process",
                "paper",
                "--verbose",
                "--out",
                paperStudy);
        assertThat(paperStudied.status()).as(paperStudied.err()).isZero();
    }

    private static void assertIsToCome(Path table) throws IOException {
        assertThat(Invocation.rows(table))
                .isNotEmpty()
                .noneMatch(row -> row.get("period").equals("P1"));
    }

    private static double number(Path table, String column) throws IOException {
        return Double.parseDouble(Invocation.rows(table).get(0).get(column));
    }

    @Test
    void checkSumsUpWhatIsLeft() {
        assertThat(Invocation.of("check", midYear).out())
                .contains(
                        "Now: P2. In the 1 period before it, 400 m³ were harvested on 1 block",
                        "2 periods to come, 20 days",
                        "3 blocks, 800 m³ left",
                        "200 hours to come",
                        "2 targets, 800 m³");
    }

    @Test
    void scenariosAreTheSameWhateverNowIs() throws IOException {
        String uncertain = "\nuncertainty: [{parameter: price, distribution: normal, cv: 0.1, autocorrelation: 0.5}]";
        Invocation.into(
                out.resolve("a"), "scenarios", company(uncertain, "").writeTo(out.resolve("first")), "--count", 2);
        Invocation.into(
                out.resolve("b"),
                "scenarios",
                company("now: P2" + uncertain, "").writeTo(out.resolve("later")),
                "--count",
                2);
        assertThat(Invocation.rows(out.resolve("a/scenarios.csv")))
                .containsAll(Invocation.rows(out.resolve("b/scenarios.csv")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"--method=auto", "--method=mip", "--anticipate", "--targets="})
    void aPlanIsForTheRestOfTheYear(String option) throws IOException {
        Invocation run = Invocation.of(
                "plan", midYear, option + (option.endsWith("=") ? midYear.resolve("targets.csv") : ""), "--out", out);
        assertThat(run.out()).as(run.err()).contains("rest of the year, from P2", "Harvest  800 m³", "all kept");
        assertThat(Invocation.summary(out).get("profit").asDouble()).isCloseTo(PROFIT, within(1.0));
        assertIsToCome(out.resolve("targets.csv"));
        assertIsToCome(out.resolve("shortages.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"anticipate", "contracts"})
    void pastTargetsAreNotSequenced(String command) throws IOException {
        assertThat(Invocation.into(out, command, midYear).get("verdict").asString())
                .isEqualTo("feasible");
        assertIsToCome(out.resolve("schedule.csv"));
    }

    /** That plan gets only C's 600 m³, of the 1,200 that are owed. */
    @ParameterizedTest
    @EnumSource(names = {"RULES", "DISPATCH", "HINDSIGHT"})
    void aPlanFromBeforeNowIsReplayedFromNow(Response response) throws IOException {
        Invocation run = Invocation.of(
                "simulate",
                midYear,
                "--plan",
                firstPlan,
                "--response",
                Keyword.of(response),
                "--trace",
                1,
                "--out",
                out);
        assertThat(run.out())
                .as(run.err())
                .contains("rest of the year, from P2", response == Response.HINDSIGHT ? "66.67%" : "50.00%");
        assertThat(number(out.resolve("outcomes.csv"), "profit"))
                .isCloseTo(response == Response.HINDSIGHT ? PROFIT : 24_000, within(1.0));
        assertIsToCome(out.resolve("trace/targets.csv"));
    }

    @Test
    void bothProcessesStudyTheRestOfTheYear() throws IOException {
        for (Path results : List.of(study, paperStudy)) {
            assertThat(number(results.resolve("criteria.csv"), "profit_mean")).isCloseTo(PROFIT, within(1.0));
            assertIsToCome(results.resolve("plans/expected/schedule.csv"));
        }
        assertThat(studied.out())
                .contains(
                        "Before P2, 400 m³ were harvested on 1 block. That is 200 m³ behind the previous plan's 600 m³.",
                        "There are 800 m³ left on 2 blocks.",
                        "of the 2 on offer");
        assertThat(study.resolve("plans/expected/crews.html")).content().contains("14 January 2027 to");
    }

    @Test
    void aBatchVariesThePast() throws IOException {
        Path batch = Files.writeString(folder.resolve("batch.yaml"), """
                format: 1
                base: mid-year
                variants:
                  - {name: half, scale: {table: harvested, column: volume_m3, by: 0.5}}
                """);
        Invocation.into(out, "batch", batch, "--process", "paper");
        assertThat(Invocation.rows(out.resolve("batch.csv")))
                .map(row -> Math.round(Double.parseDouble(row.get("net_profit_mean"))))
                .containsExactly(36_000L, 48_000L);
    }

    @Test
    void theApiSaysWhatChanges() {
        ProcurementCase procurement = Forecut.readCase(midYear);
        assertThat(Forecut.plan(procurement).changes()).isEmpty();
        HarvestPlan plan = Forecut.plan(procurement.near(firstPlan, 0));
        assertThat(plan.profit()).isCloseTo(PROFIT, within(1.0));
        assertThat(plan.changes())
                .contains(new PlanChange("B", "P2", "ctl", 600, 0))
                .filteredOn(change -> change.beforeM3() == 0)
                .map(PlanChange::block)
                .containsExactly(A);
    }

    @Test
    void theWorkbookCountsThePastAndListsTheChanges() throws IOException {
        assertThat(sheet("So far").get(1)).isEqualTo(A + "|400|600|-200|200");
        assertThat(sheet("Changes").get(1)).isEqualTo("B|P2|ctl|dropped|600|0|the block is finished");
        assertThat(sheet("Roads").get(1)).startsWith("Spur|already|no|P1|P1|0|0|");
        assertThat(sheet("Rules"))
                .noneMatch(row -> row.contains("mill_calendar"))
                .anyMatch(row -> row.contains("|2000|1200|") && row.endsWith("400 m³ harvested so far"));
    }

    /** Each row's cells, with numbers rounded. */
    private static List<String> sheet(String name) throws IOException {
        try (ReadableWorkbook book =
                new ReadableWorkbook(study.resolve("results.xlsx").toFile())) {
            return book.findSheet(name).orElseThrow().read().stream()
                    .map(row -> row.stream()
                            .map(cell -> cell.getType() == CellType.NUMBER
                                    ? String.valueOf(Math.round(cell.asNumber().doubleValue()))
                                    : cell.getText())
                            .collect(Collectors.joining("|")))
                    .toList();
        }
    }

    @Test
    void theReportShowsThePastOnlyAsPast() {
        ChromeDriver browser = Browser.start();
        try {
            browser.get(study.resolve("report.html").toUri().toString());
            Function<String, String> text =
                    id -> browser.findElement(By.id(id)).getText().replaceAll("\\s+", " ");
            assertThat(text.apply("changing"))
                    .startsWith("It keeps 1 of the previous plan's 2 visits to come, and adds 1.");
            assertThat(text.apply("harvested")).contains(A + " 400 600 −200 200");
            assertThat(text.apply("changed-visits"))
                    .containsSubsequence("B ctl P2 Dropped 600 0 the block is finished", A, "Added 0 200");
            assertThat(text.apply("roads")).contains("Already built");
            assertThat(text.apply("blocks")).contains("Past", "Harvested", "P1");
            assertThat(List.of("period", "timeline", "hours", "hiring", "year-cut", "year-stock"))
                    .allSatisfy(id -> assertThat(text.apply(id)).contains("P2").doesNotContain("P1"));
            browser.findElement(By.cssSelector("#revised option:last-child")).click();
            assertThat(browser.findElement(By.cssSelector("#selected option:last-child"))
                            .isSelected())
                    .isTrue();
            assertThat(browser.findElements(By.tagName("img"))).isEmpty();
            assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
        } finally {
            browser.quit();
        }
    }

    /** The planner's own plan keeps the rules, but adds a visit to C in P2 that earns nothing. */
    @Test
    void aPlanRefusedForItsChangesIsNotSaidToMissRules() {

        assertThat(paperStudied.out())
                .contains("with no change that fails to earn its cost", "do not earn their cost: restless.")
                .doesNotContain("miss more");
        assertThat(Invocation.of("rank", paperStudy, "--out", out.resolve("rank"))
                        .out())
                .containsPattern("restless.*changes do not pay");
        assertThat(paperStudy.resolve("report.html")).content().contains("A plan marked “changes do not pay”");
    }
}

package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.api.Accounts;
import dev.forecut.api.BlockReply;
import dev.forecut.api.Forecut;
import dev.forecut.api.PlanQuestions;
import dev.forecut.api.ProcurementCase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** The accounts of a plan, and the questions that can be asked of it. */
class ExplainCommandTest {
    @TempDir
    private static Path shared;

    @TempDir
    private Path out;

    private static Path woods;
    private static Path plan;
    private static double netProfit;

    @BeforeAll
    static void plan() {
        woods = TwoCrews.company().writeTo(shared.resolve("case"));
        plan = shared.resolve("plan");
        netProfit = Invocation.into(plan, "plan", woods, "--anticipate")
                .get("net_profit")
                .asDouble();
    }

    private JsonNode ask(Object... flags) {
        return Invocation.into(
                out,
                Stream.concat(Stream.of("explain", woods, "--plan", plan), Stream.of(flags))
                        .toArray());
    }

    private Invocation tryToAsk(Object... flags) {
        return Invocation.of(Stream.concat(Stream.of("explain", woods, "--plan", plan, "--out", out), Stream.of(flags))
                .toArray());
    }

    private static List<String> texts(JsonNode list) {
        return list.values().stream().map(JsonNode::asString).toList();
    }

    private static double budget(Path folder) throws IOException {
        return Invocation.rows(folder.resolve("budget.csv")).stream()
                .mapToDouble(row -> Double.parseDouble(row.get("amount")))
                .sum();
    }

    @Test
    void aPlanFolderHasItsAccountsAndSaysWhyBlocksAreLeft() throws IOException {
        assertThat(netProfit).isCloseTo(80_000, within(0.01));
        assertThat(budget(plan)).isCloseTo(80_000, within(0.01));
        assertThat(Files.readAllLines(plan.resolve("block_accounts.csv")))
                .containsExactly(
                        "block,standing_m3,cut_m3,delivered_cost_per_m3,margin_per_m3,why_not",
                        "A,800,800,0,50,",
                        "'=B<i>,100,0,,-10,its wood is worth 10.00 $ a m³ less than it costs to cut and haul",
                        "C,800,800,0,50,",
                        "D,100,0,,,M1 is banned from D and M2 is banned from D");
        assertThat(Invocation.rows(plan.resolve("crew_totals.csv"))).hasSize(4);
        assertThat(Invocation.rows(plan.resolve("deliveries.csv")).stream()
                        .mapToDouble(row -> Double.parseDouble(row.get("used_m3")))
                        .sum())
                .isCloseTo(1_600, within(0.01));
    }

    @Test
    void aStudysPlansHaveAccountsAndItsRecommendedPlanCanBeAsked() throws IOException {
        Path study = out.resolve("study");
        Invocation.into(study, "run", woods);
        Path expected = study.resolve("plans/expected");
        assertThat(budget(expected))
                .isCloseTo(80_000, within(0.01))
                .isCloseTo(
                        Invocation.summary(expected).get("expected_net_profit").asDouble(), within(0.01));
        assertThat(Invocation.of("explain", woods, "--plan", study, "--period", "P2", "--out", out.resolve("asked"))
                        .out())
                .contains("A further m³ of logs at Mill is worth", " in P2.");
    }

    /** With 500 m³ of market in each period, C alone nearly fills it, and a further m³ of market sells one more from A. */
    @ParameterizedTest
    @ValueSource(strings = {"--anticipate", "--quiet"})
    void aFullMarketIsTheLimitThatCostsMost(String flag) throws IOException {
        Path tight = TwoCrews.company()
                .table("markets", "mill,good,kind,quantity,price|Mill,logs,spot,500,50")
                .writeTo(out.resolve("case"));
        Invocation.into(out.resolve("plan"), "plan", tight, flag);
        Invocation asked =
                Invocation.of("explain", tight, "--plan", out.resolve("plan"), "--out", out.resolve("asked"));
        assertThat(asked.out())
                .contains(
                        "Raising the spot market for logs at Mill by 1% in the 2 periods in which it holds the plan back would add about 500 $, at up to 50.00 $ for each m³.");
        assertThat(Files.readAllLines(out.resolve("asked/limits.csv")))
                .contains(
                        "markets,2,Mill: logs,P2,m3,50,Raising the spot market for logs at Mill in P2 by one m³ would add 50.00 $.");
        assertThat(Files.readAllLines(out.resolve("asked/values.csv")))
                .containsExactly("mill,product,period,value_per_m3", "Mill,logs,P1,0", "Mill,logs,P2,0");
    }

    /** M1 has 30 hours in each period for A's 800 m³, and an idle hour costs 7. */
    @Test
    void anHourIsWorthTheWoodThatItCutsOnceTheReserveIsKept() throws IOException {
        Path slow = TwoCrews.company()
                .file(
                        "case.yaml",
                        "format: 2\nmoves: {workload_tolerance: 1}\nrules: {capacity_reserve: 0.1}\ncosts: {standby_per_hour: 7}\n")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,3|M2,ctl,C,10")
                .table("bans", "machine,block|M1,D|M2,D|M2,A")
                .writeTo(out.resolve("case"));
        Invocation.into(out.resolve("plan"), "plan", slow, "--anticipate");
        Invocation.into(out.resolve("asked"), "explain", slow, "--plan", out.resolve("plan"));
        assertThat(Invocation.rows(out.resolve("asked/limits.csv")))
                .filteredOn(row -> row.get("unit").equals("hours"))
                .extracting(row -> List.of(row.get("name"), row.get("row"), row.get("value")))
                .containsExactly(List.of("M1", "2", "449.3"), List.of("M1", "2", "449.3"));
    }

    @Test
    void whyNotGivesTheNearestPlanAndItsPrice() throws IOException {
        JsonNode answer = ask("--block", TwoCrews.B);
        double moveCost = answer.get("move_cost").asDouble();
        assertThat(answer.get("net_profit_change").asDouble())
                .isCloseTo(-1_000 - moveCost, within(0.01))
                .isCloseTo(budget(out) - netProfit, within(0.01));
        assertThat(answer.at("/net_profit_change_by_item/stumpage").asDouble()).isCloseTo(-6_000, within(0.01));
        assertThat(texts(answer.get("blocks_added"))).containsExactly(TwoCrews.B);
        assertThat(texts(answer.get("machines_changed"))).containsExactly("M1");
        assertThat(out.resolve("report.html")).exists();
    }

    @Test
    void aMachineAndAPeriodCanBeAskedFor() throws IOException {
        JsonNode answer = ask("--block", TwoCrews.B, "--machine", "M2", "--period", "P2");
        assertThat(texts(answer.get("machines_changed"))).containsExactly("M2");
        assertThat(Invocation.rows(out.resolve("schedule.csv")))
                .anyMatch(row -> List.of(row.get("machine"), row.get("period"), row.get("block"), row.get("volume_m3"))
                        .equals(List.of("M2", "P2", "'" + TwoCrews.B, "100")));
    }

    @Test
    void whyGivesWhatABlockEarnsAndWhatHoldsAlreadyCostsNothing() {
        JsonNode answer = ask("--block", "A", "--without");
        assertThat(answer.get("net_profit_change").asDouble()).isCloseTo(-40_000, within(0.01));
        assertThat(texts(answer.get("blocks_dropped"))).containsExactly("A");
        assertThat(ask("--block", "A").get("net_profit_change").asDouble()).isCloseTo(0, within(1e-6));
    }

    /** The planner's own plan leaves 500 m³ of A, which any search would take. */
    @Test
    void whatTheSearchGainsAnywayIsNotPutDownToTheQuestion() throws IOException {
        Path sequence = Files.writeString(out.resolve("mine.csv"), "machine,block,volume_m3\nM1,A,300\nM2,C,800\n");
        Invocation.into(out.resolve("mine"), "plan", woods, "--sequence", sequence);
        JsonNode answer = Invocation.into(
                out.resolve("asked"), "explain", woods, "--plan", out.resolve("mine"), "--block", TwoCrews.B);
        assertThat(answer.get("search_gain").asDouble()).isCloseTo(25_000, within(0.01));
        assertThat(answer.get("net_profit_change").asDouble())
                .isCloseTo(-1_000 - answer.get("move_cost").asDouble(), within(0.01));
    }

    @Test
    void whereThereIsNoSuchPlanItNamesTheRule() {
        assertThat(ask("--block", "D").get("rule").asString()).isEqualTo("bans");
        JsonNode due = ask("--block", "C", "--without");
        assertThat(texts(due.get("answer")))
                .containsExactly(
                        "There is no plan that leaves C standing: it would break the rule \"finish C by P2\" (blocks, row 4).");
        assertThat(due.get("net_profit_change").isNull()).isTrue();
        assertThat(out.resolve("targets.csv")).doesNotExist();
    }

    @Test
    void aRuleThatOnlyTheSearchMeetsIsNamedToo() {
        Path promised =
                TwoCrews.company().table("harvest_limits", "min_m3|1500").writeTo(out.resolve("case"));
        JsonNode answer =
                Invocation.into(out.resolve("asked"), "explain", promised, "--plan", plan, "--block", "A", "--without");
        assertThat(answer.get("rule").asString()).isEqualTo("harvest_limits");
        assertThat(texts(answer.get("answer")).get(0))
                .startsWith("No plan was found")
                .contains("600 m³", "harvest_limits, row 2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--block Z | --block: \"Z\" is not a block",
                "--block A --machine M9 | --machine: \"M9\" is not a machine",
                "--block A --period P7 | --period: \"P7\" is not a period",
                "--mill Mil | --mill: \"Mil\" is not a mill",
                "--without | Name it with --block",
                "--block A --without --period P1 | takes no --machine or --period",
                "--block A --mill Mill | Ask one at a time"
            })
    void aWrongQuestionIsRefused(String flags, String message) {
        Invocation refused = tryToAsk((Object[]) flags.split(" "));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains(message);
    }

    @Test
    void aPlanThatIsNotThisCasesOrHasNoScheduleIsRefused() {
        Path otherNames = AwkwardNames.company().writeTo(out.resolve("other"));
        Path lessWood = TwoCrews.company()
                .table("volumes", "block,product,volume_m3|A,logs,100|C,logs,100")
                .writeTo(out.resolve("less"));
        Path asked = out.resolve("asked");
        Invocation.into(out.resolve("tactical"), "plan", woods);
        assertThat(Invocation.of("explain", otherNames, "--plan", plan, "--out", asked)
                        .err())
                .contains("this plan does not fit the case");
        assertThat(Invocation.of("explain", lessWood, "--plan", plan, "--out", asked)
                        .err())
                .contains("88% of the plan's volume is not on the blocks");
        assertThat(Invocation.of("explain", woods, "--plan", woods, "--out", asked)
                        .err())
                .contains("neither a plan folder nor a study");
        assertThat(Invocation.of("explain", woods, "--plan", out.resolve("tactical"), "--block", "A", "--out", asked)
                        .err())
                .contains("has no schedule");
        assertThat(asked).doesNotExist();
    }

    /** A is finished, and the contract is short in every period. */
    @Test
    void inMidYearThePastHasNoLimitsAndItsPlanIsNotOneForTheWholeYear() throws IOException {
        Path later = TwoCrews.company()
                .file("case.yaml", "format: 2\nnow: P2\nmoves: {workload_tolerance: 1}\n")
                .table("harvested", "block,period,volume_m3|A,P1,800")
                .table("markets", "mill,good,kind,quantity,price,shortage_cost|Mill,logs,contract,2000,50,5")
                .writeTo(out.resolve("case"));
        Path rest = out.resolve("rest");
        Invocation.into(rest, "plan", later, "--anticipate");
        Invocation.into(out.resolve("asked"), "explain", later, "--plan", rest);
        assertThat(Invocation.rows(out.resolve("asked/limits.csv")))
                .extracting(row -> row.get("period"))
                .contains("P2")
                .doesNotContain("P1");
        JsonNode finished =
                Invocation.into(out.resolve("asked"), "explain", later, "--plan", rest, "--block", "A", "--without");
        assertThat(texts(finished.get("answer")))
                .containsExactly("The plan cuts nothing on A, which has no wood left.");
        assertThat(Invocation.of("explain", woods, "--plan", rest, "--out", out.resolve("whole"))
                        .err())
                .contains("this plan begins in P2");
    }

    /** No volume on its visits keeps the rule that at most one block is cut in a period. The contract is full in P1, and short in P2. */
    @Test
    void ownTargetsThatBreakARuleHaveLimitsAndOppositeValuesDoNotCancel() throws IOException {
        Path strict = TwoCrews.company()
                .file(
                        "case.yaml",
                        "format: 2\nmoves: {workload_tolerance: 1}\nrules: {max_blocks_per_period: 1, min_visit_m3: 10}\n")
                .table(
                        "markets",
                        "mill,good,kind,period,quantity,price,shortage_cost,max_age_days|Mill,logs,contract,P1,500,50,5,|Mill,logs,contract,P2,500,50,50,0")
                .table("freshness", "product,age_days,yield_share|logs,100,1")
                .writeTo(out.resolve("case"));
        Path targets = Files.writeString(out.resolve("mine.csv"), "block,period,volume_m3\nA,P1,800\nC,P1,800\n");
        Invocation.into(out.resolve("mine"), "plan", strict, "--targets", targets);
        assertThat(Invocation.of("explain", strict, "--plan", out.resolve("mine"), "--out", out.resolve("asked"))
                        .out())
                .contains("by 1% in P1 would add about 250 $", "by 1% in P2 would cost about 250 $");
    }

    @Test
    void theApiGivesTheSameAnswers() {
        ProcurementCase company = Forecut.readCase(woods);
        PlanQuestions questions = Forecut.explain(company, plan);
        BlockReply reply = questions.into(out).why("A");
        assertThat(reply.netProfitChange().orElseThrow()).isCloseTo(-40_000, within(0.01));
        assertThat(reply.plan().orElseThrow().accounts().budget().stream()
                        .mapToDouble(Accounts.BudgetLine::amount)
                        .sum())
                .isCloseTo(Invocation.summary(out).get("net_profit").asDouble(), within(0.01));
        assertThat(questions.whyNot("D").rule()).contains("bans");
        assertThat(questions.values().wood()).hasSize(2).anyMatch(value -> value.valuePerM3() == 50);
        assertThatThrownBy(() -> questions.whyNot("Z")).isInstanceOf(IllegalArgumentException.class);
    }
}

package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Plans near an earlier one. One crew cuts 1,000 m³ a period of four blocks of 1,000 m³, and A to D earn 40, 39, 38 and 37 a m³. */
class PreviousPlanTest {
    @TempDir
    Path folder;

    private static CaseText company(String... yaml) {
        return CaseText.company()
                .yaml(yaml)
                .withRules()
                .table("periods", "period,days|P1,10|P2,10|P3,10")
                .table("blocks", "block,x_km,y_km|A,0,0|B,0,0|C,0,0|D,0,0")
                .table(
                        "harvesting",
                        "block,system,m3_per_hour,cost_per_m3|A,ctl,10,10|B,ctl,10,11|C,ctl,10,12|D,ctl,10,13")
                .table("volumes", "block,product,volume_m3|A,logs,1000|B,logs,1000|C,logs,1000|D,logs,1000");
    }

    /** It took D where C earns 1,000 more. */
    private Path earlier() {
        return new CaseText()
                .table("targets", "block,period,system,volume_m3|A,P1,ctl,1000|B,P2,ctl,1000|D,P3,ctl,1000")
                .writeTo(folder.resolve("earlier"));
    }

    private static CaseText behind() {
        return company("now: P2")
                .table("harvested", "block,period,volume_m3|A,P1,990")
                .table("blocks", "block,x_km,y_km,left_m3|A,0,0,0|B,0,0,|C,0,0,|D,0,0,");
    }

    private JsonNode plan(CaseText text, Path previous, Object... flags) {
        return Invocation.into(
                folder.resolve("out"),
                Stream.concat(
                                Stream.of(
                                        "plan",
                                        text.writeTo(folder.resolve("case")),
                                        "--solver",
                                        "highs",
                                        "--previous",
                                        previous),
                                Stream.of(flags))
                        .toArray());
    }

    private List<String> changes() throws IOException {
        return Files.readAllLines(folder.resolve("out/changes.csv"));
    }

    @Test
    void earlierRoutesWithMoreStopsThanThereAreRoundsAreNotKept() throws IOException {
        String volumes = "block,product,volume_m3|A,logs,300|B,logs,300|C,logs,300";
        String periods = "period,days,rounds|P1,10,";
        Path earlier = folder.resolve("routed");
        CaseText text = company().table("volumes", volumes).table("periods", periods + 3);
        Invocation.into(earlier, "plan", text.writeTo(folder.resolve("three-rounds")), "--anticipate");
        assertThat(Invocation.rows(earlier.resolve("schedule.csv"))).hasSize(3);

        JsonNode summary = plan(text.table("periods", periods + 2), earlier, "--anticipate");
        assertThat(summary.get("verdict").asString()).isEqualTo("feasible");
        assertThat(Invocation.rows(folder.resolve("out/schedule.csv"))).hasSize(2);
    }

    @Test
    void aChangeIsMadeOnlyIfItPaysMoreThanItsCost() throws IOException {
        assertThat(plan(behind(), earlier(), "--change-cost", 600).get("profit").asDouble())
                .isCloseTo(76_000, within(0.1));
        assertThat(changes()).containsExactly("block,period,system,before_m3,after_m3");

        JsonNode summary = plan(behind(), earlier(), "--change-cost", 10);
        assertThat(summary.get("profit").asDouble()).isCloseTo(77_000, within(0.1));
        assertThat(summary.get("changes").get("gain").asDouble()).isCloseTo(1_000, within(0.1));
        assertThat(changes())
                .containsExactly("block,period,system,before_m3,after_m3", "C,P3,ctl,0,1000", "D,P3,ctl,1000,0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--quiet", "--anticipate"})
    void frozenPeriodsStayUnlessTheyAreNoLongerPossible(String flag) throws IOException {
        JsonNode summary = plan(behind(), earlier(), "--change-cost", 0, "--freeze", 2, flag);
        assertThat(changes()).hasSize(1);
        assertThat(summary.get("bound").asDouble()).isCloseTo(77_000, within(0.1));

        plan(behind().table("closures", "block,period|D,P3"), earlier(), "--freeze", 2, flag);
        assertThat(changes()).endsWith("C,P3,ctl,0,1000", "D,P3,ctl,1000,0").hasSize(3);
    }

    @Test
    void itIsMatchedByNameAfterBlocksAndPeriodsHaveComeAndGone() throws IOException {
        CaseText rolled = company()
                .table("periods", "period,days|P2,10|P3,10|P4,10")
                .table("blocks", "block,x_km,y_km|E,0,0|D,0,0|A,0,0")
                .table("harvesting", "block,system,m3_per_hour|D,ctl,10|E,ctl,10")
                .table("volumes", "block,product,volume_m3|D,logs,1000|E,logs,1000")
                .table("closures", "block,period|E,P4");

        assertThat(plan(rolled, earlier()).get("changes").get("visits_kept").asInt())
                .isOne();
        assertThat(changes()).endsWith("E,P2,ctl,0,1000", "B,P2,ctl,1000,0").hasSize(3);
    }

    @Test
    void aChangeThatCostsMoneySaysWhatItSparesOfTheRules() {
        Path woods = behind().table(
                        "harvesting",
                        "block,system,m3_per_hour,cost_per_m3|A,ctl,10,10|B,ctl,10,11|C,ctl,10,20|D,ctl,10,13")
                .table("harvest_limits", "block,min_m3|C,1000")
                .writeTo(folder.resolve("case"));

        assertThat(Invocation.of("plan", woods, "--previous", earlier(), "--out", folder.resolve("out"))
                        .out())
                .contains(
                        "its changes cost 7,000 $ in the expected future. They miss the rules on cutting by 1,000 m³ less.");
    }

    @Test
    void aFreezeDoesNotHoldANewPeriodIdle() throws IOException {
        plan(behind().table("periods", "period,days|P1,10|P2,10|P3,10|P4,10"), earlier(), "--freeze", 3);

        assertThat(changes()).endsWith("C,P4,ctl,0,1000").hasSize(2);
    }

    /** Taking C for D earns 1,000, which is more than the default cost of the change, and less than the gap that the plan had. */
    @Test
    void aPlanThatWasItselfMadeInMidYearStandsWhileTheYearFollowsIt() throws IOException {
        Path second = new CaseText()
                .table("targets", "block,period,system,volume_m3|B,P2,ctl,1000|D,P3,ctl,1000")
                .file("summary.json", "{\"command\": \"plan\", \"profit\": 76000, \"bound\": 77000}")
                .writeTo(folder.resolve("second"));
        String blocks = "block,x_km,y_km,left_m3|A,0,0,0|B,0,0,0|C,0,0,|D,0,0,";

        plan(
                company("now: P3")
                        .table("blocks", blocks)
                        .table("harvested", "block,period,volume_m3|A,P1,900|B,P2,1000"),
                second);
        assertThat(changes()).hasSize(1);
        plan(
                company("now: P3")
                        .table("blocks", blocks)
                        .table("harvested", "block,period,volume_m3|A,P1,900|B,P2,900"),
                second);
        assertThat(changes()).endsWith("C,P3,ctl,0,1000", "D,P3,ctl,1000,0");
    }

    /** The permit case in June. Block 1 can be finished only by taking frozen hours. */
    @Test
    @Tag("slow")
    void aFreezeYieldsToTheRulesInFeedbackToo() {
        CaseText june = CaseText.of(CaseText.ROOT.resolve("configs/permit"));
        june.file("case.yaml", june.files().get("case.yaml") + "now: 2027-06\n")
                .table(
                        "machines",
                        "machine,system,start_block,hours_per_day|Crew 1,ctl,2,7|Crew 2,ctl,13,7|Cable crew,cable,8,6")
                .table(
                        "harvested",
                        "block,period,volume_m3|3,2027-01,4200|7,2027-01,3000|7,2027-02,3500|5,2027-02,3536|5,2027-03,2809|6,2027-03,2607"
                                + "|1,2027-03,1220|1,2027-04,5875|1,2027-05,1275|2,2027-05,2942|13,2027-05,4120");
        Path may = new CaseText()
                .table("targets", "block,period,volume_m3|2,2027-06,4336|13,2027-06,4336|13,2027-07,2200")
                .table(
                        "schedule",
                        "machine,period,round,block,volume_m3|Crew 1,2027-06,1,2,4336|Crew 2,2027-06,1,13,4336|Crew 2,2027-07,1,13,2200")
                .writeTo(folder.resolve("may"));

        assertThat(plan(june, may, "--freeze", 1, "--anticipate")
                        .get("broken_m3")
                        .asDouble())
                .isZero();
    }

    /** More wood would pay, but by less than the gap. */
    @Test
    void plansThatChangeNothingTieAndTheExpectedOneIsRecommended() throws IOException {
        Path woods = company(
                        "now: P2",
                        "uncertainty: [{parameter: price, distribution: lognormal, cv: 0.05}]",
                        "study: {gap: 0.4}")
                .table("harvested", "block,period,volume_m3|A,P1,900")
                .table(
                        "harvesting",
                        "block,system,m3_per_hour,cost_per_m3|A,ctl,10,70|B,ctl,10,10|C,ctl,10,70|D,ctl,10,10")
                .writeTo(folder.resolve("case"));
        Path earlier = new CaseText()
                .table("targets", "block,period,volume_m3|A,P1,900|B,P2,800|D,P3,800")
                .table("schedule", "machine,period,round,block,volume_m3|M1,P2,1,B,800|M1,P3,1,D,800")
                .writeTo(folder.resolve("earlier"));
        Path out = folder.resolve("out");

        JsonNode summary =
                Invocation.into(out, "run", woods, "--previous", earlier, "--candidates", 3, "--simulations", 10);

        assertThat(summary.get("recommended").asString()).isEqualTo("expected");
        assertThat(List.of("expected", "scenario-01", "scenario-02", "scenario-03"))
                .allSatisfy(name -> assertThat(Invocation.rows(out.resolve("plans/" + name + "/targets.csv")))
                        .map(row -> row.get("volume_m3"))
                        .containsExactly("800", "800"));
    }

    @Test
    void crewsKeepTheirBlocksThoughSwappingThemWouldSpareMoves() throws IOException {
        CaseText text = company("now: P3")
                .table("blocks", "block,x_km,y_km,left_m3|A,0,0,900|B,40,0,900|C,0,1,0|D,40,1,0")
                .table("machines", "machine,system,start_block,hours_per_day|M1,ctl,A,10|M2,ctl,B,10");
        Path crossed = new CaseText()
                .table("targets", "block,period,volume_m3|A,P3,900|B,P3,900")
                .table("schedule", "machine,period,round,block,volume_m3|M1,P3,1,B,900|M2,P3,1,A,900")
                .writeTo(folder.resolve("crossed"));

        assertThat(plan(text, crossed, "--anticipate", "--change-cost", 5_000)
                        .get("moves")
                        .asInt())
                .isEqualTo(2);
        JsonNode summary = plan(text, crossed, "--anticipate", "--change-cost", 100);
        assertThat(summary.get("moves").asInt()).isZero();
        assertThat(summary.get("changes").get("crew_changes").asInt()).isEqualTo(2);
    }

    @Test
    void aPlanForASampledFutureGivesNoPrice() {
        Path study = folder.resolve("study");
        Invocation.into(study, "run", company().writeTo(folder.resolve("case")), "--candidates", 1, "--simulations", 2);
        assertThat(plan(company(), study.resolve("plans/expected"), "--anticipate")
                        .at("/changes/net_profit_change")
                        .isNumber())
                .isTrue();
        assertThat(plan(company(), study.resolve("plans/scenario-01"), "--anticipate")
                        .at("/changes/net_profit_change")
                        .isNull())
                .isTrue();
    }

    @Test
    void aStudyOfTheFirstReleaseWillDo() {
        Path release = CaseText.ROOT.resolve("app/src/test/releases/0.2.0");

        assertThat(Invocation.into(
                                folder,
                                "plan",
                                release.resolve("case"),
                                "--solver",
                                "highs",
                                "--previous",
                                release.resolve("study"))
                        .get("changes")
                        .get("visits_kept")
                        .asInt())
                .isPositive();
    }

    @Test
    void whatIsNoPlanOfTheCaseIsRefused() {
        Path own = company().writeTo(folder.resolve("case"));
        Path other =
                new CaseText().table("targets", "block,period,volume_m3|X,P1,5").writeTo(folder.resolve("other"));

        assertThat(Invocation.of("plan", own, "--previous", own).err()).contains("neither a plan folder nor a study");
        assertThat(Invocation.of("plan", own, "--previous", other).err())
                .contains("targets.csv: no target of it has a block, period and system of this case");
        assertThat(Invocation.of("plan", own, "--previous", other.resolve("targets.csv"))
                        .err())
                .contains("this is a file. Name a folder");
        assertThat(Invocation.of("plan", own, "--previous", folder.resolve("gone"))
                        .err())
                .contains("there is no such folder");
        assertThat(Invocation.of("run", own, "--freeze", 1).err()).contains("Name its folder with --previous");
        assertThat(Invocation.of("plan", own, "--previous", earlier(), "--change-cost=-1")
                        .status())
                .isEqualTo(2);
    }

    /** The case in its seventh period, after a share of what a plan cut and stocked until then. */
    private static CaseText midYear(Path plan, double share) {
        CaseText text = CaseText.of(CaseText.ROOT.resolve("configs/synthetic/cases/company-30"))
                .withRules();
        CaseText made = CaseText.of(plan);
        Map<String, String> before = text.rows("periods").get(5);
        double agingDays = Double.parseDouble(before.get("days")) * Double.parseDouble(before.get("decay_factor"));
        List<Map<String, String>> cuts = made.rows("targets").stream()
                .filter(row -> row.get("period").compareTo("P07") < 0)
                .toList();
        List<Map<String, String>> stocks = made.rows("stocks").stream()
                .filter(row -> row.get("period").equals("P06"))
                .toList();
        return text.file("case.yaml", text.files().get("case.yaml") + "now: P07\n")
                .table(
                        "harvested",
                        "block,period,system,volume_m3",
                        cuts.size(),
                        index -> cells(cuts.get(index), "block", "period", "system")
                                + share * Double.parseDouble(cuts.get(index).get("volume_m3")))
                .table(
                        "stocks",
                        "site,product,volume_m3,age_days",
                        stocks.size(),
                        index -> cells(stocks.get(index), "site", "product")
                                + share * Double.parseDouble(stocks.get(index).get("volume_m3")) + ","
                                + (agingDays
                                        + Double.parseDouble(stocks.get(index).get("age_days"))));
    }

    private static String cells(Map<String, String> row, String... columns) {
        return Stream.of(columns).map(column -> row.get(column) + ",").collect(Collectors.joining());
    }

    @Test
    void aYearOnPlanChangesNothingAndOneThatIsBehindChangesLittle() throws IOException {
        Path first = folder.resolve("first");
        Invocation.into(
                first, "plan", CaseText.ROOT.resolve("configs/synthetic/cases/company-30"), "--solver", "highs");

        plan(midYear(first, 1), first);
        assertThat(changes()).hasSize(1);

        JsonNode summary = plan(midYear(first, 0.93), first);
        assertThat(summary.get("changes").get("visits_kept").asDouble())
                .isGreaterThan(0.8 * summary.get("changes").get("visits_before").asDouble());
        assertThat(summary.get("profit").asDouble())
                .isGreaterThan(0.99 * summary.get("bound").asDouble());
        assertThat(summary.get("changes").get("gain").asDouble()).isPositive();
    }
}

package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.forecut.evaluation.Gain;
import dev.forecut.io.CaseText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class JudgingTest {
    private static final Path SYNTHETIC = CaseText.ROOT.resolve("configs/synthetic");
    private static final Path PERMIT = SYNTHETIC.resolve("cases/permit");
    private static final Path OWN_PLAN = SYNTHETIC.resolve("judging/permit-own-plan.csv");
    private static final Path THREE_BLOCKS = CaseText.ROOT.resolve("configs/three-blocks");

    @TempDir
    private Path folder;

    /** Holds a case's first scenarios to the profits of a separate implementation. */
    static void assertJudgedAsPublished(Path cases, String name, int hindsightYears, Path folder) throws IOException {
        Path woods = cases.resolve("cases").resolve(name);
        Path judging = cases.resolve("judging").resolve(name);
        Invocation.into(
                folder.resolve("bound"), "simulate", woods, "--response", "hindsight", "--simulations", hindsightYears);
        List<Double> bounds = column(judging.resolve("expected.csv"), "hindsight");
        assertThat(column(folder.resolve("bound/outcomes.csv"), "profit"))
                .zipSatisfy(
                        bounds.subList(0, hindsightYears),
                        (own, published) -> assertThat(own).isCloseTo(published, within(1.0)));
        for (String plan : List.of("expected", "buffered")) {
            JsonNode summary = Invocation.into(
                    folder.resolve(plan), "simulate", woods, "--plan", judging.resolve(plan), "--simulations", 30);
            assertThat(summary.get("response").asString()).isEqualTo("dispatch");
            assertThat(summary.get("profit_mean").asDouble())
                    .isCloseTo(
                            Gain.mean(column(judging.resolve("expected.csv"), plan + "_dispatch")),
                            withinPercentage(0.05));
            assertThat(column(folder.resolve(plan + "/outcomes.csv"), "profit"))
                    .zipSatisfy(bounds, (profit, bound) -> assertThat(profit).isLessThan(bound));
        }
    }

    private static List<Double> column(Path table, String name) throws IOException {
        return Invocation.rows(table).stream()
                .map(row -> Double.valueOf(row.get(name)))
                .toList();
    }

    private Path write(String name, String rows) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), rows.replace('|', '\n') + "\n");
    }

    @Test
    void replanBeatsDispatchAndComesNearHindsightOnAnyNumberOfThreads() throws IOException {
        Path judging = SYNTHETIC.resolve("judging/company-30");
        for (int threads = 1; threads <= 2; threads++) {
            Invocation.into(
                    folder.resolve("on" + threads),
                    "simulate",
                    SYNTHETIC.resolve("cases/company-30"),
                    "--plan",
                    judging.resolve("expected"),
                    "--response",
                    "replan",
                    "--simulations",
                    30,
                    "--threads",
                    threads);
        }
        List<Double> profits = column(folder.resolve("on1/outcomes.csv"), "profit");
        Path published = judging.resolve("expected.csv");

        assertThat(folder.resolve("on2/outcomes.csv")).hasSameTextualContentAs(folder.resolve("on1/outcomes.csv"));
        assertThat(Gain.of(profits, column(published, "expected_dispatch")).low())
                .isPositive();
        assertThat(Gain.mean(profits) / Gain.mean(column(published, "hindsight")))
                .isBetween(0.975, 1.0);
    }

    @Test
    void dispatchAndHindsightEarnWhatASeparateImplementationDoes() throws IOException {
        assertJudgedAsPublished(SYNTHETIC, "company-30", 3, folder);
    }

    @Test
    @Tag("slow")
    void aPlannersOwnPlanGetsItsBestFlowsAndStandsInTheStudy() throws IOException {
        assertThat(Invocation.into(folder.resolve("plan"), "plan", PERMIT, "--targets", OWN_PLAN)
                        .get("profit")
                        .asDouble())
                .isCloseTo(2_806_293.51, within(0.01));
        Path study = folder.resolve("study");
        JsonNode summary =
                Invocation.into(study, "run", PERMIT, "--with", OWN_PLAN, "--candidates", 1, "--simulations", 20);
        assertThat(summary.get("response").asString()).isEqualTo("dispatch");
        assertThat(summary.at("/gain_over/permit-own-plan/ci_low").asDouble()).isBetween(100_000.0, 300_000.0);
        assertThat(summary.at("/replan_gain/scenarios").asInt()).isEqualTo(30);
        assertThat(study.resolve("report.html")).content().contains("Gain from replanning");
        assertThat(summary.at("/gain_over/permit-own-plan/scenarios").asInt()).isEqualTo(30);
        assertThat(Invocation.rows(study.resolve("criteria.csv")))
                .last()
                .satisfies(row ->
                        assertThat(row).containsEntry("plan", "permit-own-plan").containsEntry("verdict", "feasible"));
        assertThat(Invocation.rows(study.resolve("plans/permit-own-plan/targets.csv")))
                .isEqualTo(Invocation.rows(OWN_PLAN));

        Invocation.into(
                folder.resolve("again"),
                "simulate",
                PERMIT,
                "--plan",
                study.resolve("plans/expected"),
                "--response",
                "dispatch",
                "--simulations",
                20,
                "--threads",
                2);
        assertThat(column(folder.resolve("again/outcomes.csv"), "profit"))
                .zipSatisfy(
                        column(study.resolve("plans/expected/outcomes.csv"), "profit"),
                        (again, first) -> assertThat(again).isCloseTo(first, withinPercentage(0.05)));
    }

    /** June's 97 hours at half speed cut 970 m³, which earn 8.90 each, and May's contract is sold at half its price. */
    @Test
    void aBadYearIsWrittenByHandAndTraced() throws IOException {
        Invocation.into(folder.resolve("plan"), "plan", THREE_BLOCKS, "--anticipate");
        Path years = write(
                "years.csv",
                "scenario,parameter,name,period,factor|7,productivity,,June,50%|7,price,,,0.5|7,price,,June,1|2,demand,,,1");
        JsonNode summary = Invocation.into(
                folder.resolve("out"),
                "simulate",
                THREE_BLOCKS,
                "--plan",
                folder.resolve("plan"),
                "--response",
                "dispatch",
                "--scenarios",
                years,
                "--trace",
                7);
        double bad = 49_140 - 1_800 * 25 + 970 * 8.9;
        assertThat(Invocation.rows(folder.resolve("out/outcomes.csv")))
                .extracting(row -> row.get("scenario"), row -> row.get("profit"), row -> row.get("move_cost"))
                .containsExactly(tuple("2", "66406", "450"), tuple("7", "12773", "450"));
        assertThat(summary.get("net_profit_mean").asDouble()).isCloseTo((66_406 + bad) / 2 - 450, within(1e-6));
        assertThat(Files.readAllLines(folder.resolve("out/trace/schedule.csv")))
                .endsWith("M1,June,1,B,C,lowbed,3,450,97,970");
        assertThat(column(folder.resolve("out/trace/targets.csv"), "volume_m3")).containsExactly(1200.0, 600.0, 970.0);

        assertThat(Invocation.of(
                                "simulate",
                                THREE_BLOCKS,
                                "--plan",
                                folder.resolve("out/trace"),
                                "--out",
                                folder.resolve("out"))
                        .err())
                .contains("trace: the new results would replace this earlier plan");
        Invocation.into(
                folder.resolve("replayed"),
                "simulate",
                THREE_BLOCKS,
                "--plan",
                folder.resolve("out/trace"),
                "--scenarios",
                years,
                "--trace",
                7);
        assertThat(Invocation.summary(folder.resolve("replayed/trace"))
                        .get("profit")
                        .asDouble())
                .isCloseTo(bad, within(1e-6));
        assertThat(Invocation.summary(folder.resolve("replayed"))
                        .get("response")
                        .asString())
                .isEqualTo("rules");
        assertThat(folder.resolve("replayed/trace/schedule.csv")).doesNotExist();
    }

    @Test
    void writtenScenariosReplayAsTheSampledOnesDo() throws IOException {
        Invocation.into(folder.resolve("draws"), "scenarios", PERMIT, "--count", 4);
        Path plan =
                write("plan/targets.csv", Files.readString(OWN_PLAN).strip()).getParent();
        Invocation.into(folder.resolve("sampled"), "simulate", PERMIT, "--plan", plan, "--simulations", 4);
        Invocation.into(
                folder.resolve("written"),
                "simulate",
                PERMIT,
                "--plan",
                plan,
                "--scenarios",
                folder.resolve("draws/scenarios.csv"));
        assertThat(column(folder.resolve("written/outcomes.csv"), "profit"))
                .zipSatisfy(
                        column(folder.resolve("sampled/outcomes.csv"), "profit"),
                        (written, sampled) -> assertThat(written).isCloseTo(sampled, within(0.1)));
        assertThat(Invocation.rows(folder.resolve("written/outcomes.csv")).get(0))
                .doesNotContainKey("move_cost");
    }

    /** The same years as above. The name gets number 1, since the file uses 2. */
    @Test
    void eachScenarioOfAFileIsShownByItsName() throws IOException {
        Invocation.into(folder.resolve("plan"), "plan", THREE_BLOCKS, "--anticipate");
        Path years = write(
                "years.csv",
                "scenario,parameter,name,period,factor|Wet June,productivity,,June,50%|wet june,price,,,0.5|Wet June,price,,June,1|2,demand,,,1");
        Object[] command = {
            "simulate",
            THREE_BLOCKS,
            "--plan",
            folder.resolve("plan"),
            "--response=dispatch",
            "--scenarios",
            years,
            "--out",
            folder.resolve("out")
        };
        assertThat(Invocation.of(command).out())
                .containsPattern("1 \\(Wet June\\) +12,773 +12,323 ")
                .containsPattern("\n2 +66,406 +65,956 ");
        assertThat(Invocation.rows(folder.resolve("out/outcomes.csv")))
                .extracting(row -> row.get("scenario"), row -> row.get("scenario_name"))
                .containsExactly(tuple("1", "Wet June"), tuple("2", ""));
        write("years.csv", "scenario,parameter,factor|slump,price,0.5|,demand,0.5");
        assertThat(Invocation.of(command).err()).contains("row 3, column scenario", "repeat that name");
        write("years.csv", "scenario,parameter,factor|1.5,price,0.5|#REF!,demand,0.5");
        assertThat(Invocation.of(command).err()).contains("1.5 is out of range", "row 3, column scenario");
    }

    @Test
    void plansThatTieAreSaidToAndAnOwnPlanIsNotMended() throws IOException {
        Path own = write("Plan d'été v1.2.csv", "block,period,volume_m3|A,May,1300|C,June,2000");
        for (int run = 0; run < 2; run++) {
            Invocation study = Invocation.of(
                    "run", THREE_BLOCKS, "--with", own, "--candidates", 0, "--verbose", "--out", folder.resolve("out"));
            assertThat(study.status()).as(study.err()).isZero();
            assertThat(study.err()).contains("ask for more than is expected to stand, and get only that, on A.");
            assertThat(study.out())
                    .contains(
                            "It ties with",
                            "ask for more than is expected to stand",
                            "is the same plan",
                            "Gain over your plan Plan d'été v1.2",
                            "That plan is infeasible");
        }
        assertThat(column(folder.resolve("out/plans/Plan d'été v1.2/targets.csv"), "volume_m3"))
                .containsExactly(1300.0, 2000.0);
        assertThat(Invocation.summary(folder.resolve("out")).get("ties")).isNotEmpty();
    }

    @Test
    void badInputNamesThePlaceAndWritesNothing() throws IOException {
        Path plan =
                write("plan/targets.csv", "block,period,volume_m3|A,May,100").getParent();
        Path years = write(
                "years.csv",
                "parameter,name,period,factor|price,gold,,1|standing_volume,A,May,1|weather,,,1|demand,,,1|demand,,,2");
        assertThat(refusal("simulate", THREE_BLOCKS, "--plan", plan, "--scenarios", years))
                .contains(
                        "\"gold\" is not a",
                        "standing_volume has no factor for each period",
                        "\"weather\" is not allowed",
                        "duplicate of row 5");
        assertThat(refusal("simulate", THREE_BLOCKS, "--plan", plan, "--simulations", 3, "--trace", 4))
                .contains("Name one of 1 to 3");
        assertThat(refusal("simulate", THREE_BLOCKS, "--plan", plan, "--threads", 0))
                .contains("--threads");
        assertThat(refusal("simulate", THREE_BLOCKS)).contains("--plan");
        assertThat(refusal("run", THREE_BLOCKS, "--response", "hindsight")).contains("follows no plan");
        assertThat(refusal("run", THREE_BLOCKS, "--with", write("Hedged.csv", "block,period,volume_m3")))
                .contains("Rename the file");
        assertThat(refusal("plan", THREE_BLOCKS, "--targets", plan.resolve("targets.csv"), "--anticipate"))
                .contains("anticipate --targets");
        write("plan/schedule.csv", "machine,period,round,block|M9,May,1,A|M1,May,99,A");
        assertThat(refusal("simulate", THREE_BLOCKS, "--plan", plan))
                .contains("schedule.csv", "\"M9\" is not a machine", "99 is out of range");
    }

    private String refusal(Object... args) {
        Invocation run = Invocation.of(Stream.concat(Stream.of(args), Stream.of("--out", folder.resolve("refused")))
                .toArray());
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(folder.resolve("refused")).doesNotExist();
        return run.err();
    }
}

package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.evaluation.Words;
import dev.forecut.io.CaseText;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class CommandsTest {
    private static final Path THREE_BLOCKS = CaseText.ROOT.resolve("configs/three-blocks");
    private static final Path BOREAL = CaseText.ROOT.resolve("configs/synthetic/cases/boreal-24");

    @TempDir
    private Path folder;

    @Test
    void theWorkedExampleComesOutAsTheDocsSay() throws IOException {
        JsonNode plan = Invocation.into(folder.resolve("plan"), "plan", THREE_BLOCKS);
        assertThat(plan.get("format").asInt()).isEqualTo(1);
        assertThat(plan.get("status").asString()).isEqualTo("optimal");
        assertThat(plan.get("profit").asDouble()).isEqualTo(66_940);
        Path targets = folder.resolve("plan/targets.csv");
        assertThat(targets).hasContent("block,period,system,volume_m3\nA,May,ctl,1200\nB,May,ctl,600\nC,June,ctl,2000");
        JsonNode moves = Invocation.into(folder.resolve("moves"), "anticipate", THREE_BLOCKS, "--targets", targets);
        assertThat(moves.get("verdict").asString()).isEqualTo("infeasible");
        assertThat(moves.get("cost").asDouble()).isEqualTo(450);
        assertThat(moves.get("shortfall_m3").asDouble()).isEqualTo(60);
        assertThat(Files.readString(CaseText.ROOT.resolve("docs/methods/worked-example.md")))
                .contains(
                        "66,940",
                        Files.readString(folder.resolve("moves/schedule.csv")),
                        moves.get("causes").get(0).asString());
    }

    @Test
    void simulateMeetsTheScenariosThatScenariosWrites() throws IOException {
        Invocation.into(folder.resolve("plan"), "plan", THREE_BLOCKS);
        Invocation.into(folder.resolve("draws"), "scenarios", THREE_BLOCKS, "--count", 300, "--seed", 5);
        JsonNode summary = Invocation.into(
                folder.resolve("replay"),
                "simulate",
                THREE_BLOCKS,
                "--plan",
                folder.resolve("plan"),
                "--simulations",
                300,
                "--seed",
                5);
        List<Double> profits = Invocation.rows(folder.resolve("draws/scenarios.csv")).stream()
                .filter(row -> row.get("period").equals("June"))
                .map(row -> 49_140 + 17_800 * Math.min(1, Double.parseDouble(row.get("factor"))))
                .toList();
        assertThat(Invocation.rows(folder.resolve("replay/outcomes.csv")))
                .zipSatisfy(
                        profits,
                        (row, profit) -> assertThat(Double.parseDouble(row.get("profit")))
                                .isCloseTo(profit, within(1e-3)));
        assertThat(summary.get("profit_mean").asDouble())
                .isCloseTo(
                        profits.stream()
                                .mapToDouble(Double::doubleValue)
                                .average()
                                .orElseThrow(),
                        within(1e-3));
    }

    @Test
    @Tag("slow")
    void aStudyIsTheSameOnAnyThreadsAndInAnyLocale() throws IOException {
        Object[] study = {
            "run",
            CaseText.ROOT.resolve("configs/synthetic/cases/company-10"),
            "--candidates",
            1,
            "--simulations",
            260,
            "--solver",
            "highs",
            "--threads",
            1
        };
        Invocation.into(folder.resolve("one"), study);
        Locale usual = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR"));
            study[study.length - 1] = 3;
            Invocation.into(folder.resolve("three"), study);
        } finally {
            Locale.setDefault(usual);
        }
        try (Stream<Path> files = Files.walk(folder.resolve("one"))) {
            assertThat(files.filter(file -> file.toString().endsWith(".csv")))
                    .hasSize(118)
                    .allSatisfy(file -> assertThat(folder.resolve("three")
                                    .resolve(folder.resolve("one").relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
    }

    @Test
    @Tag("slow")
    void inTheBorealCaseAnticipationChangesTheChoice() throws IOException {
        JsonNode summary =
                Invocation.into(folder, "run", BOREAL, "--solver", "highs", "--process", "paper", "--candidates", 2);
        List<Map<String, String>> plans = Invocation.rows(folder.resolve("criteria.csv"));
        assertThat(plans).hasSize(3).map(row -> row.get("profit_mean")).doesNotHaveDuplicates();
        assertThat(Collections.max(
                        plans, Comparator.comparingDouble(row -> Double.parseDouble(row.get("profit_mean")))))
                .containsEntry("verdict", "infeasible");
        assertThat(plans)
                .filteredOn(
                        row -> row.get("plan").equals(summary.get("recommended").asString()))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("verdict", "feasible"));
        JsonNode again = Invocation.into(
                folder.resolve("again"), "simulate", BOREAL, "--plan", folder.resolve("plans/expected"));
        assertThat(again.get("profit_mean").asDouble())
                .isCloseTo(Double.parseDouble(plans.get(0).get("profit_mean")), within(0.01));
    }

    @Test
    void feedbackMakesTheWorkedExampleFit() throws IOException {
        JsonNode plan = Invocation.into(folder, "plan", THREE_BLOCKS, "--anticipate");
        assertThat(plan.get("verdict").asString()).isEqualTo("feasible");
        assertThat(plan.get("feedback").get("profit_before").asDouble()).isEqualTo(66_940);
        assertThat(plan.get("net_profit").asDouble())
                .isCloseTo(plan.get("profit").asDouble() - 450, within(1e-6));
        assertThat(Files.readString(CaseText.ROOT.resolve("docs/methods/worked-example.md")))
                .contains(Words.whole(plan.get("net_profit").asDouble()));
        assertThat(Invocation.rows(folder.resolve("feedback.csv")))
                .singleElement()
                .satisfies(row -> assertThat(row).containsEntry("block", "C").containsEntry("before_m3", "2000"));
    }

    /** The second figure is the bound of the relaxation, from the case's expected values. */
    @Test
    @Tag("slow")
    void feedbackKeepsNearlyAllOfTheProfitAndItsContractsDropIntoTheCase() throws IOException {
        Path company = CaseText.ROOT.resolve("configs/synthetic/cases/company-30");
        assertThat(Invocation.into(folder.resolve("plan"), "plan", company, "--anticipate")
                        .get("net_profit")
                        .asDouble())
                .isBetween(0.98 * 10_211_156.8, 10_211_156.8);
        Path targets = folder.resolve("plan/targets.csv");
        JsonNode hired = Invocation.into(
                folder.resolve("hired"), "contracts", company, "--targets", targets, "--min-contract-periods", 3);
        List<Map<String, String>> hours = Invocation.rows(folder.resolve("hired/machine_hours.csv"));
        assertThat(hours)
                .hasSize(39)
                .filteredOn(row -> !row.get("hours").equals("0"))
                .hasSize(hired.get("machine_periods").asInt())
                .hasSizeLessThan(39);

        Path copy = Files.createDirectory(folder.resolve("copy"));
        for (File file : company.toFile().listFiles()) {
            Files.copy(file.toPath(), copy.resolve(file.getName()));
        }
        Files.copy(folder.resolve("hired/machine_hours.csv"), copy.resolve("machine_hours.csv"));
        assertThat(Invocation.into(folder.resolve("moves"), "anticipate", copy, "--targets", targets)
                        .get("verdict")
                        .asString())
                .isEqualTo("feasible");
    }

    @Test
    @Tag("slow")
    void inTheBorealCaseDispatchEarnsFarMoreThanTheRulesAndThePlansDifferLittle() throws IOException {
        JsonNode summary = Invocation.into(folder, "run", BOREAL, "--candidates", 1, "--simulations", 25);
        assertThat(Invocation.rows(folder.resolve("criteria.csv")))
                .allSatisfy(row -> assertThat(row).containsEntry("verdict", "feasible"))
                .map(row -> row.get("plan"))
                .containsExactly("expected", "hedged", "cautious", "buffered", "few-moves", "roomy", "scenario-01");
        double dispatched = Double.parseDouble(
                Invocation.rows(folder.resolve("criteria.csv")).get(0).get("profit_mean"));
        JsonNode byRules = Invocation.into(
                folder.resolve("rules"),
                "simulate",
                BOREAL,
                "--plan",
                folder.resolve("plans/expected"),
                "--simulations",
                25);
        assertThat(dispatched / byRules.get("profit_mean").asDouble()).isBetween(1.04, 1.1);
        assertThat(summary.at("/gain/mean").asDouble() / dispatched).isBetween(-0.002, 0.01);
        assertThat(Invocation.summary(folder.resolve("contracts"))
                        .get("machine_periods")
                        .asInt())
                .isLessThan(37);
    }

    @Test
    void withNoFeasiblePlanNoneIsRecommended() {
        Invocation run = Invocation.of("run", THREE_BLOCKS, "--candidates", 0, "--out", folder, "--process", "paper");
        assertThat(run.status()).isZero();
        assertThat(run.out())
                .contains("No plan is recommended", "June: the ctl machines need 3 more hours", "capacity_reserve");
        assertThat(run.err()).contains("Using HiGHS, because Gurobi's gurobi.jar was not found.", "[4/4]");
        assertThat(Invocation.summary(folder).get("recommended").isNull()).isTrue();
    }

    @Test
    void aLimitThatWasHitIsShown() {
        Invocation run = Invocation.of(
                "run",
                BOREAL,
                "--candidates",
                0,
                "--simulations",
                1,
                "--time-limit",
                "1e-6",
                "--out",
                folder,
                "--quiet");
        assertThat(run.out()).contains("before the gap of 1.00% was reached: expected", "another run may differ");
        assertThat(run.err()).isEmpty();
        assertThat(Invocation.summary(folder).get("cut_short_by_clock").asBoolean())
                .isTrue();
    }

    @Test
    void reproduceSetsThePapersFiguresBesideItsOwn() throws IOException {
        Invocation.into(folder, "reproduce", "--quick", "--count", 1, "--time-limit", 2.5, "--iterations", 5);
        assertThat(folder.resolve("table2.csv")).content().contains("in the paper\",1.6,11.5,6.1,30");
        assertThat(Invocation.rows(folder.resolve("instances.csv")))
                .hasSize(8)
                .filteredOn(row -> row.get("method").equals("fast"))
                .allSatisfy(row -> assertThat(row.get("value")).isNotEmpty());
        assertThat(folder.resolve("tables.md")).content().contains("--iterations 5 --time-limit 2.5", "assumptions");
    }

    @Test
    void checkSumsUpACase() {
        assertThat(Invocation.of("check", THREE_BLOCKS).out())
                .contains("no faults", "2 periods, 20 days", "3 blocks, 4,800 m³ standing");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "run",
                "check",
                "scenarios",
                "plan",
                "simulate",
                "anticipate",
                "contracts",
                "rank",
                "batch",
                "init",
                "reproduce"
            })
    void everyCommandHasHelpAndAVersion(String command) {
        assertThat(Invocation.of(command, "--help").out()).startsWith("Usage: forecut " + command);
        assertThat(Invocation.of(command, "--version").out()).matches("forecut \\d+\\.\\d+\\.\\d+\\s+");
    }
}

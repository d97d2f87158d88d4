package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Cases made from other people's data, which this project does not hold. See docs/methods/benchmarks.md for their sources. */
@EnabledIfEnvironmentVariable(
        named = "FORECUT_PUBLISHED_CASES",
        matches = ".+",
        disabledReason = "FORECUT_PUBLISHED_CASES does not name a folder of published cases")
class PublishedCasesTest {
    private final Path cases = Path.of(System.getenv("FORECUT_PUBLISHED_CASES"));

    @TempDir
    private Path folder;

    @Test
    void theDispatchExampleCostsWhatWasPublished() throws IOException {
        assertThat(Invocation.into(folder, "plan", cases.resolve("cases/two-block-dispatch"))
                        .get("profit")
                        .asDouble())
                .isCloseTo(-19_320, within(1e-4));
        assertThat(Invocation.rows(folder.resolve("targets.csv")))
                .map(row -> row.get("volume_m3"))
                .containsExactly("525", "480");
    }

    @Test
    void aStudyOfRealStandsReachesItsGap() throws IOException {
        Invocation.into(
                folder,
                "run",
                cases.resolve("cases/tsa24"),
                "--candidates",
                0,
                "--simulations",
                50,
                "--process",
                "paper");
        assertThat(Invocation.rows(folder.resolve("criteria.csv")))
                .hasSize(1)
                .allSatisfy(row -> assertThat(row)
                        .containsEntry("tactical_status", "optimal")
                        .doesNotContainEntry("verdict", "unknown"));
        JsonNode expected = Invocation.summary(folder.resolve("plans/expected"));
        assertThat(expected.get("profit").asDouble()).isBetween(0.99 * 3_239_641.41, 3_251_414.73);
        assertThat(expected.get("bound").asDouble()).isGreaterThanOrEqualTo(3_239_641.41);
    }

    @Test
    void feedbackMakesAPlanOfRealStandsFeasible() {
        JsonNode plan = Invocation.into(folder, "plan", cases.resolve("cases/tsa24"), "--anticipate");
        assertThat(plan.get("verdict").asString()).isEqualTo("feasible");
        assertThat(plan.get("net_profit").asDouble()).isBetween(0.97 * 3_251_414.73, 3_251_414.73);
    }

    @Test
    void aCaseStartedFromARealInventoryIsPlannedAtAProfit() {
        Path started = folder.resolve("case");
        Invocation init = Invocation.of(
                "init",
                started,
                "--blocks",
                cases.resolve("gis/bc-stands/stands.shp"),
                "--name",
                "FEATURE_ID",
                "--volume-per-ha",
                "LIVE_STAND",
                "--species",
                "SPECIES_CD");
        assertThat(init.err()).contains("37 blocks left out");
        assertThat(Invocation.of("check", started).out()).contains("no faults, 1 warning.", "280 blocks, 1,057,9");
        JsonNode plan = Invocation.into(folder.resolve("plan"), "plan", started);
        assertThat(plan.get("status").asString()).isEqualTo("optimal");
        assertThat(plan.get("profit").asDouble()).isGreaterThan(1e6);
    }

    @ParameterizedTest
    @CsvSource({"tsplib-br17, 39", "tsplib-gr17, 2085"})
    void oneMachineFindsAPublishedTour(String name, double optimum) {
        JsonNode summary = Invocation.into(
                folder, "anticipate", cases.resolve("sequencing").resolve(name));
        assertThat(summary.get("cost").asDouble()).isEqualTo(optimum);
        assertThat(summary.get("lower_bound").asDouble()).isCloseTo(optimum, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gr24", "ftv35", "eil22", "eil30"})
    void manySmallBlocksAreSequencedNearTheBestKnownCost(String name) throws IOException {
        Map<String, String> expected = Invocation.rows(cases.resolve("routing/expected.csv")).stream()
                .filter(row -> name.equals(row.get("case")))
                .findFirst()
                .orElseThrow();
        double bestKnown = Double.parseDouble(expected.get("best_known"));
        double least = "yes".equals(expected.get("is_optimum")) ? bestKnown - 1e-4 : 0;
        JsonNode summary =
                Invocation.into(folder, "anticipate", cases.resolve("routing").resolve(name));
        assertThat(summary.get("verdict").asString()).isEqualTo("feasible");
        assertThat(summary.get("cost").asDouble()).isBetween(least, 1.01 * bestKnown);
        assertThat(summary.get("lower_bound").asDouble()).isLessThanOrEqualTo(bestKnown + 1e-4);
        assertThat(summary.get("gap").asDouble()).isLessThanOrEqualTo(0.1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tsa24", "yukon"})
    void dispatchAndHindsightEarnWhatASeparateImplementationDoes(String name) throws IOException {
        JudgingTest.assertJudgedAsPublished(cases, name, 2, folder);
    }
}

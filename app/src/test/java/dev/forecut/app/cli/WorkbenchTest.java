package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.io.read.CaseFiles;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

/** The workbench without a browser, on the case of {@link TwoCrews}. Its plan nets 80,000. */
class WorkbenchTest {
    private static final String FIRST_STAY = "'stay':{'machine':0,'place':0}";

    @TempDir
    private Path folder;

    private Path woods;
    private Path plan;

    @BeforeEach
    void plan() throws IOException {
        plan = TwoCrews.planIn(folder);
        woods = folder.resolve("case");
    }

    private OpenBench open(Object... flags) {
        return OpenBench.of(Stream.concat(Stream.of(woods, "--out", folder.resolve("open")), Stream.of(flags))
                .toArray());
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asString).toList();
    }

    @Test
    void itShowsTheNewestPlanAndAnEditOutlivesAKill() throws IOException {
        Path results = Files.createDirectories(folder.resolve("results/case"));
        Files.move(plan, results.resolve("plan"));
        String stamp = CaseFiles.stamp(woods);
        try (OpenBench bench = OpenBench.killable(folder, "case")) {
            BenchClient page = bench.client();
            assertThat(page.exactNetProfit()).isCloseTo(80_000, within(0.01));
            page.send("resize", FIRST_STAY + ",'m3':300");
        }
        try (OpenBench bench = OpenBench.of(woods, "--out", results.resolve("open"))) {
            BenchClient page = bench.client();
            assertThat(page.exactNetProfit()).isCloseTo(55_000, within(0.01));
            page.send("undo", "");
            assertThat(page.exactNetProfit()).isCloseTo(80_000, within(0.01));
        }
        assertThat(CaseFiles.stamp(woods)).isEqualTo(stamp);
    }

    @Test
    void withoutAnyPlanItMakesOne() {
        try (OpenBench bench = open()) {
            assertThat(bench.client().exactNetProfit()).isCloseTo(80_000, within(0.01));
        }
    }

    @Test
    void anEstimateIsMarkedUntilTheExactPriceComes() {
        try (OpenBench bench = open("--plan", plan)) {
            BenchClient page = bench.client();
            page.exactNetProfit();
            JsonNode first = page.send("move", FIRST_STAY + ",'to':{'machine':0,'place':0,'period':1}")
                    .at("/sheet/timetable");
            // The mill takes only 900 m³ in P2, which the margins of the last plan cannot know.
            assertThat(page.exactNetProfit()).isCloseTo(45_000, within(0.01));
            assertThat(first.get("isExact").asBoolean())
                    .isEqualTo(Math.abs(first.get("netProfit").asDouble() - 45_000) < 0.01);
        }
    }

    @Test
    void aDraftMustBeSavedAgainForAnotherStartDate() {
        try (OpenBench bench = open("--plan", plan)) {
            BenchClient page = bench.client();
            page.send("save", "");
            page.await(state -> state.at("/drafts/0/isSaved").asBoolean());
            page.job("save");
        }
        try (OpenBench bench = open("--start-date", "2031-01-06")) {
            assertThat(bench.client().state.at("/drafts/0/isSaved").asBoolean()).isFalse();
        }
    }

    @Test
    void aSecondTabCannotOverwriteTheFirst() {
        try (OpenBench bench = open("--plan", plan)) {
            BenchClient first = bench.client();
            BenchClient second = bench.client();
            first.send("resize", FIRST_STAY + ",'m3':300");
            HttpResponse<String> late = second.post("take-out", FIRST_STAY);

            assertThat(late.statusCode()).isEqualTo(409);
            assertThat(late.body()).contains("another tab");
            assertThat(bench.client().exactNetProfit()).isCloseTo(55_000, within(0.01));
        }
    }

    @Test
    void aChangedCaseIsReadAgainAndTheDraftIsKept() throws IOException {
        try (OpenBench bench = open("--plan", plan)) {
            BenchClient page = bench.client();
            page.send("resize", FIRST_STAY + ",'m3':300");

            Files.writeString(woods.resolve("markets.csv"), "mill,good,kind,quantity,price\nMill,logs,spot,900,lots\n");
            assertThat(texts(page.await(state -> !state.get("faults").isEmpty()).get("faults")))
                    .singleElement()
                    .asString()
                    .contains("markets.csv, row 2, column price");
            assertThat(page.exactNetProfit()).isCloseTo(55_000, within(0.01));

            Files.writeString(woods.resolve("bans.csv"), "machine,block\nM1,A\n");
            Files.writeString(woods.resolve("markets.csv"), "mill,good,kind,quantity,price\nMill,logs,spot,900,60\n");
            page.await(state -> state.get("faults").isEmpty());
            assertThat(texts(page.state.at("/notice/details")))
                    .singleElement()
                    .asString()
                    .contains("M1 is banned from A");
            assertThat(page.exactNetProfit()).isCloseTo(800 * 60, within(0.01));

            Files.delete(woods.resolve("bans.csv"));
            page.await(state -> state.at("/notice/details").isEmpty());
            assertThat(page.exactNetProfit()).isCloseTo(1100 * 60, within(0.01));
        }
    }

    @Test
    void theBestPlaceHasThePriceThatTakingItGives() {
        try (OpenBench bench = open("--plan", plan)) {
            BenchClient page = bench.client();
            page.send("take-out", FIRST_STAY);
            page.send("places", "'block':0");
            JsonNode offers = page.job("places").at("/answer/proposals");
            assertThat(offers.valueStream().map(offer -> offer.get("isExact").asBoolean()))
                    .hasSizeGreaterThan(1)
                    .containsOnly(true);
            assertThat(offers.get(0).get("label").asString()).isEqualTo("Give A to M1 in P1");
            assertThat(offers.get(0).get("netProfitChange").asDouble()).isCloseTo(40_000, within(0.01));

            page.send("take", "'job':'places','label':'Give A to M1 in P1'");
            assertThat(page.exactNetProfit()).isCloseTo(80_000, within(0.01));
            assertThat(page.state.at("/jobs/places").isMissingNode()).isTrue();
        }
    }

    @Test
    void whyNotAnswersForAnyBlockAndItsPlanKeepsTheLocks() {
        try (OpenBench bench = open("--plan", plan)) {
            BenchClient page = bench.client();
            page.send("why", "'block':3,'isWithout':false");
            assertThat(texts(page.job("why").at("/answer/sentences")))
                    .singleElement()
                    .asString()
                    .startsWith("There is no plan that cuts D");

            page.send("lock", "'stay':{'machine':1,'place':0},'isLocked':true");
            page.send("why", "'block':1,'isWithout':false");
            JsonNode proposal = page.job("why").at("/answer/proposals/0");
            assertThat(proposal.get("netProfitChange").asDouble()).isBetween(-1_500.0, -1_000.0);
            assertThat(proposal.at("/timetable/crews/1/0/isLocked").asBoolean()).isTrue();
        }
    }

    @Test
    void aSearchCanBeStoppedAndNothingIsEditedUnderIt() {
        try (OpenBench bench = open("--plan", plan, "--effort", 10_000)) {
            BenchClient page = bench.client();
            page.send("take-out", FIRST_STAY);
            page.send("improve", "");
            page.await(state -> state.at("/jobs/improve/share").asDouble(0) > 0);
            assertThat(page.post("undo", "").body()).contains("stop it first");

            page.send("stop", "'job':'improve'");
            assertThat(page.job("improve").get("failure").asString()).isEmpty();
            assertThat(page.exactNetProfit()).isCloseTo(40_000, within(0.01));
        }
    }

    /** A has from 400 to 1,200 m³ and C as much, so C is too large to be finished in a quarter of the futures. */
    @Test
    void manyFuturesGiveAnIntervalAndHowOftenADeadlineHolds() throws IOException {
        Files.writeString(
                woods.resolve("case.yaml"),
                "uncertainty: [{parameter: standing_volume, distribution: uniform, min: 0.5, max: 1.5}]\n",
                StandardOpenOption.APPEND);
        try (OpenBench bench = open("--plan", plan)) {
            BenchClient page = bench.client();
            page.send("take-out", "'stay':{'machine':1,'place':0}");
            page.send("futures", "");
            JsonNode answer = page.job("futures").get("answer");

            assertThat(answer.at("/sentences/0").asString())
                    .matches(
                            "In 200 futures, this draft nets 3.,... .* less .* The 95% interval is .3.,... to .3.,...\\.");
            assertThat(texts(answer.at("/tables/1/rows/1")))
                    .startsWith("finish C by P2", "0%")
                    .last()
                    .asString()
                    .matches("[78].%");
        }
    }

    @Test
    void anyPlanOfAStudyCanBeginADraftAndTwoDraftsCanBeCompared() {
        try (OpenBench bench = open("--plan", plan)) {
            BenchClient page = bench.client();
            page.send("take-out", FIRST_STAY);
            page.send("study", "");
            assertThat(page.job("study").at("/answer/sentences/0").asString()).startsWith("The study recommends");
            assertThat(page.get("files/study/report.html").body()).contains("your-draft");

            JsonNode best = page.state.at("/plans/0");
            assertThat(best.get("isRecommended").asBoolean()).isTrue();
            page.send("begin", "'folder':" + best.get("folder"));
            page.send("compare", "'draft':" + page.state.at("/drafts/0/id"));
            assertThat(page.job("compare").at("/answer/sentences/0").asString())
                    .contains("nets 40,000", "more than plan.");
        }
    }

    @Test
    void aStudysDraftIsNamedAfterItsRecommendedPlan() {
        Path study = folder.resolve("run");
        Invocation.into(study, "run", woods, "--candidates", 0, "--simulations", 5);
        try (OpenBench bench = open("--plan", study)) {
            assertThat(bench.client().state.at("/drafts/0/name").asString()).isEqualTo("expected");
        }
    }

    @Test
    void aPlanWithoutAScheduleIsRefused() {
        Invocation.into(folder.resolve("bare"), "plan", woods);
        Invocation refused =
                Invocation.of("open", woods, "--plan", folder.resolve("bare"), "--out", folder.resolve("open"));
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("this plan has no schedule");
        assertThat(refused.out()).isEmpty();
    }
}

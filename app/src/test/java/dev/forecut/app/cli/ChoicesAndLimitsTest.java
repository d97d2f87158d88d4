package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.api.Forecut;
import dev.forecut.evaluation.FinalGap;
import dev.forecut.io.CaseText;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.TaskRunner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

class ChoicesAndLimitsTest {
    private static final Path THREE_BLOCKS = CaseText.ROOT.resolve("configs/three-blocks");

    @TempDir
    private Path folder;

    @Test
    void theChoicesLeadAndTheTableHasTheFinalGapAndTheReturns() throws IOException {
        Path own = Files.writeString(folder.resolve("mine.csv"), "block,period,system,volume_m3\nA,May,ctl,1200\n");
        Path out = folder.resolve("run");
        Invocation run =
                Invocation.of("run", THREE_BLOCKS, "--candidates", 2, "--simulations", 20, "--with", own, "--out", out);
        JsonNode summary = Invocation.summary(out);
        assertThat(summary.get("choices").values())
                .map(JsonNode::asString)
                .startsWith(summary.get("recommended").asString())
                .endsWith("mine");
        assertThat(run.out())
                .containsSubsequence(
                        "What to do",
                        "Recommended:",
                        "Cut ",
                        "What it earns and costs",
                        "Its net profit",
                        "more than your plan mine",
                        "What could go wrong",
                        "worst tenth",
                        "What else you could choose",
                        "Your plan (mine): It never moves a machine",
                        "But it earns ")
                .contains("which leaves 65,956 ")
                .doesNotContain("95% interval", "final gap", "scenario-02");
        assertThat(Invocation.of(
                                "run",
                                THREE_BLOCKS,
                                "--candidates",
                                2,
                                "--simulations",
                                20,
                                "--with",
                                own,
                                "--out",
                                out,
                                "--verbose")
                        .out())
                .containsSubsequence(
                        "plans that really differ",
                        "Gain over your plan mine",
                        "95%",
                        "final",
                        "scenario-02",
                        "What to do");
        Map<String, String> expected =
                Invocation.rows(out.resolve("criteria.csv")).get(0);
        assertThat(expected).containsEntry("returns", "0").containsEntry("tactical_gap", "0");
        assertThat(Double.parseDouble(expected.get("final_gap"))).isCloseTo((66_940 - 65_956) / 65_956.0, within(1e-6));
        assertThat(Invocation.summary(out.resolve("plans/mine"))
                        .get("final_gap")
                        .asDouble())
                .isGreaterThan(0.5);
        assertThat(Invocation.summary(out.resolve("plans/expected"))
                        .get("returns")
                        .asInt(-1))
                .isZero();
        Invocation.into(folder.resolve("rank"), "rank", out, "--criterion", "returns:min:1");
    }

    @ParameterizedTest
    @CsvSource({
        "580, 110, true, true, raise --time-limit.",
        "400, 390, true, false, lower --gap or study.gap.",
        "400, 390, false, false, could not bring down to --gap or study.gap.",
        "580, 400, true, false, the machines' limits cost most of that",
        "580, 570, true, true, ''",
    })
    void aPoorGapSaysWhichLimitToRaise(double solved, double net, boolean reached, boolean clock, String advice) {
        String said = new FinalGap(585, solved, 0, net, solved, reached, clock)
                .advice(
                        "the plan",
                        "--time-limit",
                        List.of(),
                        CaseText.company().forest())
                .orElse("");
        assertThat(said).contains(advice);
        assertThat(said.isEmpty()).isEqualTo(advice.isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"full", "paper"})
    void noTimeAtAllStillGivesAWholeFolderThatSaysWhatIsMissing(String process) throws IOException {
        Invocation run = Invocation.of(
                "run", THREE_BLOCKS, "--process", process, "--candidates", 2, "--total-time", 0, "--out", folder);
        assertThat(run.status()).as(run.err()).isZero();
        JsonNode summary = Invocation.summary(folder);
        assertThat(summary.get("cut_short_by_clock").asBoolean()).isTrue();
        assertThat(summary.get("simulations").asInt()).isEqualTo(2);
        assertThat(summary.get("left_out").values()).map(JsonNode::asString).endsWith("scenario-01", "scenario-02");
        String sentence = summary.get("omissions").asString();
        assertThat(sentence).contains("scenario-02", "compared in 2 of", "--total-time");
        assertThat(run.out()).contains(sentence, "tried each in 2 futures");
        assertThat(Files.readString(folder.resolve("report.html"))).contains(sentence);
        assertThat(Forecut.readStudy(folder).plans()).hasSize(1);
    }

    @Test
    void aStudyWarnsWhereTheMovesCostMuchOfTheBound() throws IOException {
        Path dear = Files.createDirectory(folder.resolve("dear"));
        try (Stream<Path> files = Files.list(THREE_BLOCKS)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, dear.resolve(file.getFileName()));
            }
        }
        Path settings = dear.resolve("case.yaml");
        String text = Files.readString(settings);
        Files.writeString(settings, text.replace("moves:\n", "moves:\n  lowbed_cost_per_hour: 2000\n"));
        assertThat(Invocation.of("run", dear, "--candidates", 0, "--simulations", 5, "--out", folder.resolve("out"))
                        .out())
                .contains("expected earns 6,534 $ less than its bound", "because the moves are dear");
    }

    @Test
    void aNegativeTotalIsRefused() {
        assertThat(Invocation.of("run", THREE_BLOCKS, "--total-time=-1", "--out", folder)
                        .status())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"500, true", "600, false"})
    void aStoppedStudyGoesOnOnlyUnderTheSameTotal(int total, boolean goesOn) {
        TaskRunner failing = new TaskRunner() {
            @Override
            public <R> R run(Task<R> task) {
                if (task.stage() == Task.Stage.REPLAY) {
                    throw new IllegalStateException("stopped");
                }
                return task.run();
            }
        };
        assertThat(Invocation.on(
                                failing,
                                "run",
                                THREE_BLOCKS,
                                "--candidates",
                                0,
                                "--simulations",
                                5,
                                "--total-time",
                                500,
                                "--out",
                                folder)
                        .status())
                .isEqualTo(1);
        JsonNode summary = Invocation.into(
                folder, "run", THREE_BLOCKS, "--candidates", 0, "--simulations", 5, "--total-time", total);
        assertThat(summary.get("reused_tasks").asInt() >= 5).isEqualTo(goesOn);
    }
}

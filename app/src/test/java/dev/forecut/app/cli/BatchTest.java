package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.io.CaseText;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.solver.SolverException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchTest {
    @TempDir
    private Path folder;

    /** The base sells 500 m³ at 50 times an uncertain factor, and has no costs. */
    private Path batch(String... variants) throws IOException {
        CaseText.company()
                .yaml(
                        "uncertainty: [{parameter: price, distribution: uniform, min: 0.5, max: 1.5}]",
                        "study: {candidates: 0, simulations: 40}")
                .table("periods", "period,days|P1,10")
                .writeTo(folder.resolve("case"));
        return Files.writeString(
                folder.resolve("batch.yaml"),
                "format: 1\nbase: case\nvariants: [" + String.join(", ", variants) + "]\n");
    }

    private static String prices(String name, double factor) {
        return "{name: " + name + ", scale: {table: markets, column: price, by: " + factor + "}}";
    }

    @Test
    void variantsMeetTheSameScenariosAndLeaveNothingStale() throws IOException {
        Path out = folder.resolve("out");
        Invocation.into(
                out, "batch", batch(prices("cheap", 0.9), "{name: dearer, settings: {costs: {haul_per_m3: 2}}}"));
        List<Map<String, String>> rows = Invocation.rows(out.resolve("batch.csv"));
        assertThat(rows).map(row -> row.get("variant")).containsExactly("base", "cheap", "dearer");
        assertThat(Double.parseDouble(rows.get(1).get("difference")))
                .isCloseTo(-0.1 * Double.parseDouble(rows.get(0).get("net_profit_mean")), within(1e-6));
        // The prices cancel only if the scenarios are paired.
        assertThat(rows.get(2)).containsEntry("ci_low", "-1000").containsEntry("ci_high", "-1000");
        assertThat(Invocation.summary(out.resolve("cheap")).get("inputs_hash"))
                .isNotEqualTo(Invocation.summary(out.resolve("base")).get("inputs_hash"));

        Path notes = Files.writeString(out.resolve("cheap/notes.txt"), "mine");
        Invocation.into(out, "batch", batch(prices("other", 1.1)));
        assertThat(out.resolve("dearer")).doesNotExist();
        assertThat(notes.getParent().toFile().list()).containsExactly("notes.txt");
    }

    @Test
    void aFaultInTheLastVariantStopsTheBatchBeforeAnySolving() throws IOException {
        Invocation run = Invocation.of(
                "batch",
                batch(prices("cheap", 0.9), "{name: odd, settings: {rule: 1}}"),
                "--out",
                folder.resolve("out"));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("rule");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aVariantThatFailsIsReportedAndTheOthersGoOn() throws IOException {
        Path out = folder.resolve("out");
        Object[] command = {"batch", batch(prices("broken", 0.5), prices("fine", 0.9)), "--out", out};
        Invocation run = Invocation.on(
                new TaskRunner() {
                    @Override
                    public <R> R run(Task<R> task) {
                        if (task instanceof Task.ApplyFeedback mend
                                && mend.forest().markets().get(0).price() == 25) {
                            throw new SolverException("It gave up.");
                        }
                        return task.run();
                    }
                },
                command);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("error: variant \"broken\": It gave up.").doesNotContain("\tat ");
        assertThat(Invocation.rows(out.resolve("batch.csv")))
                .map(row -> row.get("status"))
                .containsExactly("done", "failed", "done");

        assertThat(Invocation.of(command).status()).isZero();
        assertThat(Invocation.summary(out.resolve("fine")).get("reused_tasks").asInt())
                .isEqualTo(Invocation.summary(out.resolve("fine")).get("tasks").asInt());
    }

    @Test
    void aVariantThatDropsAPeriodMeetsTheSameDrawsInTheOthers() throws IOException {
        Path file = batch("{name: short, drop: {table: periods, where: {period: P0}}}");
        Files.writeString(folder.resolve("case/periods.csv"), "period,days\nP0,10\nP1,10\n");
        Files.writeString(folder.resolve("case/closures.csv"), "block,period\nA,P0\nB,P0\nC,P0\n");
        Invocation.into(folder.resolve("out"), "batch", file);
        assertThat(Invocation.rows(folder.resolve("out/batch.csv")).get(1))
                .containsEntry("ci_low", "0")
                .containsEntry("ci_high", "0");
    }

    @Test
    void studiesThatGoOnSideBySideCountOnlyTheirOwnReusedTasks() throws IOException {
        Path out = folder.resolve("out");
        Path batch = batch(prices("broken", 0.5), prices("cheap", 0.9), prices("dear", 1.1));
        Object[] command = {"batch", batch, "--out", out, "--threads", 32};
        TaskRunner failing = new TaskRunner() {
            @Override
            public <R> R run(Task<R> task) {
                if (task instanceof Task.ApplyFeedback mend
                        && mend.forest().markets().get(0).price() == 25) {
                    throw new SolverException("It gave up.");
                }
                return task.run();
            }
        };
        assertThat(Invocation.on(failing, command).status()).isEqualTo(1);
        assertThat(Invocation.of(command).status()).isZero();
        int reused =
                Invocation.summary(out.resolve("broken")).get("reused_tasks").asInt();
        for (String whole : List.of("base", "cheap", "dear")) {
            int tasks = Invocation.summary(out.resolve(whole)).get("tasks").asInt();
            assertThat(Invocation.summary(out.resolve(whole))
                            .get("reused_tasks")
                            .asInt())
                    .isEqualTo(tasks);
            reused += tasks;
        }
        assertThat(Invocation.summary(out).get("reused_tasks").asInt()).isEqualTo(reused);
    }

    @Test
    void aPeriodThatIsRenamedKeepsItsDraws() throws IOException {
        Path file = batch("{name: renamed, tables: {periods: renamed.csv}}");
        Files.writeString(folder.resolve("renamed.csv"), "period,days\nJanuary,10\n");
        Invocation.into(folder.resolve("out"), "batch", file);
        assertThat(Invocation.rows(folder.resolve("out/batch.csv")).get(1))
                .containsEntry("ci_low", "0")
                .containsEntry("ci_high", "0");
    }

    /** Under other conditions a search takes another path, and on a case of this size it would end in another plan. */
    @Test
    @Tag("slow")
    void aVariantThatHardlyDiffersKeepsTheRoutesOfTheBase() throws IOException {
        Path file = Files.writeString(
                folder.resolve("batch.yaml"),
                "format: 1\nbase: '"
                        + CaseText.ROOT
                                .resolve("configs/synthetic/cases/company-10")
                                .toAbsolutePath() + "'\nsettings: {study: {candidates: 0, simulations: 2}}\nvariants: ["
                        + prices("dearer", 1.0001) + "]\n");
        Path out = folder.resolve("out");
        assertThat(Invocation.of("batch", file, "--out", out).out()).contains("Each variant is known in advance");
        assertThat(routes(out.resolve("dearer"))).isNotEmpty().isEqualTo(routes(out.resolve("base")));
    }

    private static List<String> routes(Path study) throws IOException {
        return Invocation.rows(study.resolve("plans/expected/sequence.csv")).stream()
                .map(row -> row.get("machine") + " " + row.get("block"))
                .toList();
    }
}

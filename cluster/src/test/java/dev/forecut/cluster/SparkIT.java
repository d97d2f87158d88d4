package dev.forecut.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.app.cli.Main;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SparkIT {
    private static final Path COMPANY =
            Path.of("../configs/synthetic/cases/company-10").toAbsolutePath();

    @TempDir
    private Path folder;

    @Test
    void studiesAndBatchesComeOutAsOnThreadsEvenWhenAWorkerIsLost() throws IOException, InterruptedException {
        Path batch = Files.writeString(
                folder.resolve("batch.yaml"),
                "format: 1\nbase: '" + COMPANY + "'\nsettings: {study: {candidates: 2, simulations: auto}}\n"
                        + "variants: [{name: cheap, scale: {table: markets, column: price, by: 0.9}}]\n");
        try (LoopbackCluster cluster = new LoopbackCluster(folder)) {
            Process threads = cluster.java(
                    "threads",
                    "-cp",
                    Path.of("target", "forecut-spark.jar").toAbsolutePath() + File.pathSeparator
                            + Path.of("target/spark/jars").toAbsolutePath() + "/*",
                    Main.class.getName(),
                    "batch",
                    batch,
                    "--solver",
                    "highs",
                    "--out",
                    "threads");
            cluster.start();
            cluster.awaitSuccess("threads", threads);

            cluster.awaitSuccess(
                    "study",
                    cluster.submit(
                            "study",
                            "run",
                            COMPANY,
                            "--candidates",
                            2,
                            "--simulations",
                            "auto",
                            "--solver",
                            "highs",
                            "--out",
                            "study"));
            assertThat(folder.resolve("study/criteria.csv"))
                    .hasSameBinaryContentAs(folder.resolve("threads/base/criteria.csv"));

            Process job = cluster.submit("batch", "batch", batch, "--solver", "highs", "--out", "batch");
            LoopbackCluster.await(
                    "both executors to finish a task",
                    () -> !job.isAlive()
                            || Stream.of(0, 1)
                                    .allMatch(executor -> cluster.log("batch")
                                            .lines()
                                            .anyMatch(line -> line.contains("Finished task")
                                                    && line.contains("(executor " + executor + ")"))));
            assertThat(folder.resolve("batch/base/summary.json")).doesNotExist();
            cluster.killWorker(0);
            cluster.awaitSuccess("batch", job);
            assertThat(cluster.log("batch")).contains("Lost executor");
            for (String table : List.of("batch.csv", "base/criteria.csv", "cheap/criteria.csv")) {
                assertThat(folder.resolve("batch").resolve(table))
                        .hasSameBinaryContentAs(folder.resolve("threads").resolve(table));
            }
        }
    }
}

package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.app.results.Fingerprint;
import dev.forecut.io.CaseText;
import dev.forecut.planning.study.Task;
import dev.forecut.planning.study.TaskRunner;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NothingLostTest {
    @TempDir
    private Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private Object[] study(CaseText text) {
        return new Object[] {"run", text.writeTo(folder.resolve("case")), "--threads", 1, "--out", out()};
    }

    private File[] savedTasks() {
        return Objects.requireNonNullElse(
                out().resolve(".forecut-tasks")
                        .toFile()
                        .listFiles(file -> file.getName().endsWith(".task")),
                new File[0]);
    }

    /** Runs a study until so many more tasks are done. */
    private void stopAfter(int tasks, Object[] study) {
        AtomicInteger left = new AtomicInteger(tasks);
        Invocation run = Invocation.on(
                new TaskRunner() {
                    @Override
                    public <R> R run(Task<R> task) {
                        if (left.getAndDecrement() <= 0) {
                            throw new UncheckedIOException("No space left.", new IOException());
                        }
                        return task.run();
                    }
                },
                study);
        assertThat(run.status()).isEqualTo(1);
    }

    private void assertSameAsUnbroken() throws IOException {
        Invocation.into(folder.resolve("whole"), "run", folder.resolve("case"));
        try (Stream<Path> files = Files.walk(folder.resolve("whole"))) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(csv|html)")))
                    .hasSizeGreaterThan(60)
                    .allSatisfy(file -> assertThat(
                                    out().resolve(folder.resolve("whole").relativize(file)))
                            .hasSameBinaryContentAs(file));
        }
        assertThat(out().resolve(".forecut-tasks")).doesNotExist();
    }

    @Test
    void aStudyGoesOnFromItsSavedTasksAndRedoesDamagedOnes() throws IOException {
        Object[] study = study(AwkwardNames.company());
        stopAfter(7, study);
        stopAfter(9, study);
        File[] saved = savedTasks();
        assertThat(saved).hasSize(16);
        Files.write(saved[0].toPath(), new byte[3]);
        byte[] bytes = Files.readAllBytes(saved[1].toPath());
        bytes[bytes.length - 9] ^= 1;
        Files.write(saved[1].toPath(), bytes);
        assertThat(Invocation.of(study).status()).isZero();
        // Plans that come out alike share their later tasks, so more may be reused than were saved.
        assertThat(Invocation.summary(out()).get("reused_tasks").asInt()).isGreaterThanOrEqualTo(14);
        assertSameAsUnbroken();
    }

    @Test
    void changedInputsReuseNothing() throws IOException {
        stopAfter(20, study(AwkwardNames.company()));
        assertThat(Invocation.of(study(AwkwardNames.company()
                                .table("mills", "mill,x_km,y_km,closing_value_per_m3|<u>Mill,0,10,30")))
                        .status())
                .isZero();
        assertThat(Invocation.summary(out()).get("reused_tasks").asInt()).isZero();
        assertSameAsUnbroken();
    }

    @Test
    @Tag("slow")
    void aRunKeepsItsFolderUntilItIsKilled() throws IOException, InterruptedException {
        Object[] study = study(AwkwardNames.company()
                .file(
                        "case.yaml",
                        AwkwardNames.company()
                                .files()
                                .get("case.yaml")
                                .replace("simulations: 40", "simulations: 4000")));
        Process process = new ProcessBuilder(Stream.concat(
                                Stream.of(
                                        Path.of(System.getProperty("java.home"), "bin", "java"),
                                        "-XX:TieredStopAtLevel=1",
                                        "-Djava.io.tmpdir=" + folder,
                                        "-cp",
                                        System.getProperty("java.class.path"),
                                        Main.class.getName()),
                                Stream.of(study))
                        .map(String::valueOf)
                        .toList())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            while (savedTasks().length < 3 && process.isAlive()) {
                Thread.sleep(5);
            }
            Invocation second = Invocation.of(study);
            assertThat(second.status()).isEqualTo(2);
            assertThat(second.err()).contains("another run is writing to this folder");
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(out().resolve("summary.json")).doesNotExist();
        assertThat(Invocation.of(study).status()).isZero();
        assertSameAsUnbroken();
    }

    @Test
    void theFingerprintFollowsValuesAndNotTheirOrderInASet() {
        Fingerprint fingerprint = new Fingerprint();
        assertThat(fingerprint.of(new LinkedHashSet<>(List.of(1, 2)), Map.of("a", 1.0, "b", 2.0)))
                .isEqualTo(
                        fingerprint.of(new LinkedHashSet<>(List.of(2, 1)), new TreeMap<>(Map.of("b", 2.0, "a", 1.0))));
        assertThat(Stream.of(
                                List.of("a", "b"),
                                List.of("b", "a"),
                                List.of("a,b"),
                                List.of(List.of("a"), "b"),
                                List.of(1.0),
                                List.of(Math.nextUp(1.0)))
                        .map(fingerprint::of))
                .doesNotHaveDuplicates();
    }
}

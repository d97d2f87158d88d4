package dev.forecut.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** A real standalone master and two workers with one core each, as processes on the loopback address. */
final class LoopbackCluster implements AutoCloseable {
    private static final Path HOME = Path.of("target", "spark").toAbsolutePath();
    private static final Duration PATIENCE = Duration.ofMinutes(4);
    private static final List<String> JAVA = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC");

    private final Path folder;
    private final List<Process> started = new ArrayList<>();
    private final List<Process> workers = new ArrayList<>();
    private String address = "";

    LoopbackCluster(Path folder) {
        this.folder = folder;
    }

    void start() throws IOException, InterruptedException {
        // Spark takes this file as the sign of an installed copy.
        Files.writeString(HOME.resolve("RELEASE"), "");
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
            port = free.getLocalPort();
        }
        address = "spark://127.0.0.1:" + port;
        spark(
                "master",
                "-Dspark.master.rest.enabled=false",
                "org.apache.spark.deploy.master.Master",
                "--host",
                "127.0.0.1",
                "--port",
                port,
                "--webui-port",
                0);
        await("the master", () -> log("master").contains("ALIVE"));
        for (String name : List.of("worker-1", "worker-2")) {
            workers.add(spark(
                    name,
                    "org.apache.spark.deploy.worker.Worker",
                    "--host",
                    "127.0.0.1",
                    "--webui-port",
                    0,
                    "--cores",
                    1,
                    "--memory",
                    "1g",
                    "--work-dir",
                    folder.resolve(name),
                    address));
        }
        await(
                "the workers",
                () -> Stream.of("worker-1", "worker-2")
                        .allMatch(name -> log(name).contains("Successfully registered")));
    }

    Process submit(String name, Object... args) throws IOException {
        return spark(
                name,
                Stream.concat(
                                Stream.of(
                                        "org.apache.spark.deploy.SparkSubmit",
                                        "--master",
                                        address,
                                        "--conf",
                                        "spark.ui.enabled=false",
                                        "--conf",
                                        "spark.driver.host=127.0.0.1",
                                        "--conf",
                                        "spark.executor.extraJavaOptions=-XX:TieredStopAtLevel=1 -Djava.io.tmpdir="
                                                + folder,
                                        Path.of("target", "forecut-spark.jar").toAbsolutePath()),
                                Stream.of(args))
                        .toArray());
    }

    /** As if its machine had lost power: the worker and its executor end without a word. */
    void killWorker(int index) {
        kill(workers.get(index));
    }

    /** Java with Spark's jars, and none of Forecut's. */
    private Process spark(String name, Object... args) throws IOException {
        return java(
                name,
                Stream.concat(
                                Stream.of(
                                        "--add-exports=java.base/sun.nio.ch=ALL-UNNAMED",
                                        "-cp",
                                        HOME.resolve("jars") + File.separator + "*"),
                                Stream.of(args))
                        .toArray());
    }

    Process java(String name, Object... args) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.of(JAVA, List.of("-Djava.io.tmpdir=" + folder), List.of(args))
                                .flatMap(List::stream)
                                .map(String::valueOf)
                                .toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve(name + ".log").toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        "127.0.0.1",
                        "SPARK_LOCAL_HOSTNAME",
                        "127.0.0.1",
                        "JAVA_HOME",
                        System.getProperty("java.home")));
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    String log(String name) {
        try {
            return new String(Files.readAllBytes(folder.resolve(name + ".log")), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    void awaitSuccess(String name, Process process) throws InterruptedException {
        await(name, () -> !process.isAlive());
        assertThat(process.exitValue()).as(() -> log(name)).isZero();
    }

    static void await(String what, BooleanSupplier hasHappened) throws InterruptedException {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!hasHappened.getAsBoolean()) {
            assertThat(System.nanoTime() - end).as("still waiting for " + what).isNegative();
            Thread.sleep(50);
        }
    }

    private static void kill(Process process) {
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly().onExit().join();
        children.forEach(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        started.forEach(LoopbackCluster::kill);
    }
}

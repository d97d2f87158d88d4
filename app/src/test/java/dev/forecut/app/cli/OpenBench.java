package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.planning.study.TaskRunner;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** {@code forecut open}, running until it is closed. */
record OpenBench(URI address, Runnable stop) implements AutoCloseable {
    private static String[] command(Object... args) {
        return Stream.concat(
                        Stream.of("open", "--no-browser", "--solver", "highs"),
                        Stream.of(args).map(String::valueOf))
                .toArray(String[]::new);
    }

    /** On a thread of this process. */
    static OpenBench of(Object... args) {
        CompletableFuture<String> printed = new CompletableFuture<>();
        StringWriter err = new StringWriter();
        StringWriter out = new StringWriter() {
            @Override
            public void flush() {
                printed.complete(toString().strip());
            }
        };
        Thread thread = new Thread(() ->
                Main.run(command(args), new PrintWriter(out), new PrintWriter(err), new Backend(TaskRunner.HERE, 2)));
        thread.start();
        assertThat(printed.join()).as(err.toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\w{48}/");
        return new OpenBench(URI.create(printed.join()), () -> {
            thread.interrupt();
            try {
                thread.join();
            } catch (InterruptedException again) {
                throw new IllegalStateException(again);
            }
        });
    }

    /** As a process of its own in a folder. Closing kills it. */
    static OpenBench killable(Path workingFolder, Object... args) throws IOException {
        List<String> line = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        line.addAll(List.of(command(args)));
        Process process = new ProcessBuilder(line)
                .directory(workingFolder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return new OpenBench(
                URI.create(process.inputReader().readLine()),
                () -> process.destroyForcibly().onExit().join());
    }

    BenchClient client() {
        return new BenchClient(address);
    }

    @Override
    public void close() {
        stop.run();
    }
}

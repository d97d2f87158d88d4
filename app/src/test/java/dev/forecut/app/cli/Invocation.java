package dev.forecut.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.planning.study.TaskRunner;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A finished run of the command line. */
record Invocation(int status, String out, String err) {
    static Invocation of(Object... args) {
        return on(TaskRunner.HERE, args);
    }

    static Invocation on(TaskRunner runner, Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(
                Stream.of(args).map(String::valueOf).toArray(String[]::new),
                new PrintWriter(out),
                new PrintWriter(err),
                new Backend(runner, 2));
        return new Invocation(status, out.toString(), err.toString());
    }

    /** Runs a command that must succeed, into a folder, and gives its summary. */
    static JsonNode into(Path folder, Object... args) {
        Invocation run =
                of(Stream.concat(Stream.of(args), Stream.of("--out", folder)).toArray());
        assertThat(run.status()).as(run.err()).isZero();
        return summary(folder);
    }

    static JsonNode summary(Path folder) {
        return JsonMapper.shared().readTree(folder.resolve("summary.json"));
    }

    /** The rows of a table that has no quoted cells, by column. */
    static List<Map<String, String>> rows(Path file) throws IOException {
        List<String[]> lines = Files.readAllLines(file).stream()
                .map(line -> line.split(",", -1))
                .toList();
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, cells.length)
                        .boxed()
                        .collect(Collectors.toMap(index -> lines.get(0)[index], index -> cells[index])))
                .toList();
    }
}

package dev.forecut.app.cli;

import dev.forecut.anticipation.mip.LagrangeanBound;
import dev.forecut.app.reproduce.Family;
import dev.forecut.app.reproduce.PaperTables;
import dev.forecut.app.reproduce.Trial;
import dev.forecut.app.results.Fingerprint;
import dev.forecut.app.results.ResultFolder;
import dev.forecut.core.model.Keyword;
import dev.forecut.io.table.CsvWriter;
import dev.forecut.io.table.Range;
import dev.forecut.planning.study.DefaultLimits;
import dev.forecut.planning.study.TaskRunner;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "reproduce",
        description = "Repeat the paper's Tables 1 and 2 on synthetic instances, with the fast method beside its own.")
final class ReproduceCommand implements Runnable {
    private static final int PAPER_COUNT = 30;
    private static final double PAPER_SECONDS = 4 * 3600;

    @Option(names = "--seed", paramLabel = "N", order = 1, description = "Default: 1.")
    private long seed = 1;

    @Option(
            names = "--count",
            paramLabel = "N",
            order = 2,
            description = "Instances in each family. Default: 30, as in the paper.")
    private @Nullable Integer count;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            order = 3,
            description = "Subgradient steps of the Lagrangean bound. Default: 200, as in the paper.")
    private @Nullable Integer iterations;

    @Option(
            names = "--quick",
            order = 4,
            description = "Default to 2 instances in each family and 5 seconds a method, not the paper's 4 hours.")
    private boolean quick;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            order = 50,
            description = "Where to write. Default: results/paper/reproduce.")
    private Path out = Path.of("results", "paper", "reproduce");

    @Mixin
    private SolverOptions options;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        int instances = terminal.flag("--count", count, Range.whole(1, 10_000), quick ? 2 : PAPER_COUNT);
        int steps = terminal.flag(
                "--iterations", iterations, AnticipateCommand.ITERATIONS, LagrangeanBound.PAPER_ITERATIONS);
        Limits limits = options.limits(
                terminal,
                DefaultLimits.ANTICIPATION.withNodes(Integer.MAX_VALUE).withSeconds(quick ? 5 : PAPER_SECONDS));
        int threads = options.threads(terminal, Runtime.getRuntime().availableProcessors());
        Solver solver = options.open(terminal);
        ResultFolder results = terminal.hold(ResultFolder.claim(out, terminal.commandName(), PaperTables.FILES));
        List<Trial> trials;
        try (Workers workers = new Workers(threads, TaskRunner.HERE);
                Progress progress = terminal.progress(Family.values().length * instances)) {
            trials = workers.await(Workers.all(Stream.of(Family.values())
                    .flatMap(family -> IntStream.rangeClosed(1, instances)
                            .mapToObj(number -> workers.submit(
                                            () -> Trial.of(family.instance(seed, number), solver, limits, steps))
                                    .thenApply(trial -> {
                                        progress.step().accept(Keyword.of(family) + " instance " + number);
                                        return trial;
                                    })))
                    .toList()));
        }
        Map<String, String> files = new PaperTables(trials)
                .files(String.format(
                        Locale.ROOT,
                        "Command: `forecut reproduce --seed %d --count %d --iterations %d --time-limit %s --gap %s --threads %d`\n\nEach method had %4$s seconds and one thread for each"
                                + " instance, on %s %s. The machine had %d cores (%s, %s), with Java %s.",
                        seed,
                        instances,
                        steps,
                        CsvWriter.number(limits.seconds()),
                        CsvWriter.number(limits.gap()),
                        threads,
                        solver.name(),
                        solver.version(),
                        Runtime.getRuntime().availableProcessors(),
                        System.getProperty("os.name"),
                        System.getProperty("os.arch"),
                        System.getProperty("java.version")));
        results.write(
                files,
                terminal.summary()
                        .with(solver)
                        .with("seed", seed)
                        .with("inputs_hash", new Fingerprint().of(seed, instances, steps, limits))
                        .with("count", instances)
                        .with("iterations", steps)
                        .with("time_limit", limits.seconds()));
        terminal.say(Objects.requireNonNull(files.get(PaperTables.TEXT_FILE)));
        terminal.say("Tables written to " + results.path());
    }
}

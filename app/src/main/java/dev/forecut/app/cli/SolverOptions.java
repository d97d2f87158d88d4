package dev.forecut.app.cli;

import dev.forecut.io.table.Range;
import dev.forecut.planning.study.Workers;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags of the commands that solve. */
final class SolverOptions {
    static final Range THREADS = Range.whole(1, Workers.MOST_THREADS);

    @Mixin
    private SolverChoice solver;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 61,
            description =
                    "Threads to use. Default: every core for a study or for the search for a workable plan, and one for a single solve.")
    private @Nullable Integer threads;

    @Option(
            names = "--gap",
            paramLabel = "G",
            order = 62,
            description = "The relative gap at which to stop, such as 0.01 for 1%%.")
    private @Nullable Double gap;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            order = 63,
            description = "The clock limit of each plan and each anticipation.")
    private @Nullable Double seconds;

    Solver open(Terminal terminal) {
        return solver.open(terminal);
    }

    int threads(Terminal terminal, int ifAbsent) {
        return terminal.flag("--threads", threads, THREADS, ifAbsent);
    }

    /** The defaults with {@code --time-limit} and {@code --gap} applied. */
    Limits limits(Terminal terminal, Limits defaults) {
        return defaults.withSeconds(terminal.flag("--time-limit", seconds, Range.POSITIVE, defaults.seconds()))
                .withGap(terminal.flag("--gap", gap, Range.SHARE, defaults.gap()));
    }
}

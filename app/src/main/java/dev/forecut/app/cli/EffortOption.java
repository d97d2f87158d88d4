package dev.forecut.app.cli;

import dev.forecut.io.table.Range;
import dev.forecut.planning.feedback.SearchEffort;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that gives the search for a workable plan more time. */
final class EffortOption {
    @Option(
            names = "--effort",
            paramLabel = "N",
            order = 15,
            description =
                    "Search for a workable plan about N times as long. A larger N never gives a worse plan. Default: 1.")
    private @Nullable Integer rounds;

    boolean isGiven() {
        return rounds != null;
    }

    int of(Terminal terminal) {
        return terminal.flag("--effort", rounds, Range.whole(1, SearchEffort.MOST_ROUNDS), 1);
    }
}

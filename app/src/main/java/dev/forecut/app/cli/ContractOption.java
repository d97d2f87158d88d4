package dev.forecut.app.cli;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.table.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag for the shortest contract. */
final class ContractOption {
    @Option(
            names = "--min-contract-periods",
            paramLabel = "N",
            order = 20,
            description = "The fewest periods that a machine is hired for at a time. Default: 1.")
    private @Nullable Integer leastPeriods;

    int of(Terminal terminal, ForestCase forest) {
        return terminal.flag(
                "--min-contract-periods",
                leastPeriods,
                Range.whole(1, forest.periods().size() - forest.soFar().now()),
                1);
    }
}

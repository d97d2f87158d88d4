package dev.forecut.app.cli;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Settings;
import dev.forecut.core.table.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that choose the scenarios that plans are replayed in. */
final class ReplayOptions {
    @Option(names = "--seed", paramLabel = "N", order = 10, description = "Default: study.seed in case.yaml.")
    private @Nullable Long seed;

    @Option(
            names = "--simulations",
            paramLabel = "N",
            order = 12,
            description = "Scenarios to replay in. Default: study.simulations.")
    private @Nullable Integer simulations;

    long seed(ForestCase forest) {
        return seed == null ? forest.settings().study().seed() : seed;
    }

    int simulations(Terminal terminal, ForestCase forest) {
        return terminal.flag(
                "--simulations",
                simulations,
                Range.whole(1, Settings.Study.MOST_SIMULATIONS),
                forest.settings().study().simulations());
    }
}

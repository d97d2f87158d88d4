package dev.forecut.app.cli;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Settings;
import dev.forecut.io.table.Range;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose the scenarios that plans are replayed in. */
final class ReplayOptions {
    @Mixin
    private SeedOption seed;

    @Option(
            names = "--simulations",
            paramLabel = "N",
            order = 12,
            description = "Scenarios to replay in. Default: study.simulations.")
    private @Nullable Integer simulations;

    long seed(ForestCase forest) {
        return seed.of(forest);
    }

    int simulations(Terminal terminal, ForestCase forest) {
        return Objects.requireNonNullElse(
                stated(terminal), forest.settings().study().simulations());
    }

    @Nullable
    Integer stated(Terminal terminal) {
        return simulations == null
                ? null
                : terminal.flag("--simulations", simulations, Range.whole(1, Settings.Study.MOST_SIMULATIONS), 1);
    }
}

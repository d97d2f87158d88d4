package dev.forecut.app.cli;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Simulations;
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
            paramLabel = "N|auto",
            order = 12,
            description =
                    "How many scenarios to replay a plan in. With auto, a study replays each plan only as often as it needs to choose among them. Default: study.simulations.")
    private @Nullable String simulations;

    long seed(ForestCase forest) {
        return seed.of(forest);
    }

    Simulations simulations(Terminal terminal, ForestCase forest) {
        return Objects.requireNonNullElse(
                given(terminal), forest.settings().study().simulations());
    }

    /** For one plan, which has no rival to be told from. Null if the flag is absent. */
    @Nullable
    Integer stated(Terminal terminal) {
        Simulations given = given(terminal);
        return given == null ? null : given.count();
    }

    private @Nullable Simulations given(Terminal terminal) {
        if (simulations == null || simulations.equalsIgnoreCase(Simulations.AUTO_WORD)) {
            return simulations == null ? null : Simulations.AUTO;
        }
        return Simulations.of((int) Range.whole(1, Simulations.MOST).parse(simulations, message -> {
            throw terminal.misuse("--simulations: " + message + " You may also write auto.");
        }));
    }
}

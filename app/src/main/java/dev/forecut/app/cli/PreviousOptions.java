package dev.forecut.app.cli;

import dev.forecut.app.results.PreviousPlans;
import dev.forecut.core.model.ForestCase;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Range;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that keep a new plan near an earlier one. */
final class PreviousOptions {
    static final String NAME = "--previous";

    @Option(
            names = NAME,
            paramLabel = "DIR",
            order = 5,
            description =
                    "The folder of an earlier plan, of a study, or of a study's contracts. The new plan keeps its blocks, periods and crews unless a change pays.")
    private @Nullable Path folder;

    @Option(
            names = "--change-cost",
            paramLabel = "MONEY",
            order = 6,
            description =
                    "What adding or dropping a visit must earn. Default: 2%% of what the mean target costs to cut.")
    private @Nullable Double changeCost;

    @Option(
            names = "--freeze",
            paramLabel = "N",
            order = 7,
            description = "Keep the next N periods of that plan, wherever they are still possible.")
    private @Nullable Integer frozenPeriods;

    ForestCase addTo(ForestCase forest, Terminal terminal) {
        double cost = terminal.flag("--change-cost", changeCost, Range.AMOUNT, Double.NaN);
        int frozen = terminal.flag("--freeze", frozenPeriods, Range.COUNT, 0);
        if (folder == null) {
            if (changeCost != null || frozenPeriods != null) {
                throw terminal.misuse(
                        "--change-cost and --freeze are about an earlier plan. Name its folder with --previous.");
            }
            return forest;
        }
        Faults faults = new Faults();
        ForestCase near = PreviousPlans.add(forest, folder, cost, frozen, faults);
        faults.warnings().forEach(terminal::warn);
        return near;
    }
}

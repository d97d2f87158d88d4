package dev.forecut.app.cli;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.schedule.Hiring;
import dev.forecut.evaluation.Words;
import dev.forecut.io.table.Range;
import java.util.List;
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

    boolean isGiven() {
        return leastPeriods != null;
    }

    int of(Terminal terminal, ForestCase forest) {
        List<String> forHire = Hiring.forHire(forest).stream()
                .map(machine -> forest.machine(machine).name())
                .toList();
        if (leastPeriods != null && !forHire.isEmpty()) {
            terminal.warn(
                    "--min-contract-periods has no effect on a machine that is for hire, since the plan itself chooses that machine's contracts. For "
                            + Words.listing(forHire) + ", write min_contract_periods in the machines table.");
        }
        return terminal.flag(
                "--min-contract-periods",
                leastPeriods,
                Range.whole(1, forest.periods().size() - forest.soFar().now()),
                1);
    }
}

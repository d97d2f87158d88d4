package dev.forecut.app.cli;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.Target;
import dev.forecut.evaluation.Words;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Read a case, and list every fault or sum it up.")
final class CheckCommand implements Runnable {
    @Parameters(paramLabel = "CASE", description = "The folder with case.yaml and the tables.")
    private Path folder;

    @Mixin
    private Terminal terminal;

    @Override
    public void run() {
        CaseReading reading = terminal.read(folder, CaseUse.CHECK, null);
        ForestCase forest = reading.forest();
        terminal.say(forest.settings().name() + ": no faults"
                + (reading.warnings().isEmpty()
                        ? "."
                        : ", " + Words.count(reading.warnings().size(), "warning") + "."));
        terminal.say("  " + Words.count(forest.periods().size(), "period") + ", "
                + Words.whole(
                        forest.periods().stream().mapToDouble(Period::days).sum()) + " days");
        terminal.say("  " + Words.count(forest.blocks().size(), "block")
                + (reading.canBePlanned()
                        ? ", "
                                + Words.whole(forest.blocks().stream()
                                        .mapToDouble(Block::standingM3)
                                        .sum()) + " m³ standing"
                        : ""));
        terminal.say("  " + Words.count(forest.machines().size(), "machine") + " in "
                + Words.count(forest.systems().size(), "system") + ", "
                + Words.whole(forest.machines().stream()
                        .flatMap(machine -> machine.hours().stream())
                        .mapToDouble(Double::doubleValue)
                        .sum())
                + " hours");
        terminal.say(
                reading.canBePlanned()
                        ? "  " + Words.count(forest.mills().size(), "mill") + ", "
                                + Words.count(
                                        forest.markets().stream()
                                                .map(MarketLine::number)
                                                .distinct()
                                                .count(),
                                        "market line")
                        : "  No volumes, mills or markets, so the case can be anticipated but not planned");
        if (!reading.targets().isEmpty()) {
            terminal.say("  " + Words.count(reading.targets().size(), "target") + ", "
                    + Words.whole(
                            reading.targets().stream().mapToDouble(Target::m3).sum()) + " m³");
        }
        List<String> uncertain = forest.settings().uncertainty().stream()
                .map(entry -> Keyword.of(entry.parameter()))
                .distinct()
                .toList();
        terminal.say("  Uncertain: " + (uncertain.isEmpty() ? "nothing" : String.join(", ", uncertain)));
    }
}

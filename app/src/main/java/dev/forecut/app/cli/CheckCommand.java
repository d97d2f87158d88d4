package dev.forecut.app.cli;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.Target;
import dev.forecut.evaluation.HarvestSoFar;
import dev.forecut.evaluation.Words;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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
        showTimeAndWood(forest, reading.canBePlanned());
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
        rules(forest.rules()).ifPresent(stated -> terminal.say("  Rules: " + stated));
        List<String> uncertain = forest.settings().uncertainty().stream()
                .map(entry -> Keyword.of(entry.parameter()))
                .distinct()
                .toList();
        terminal.say("  Uncertain: " + (uncertain.isEmpty() ? "nothing" : String.join(", ", uncertain)));
    }

    /** In mid-year, the days, the wood and the hours are those that are left. */
    private void showTimeAndWood(ForestCase forest, boolean hasVolumes) {
        int now = forest.soFar().now();
        int periods = forest.periods().size();
        HarvestSoFar soFar = new HarvestSoFar(forest);
        String toCome = now > 0 ? " to come" : "";
        if (now > 0) {
            terminal.say("  Now: " + forest.period(now).name() + ". In the " + Words.count(now, "period")
                    + " before it, " + soFar.harvested());
        }
        terminal.say("  " + Words.count(periods - now, "period") + toCome + ", "
                + Words.whole(forest.periods().stream()
                        .skip(now)
                        .mapToDouble(Period::days)
                        .sum()) + " days");
        terminal.say("  " + Words.count(forest.blocks().size(), "block")
                + (hasVolumes ? ", " + Words.whole(soFar.leftM3()) + (now > 0 ? " m³ left" : " m³ standing") : ""));
        terminal.say("  " + Words.count(forest.machines().size(), "machine") + " in "
                + Words.count(forest.systems().size(), "system") + ", "
                + Words.whole(forest.machines().stream()
                        .flatMap(machine -> machine.hours().stream().skip(now))
                        .mapToDouble(Double::doubleValue)
                        .sum())
                + " hours" + toCome);
    }

    /** Those that case format 2 adds. A group counts as its blocks. */
    private static Optional<String> rules(PlannerRules rules) {
        String stated = Stream.of(
                        count(rules.finishBy().size(), "deadline"),
                        count(rules.finishingMachines().size(), "machine")
                                .map(machines -> machines + " finishing a start block"),
                        count(rules.harvestLimits().size(), "harvest limit"),
                        count(rules.calendarRows().size(), "mill calendar row"),
                        count(rules.haulPerM3().size(), "haul rate"),
                        count(rules.roads().size(), "road"),
                        count(rules.bans().values().stream().mapToInt(Set::size).sum(), "ban"),
                        Optional.of("started blocks are finished").filter(words -> rules.finishStartedBlocks()),
                        Optional.of("visits are unbroken").filter(words -> rules.unbrokenVisits()),
                        Optional.of("idle hours are paid").filter(words -> rules.standbyPerHour() > 0))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
        return Optional.of(stated).filter(words -> !words.isEmpty());
    }

    private static Optional<String> count(int number, String noun) {
        return number == 0 ? Optional.empty() : Optional.of(Words.count(number, noun));
    }
}

package dev.forecut.app.cli;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Hire;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Obstacles;
import dev.forecut.core.model.Period;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.Target;
import dev.forecut.evaluation.HarvestSoFar;
import dev.forecut.evaluation.Words;
import dev.forecut.io.read.CaseReading;
import dev.forecut.io.read.CaseUse;
import dev.forecut.io.read.StatedTerms;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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
        crews(forest, reading.terms()).ifPresent(stated -> terminal.say("  Crews: " + stated));
        rules(forest, reading.terms()).ifPresent(stated -> terminal.say("  Rules: " + stated));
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
        terminal.say("  " + Words.count(forest.listedBlocks().count(), "block")
                + (hasVolumes ? ", " + Words.whole(soFar.leftM3()) + (now > 0 ? " m³ left" : " m³ standing") : ""));
        terminal.say("  " + Words.count(forest.machines().size(), "machine") + " in "
                + Words.count(forest.systems().size() - machines(forest, Machine::hasOwnSystem), "system") + ", "
                + Words.whole(forest.machines().stream()
                        .flatMap(machine -> machine.hours().stream().skip(now))
                        .mapToDouble(Double::doubleValue)
                        .sum())
                + " hours" + toCome);
    }

    /** What case format 3 says of the crews. */
    private static Optional<String> crews(ForestCase forest, StatedTerms terms) {
        return listed(Stream.of(
                count(forest.bases().names().size(), "base"),
                with(machines(forest, machine -> machine.home() != null), "with a home"),
                with(terms.homeLimits(), "with a limit on the distance from home"),
                with(
                        machines(forest, machine -> forest.bases().parkings().containsKey(machine.startBlock())),
                        "starting at a base or a mill"),
                with(terms.machinesWithRates(), "with own rates"),
                with(machines(forest, machine -> machine.hire() != null), "for hire"),
                with(
                        machines(
                                forest,
                                machine ->
                                        machine.hire() != null && machine.hire().signedUntil() != Hire.UNSIGNED),
                        "already signed"),
                with(machines(forest, machine -> !machine.days().weekdays().isEmpty()), "with own working days"),
                count(terms.timeOffRows(), "row").map(rows -> rows + " of time off"),
                Optional.ofNullable(forest.calendar().zone()).map(zone -> "times in " + zone)));
    }

    /** Those that case formats 2 and 3 add. A group counts as its blocks. A ban on a block that is too far from home anyway counts as too far. */
    private static Optional<String> rules(ForestCase forest, StatedTerms terms) {
        PlannerRules rules = forest.rules();
        Obstacles obstacles = new Obstacles(forest);
        Map<Boolean, Long> bansByIsTooFar = rules.bans().entrySet().stream()
                .flatMap(bans -> bans.getValue().stream().map(block -> obstacles.isTooFar(bans.getKey(), block)))
                .collect(Collectors.partitioningBy(Boolean::booleanValue, Collectors.counting()));
        return listed(Stream.of(
                count(rules.finishBy().size(), "deadline"),
                count(terms.permits(), "expiring permit"),
                count(terms.finishedBlocks(), "block").map(blocks -> blocks + " marked as finished"),
                count(rules.finishingMachines().size(), "machine")
                        .map(machines -> machines + " finishing a start block"),
                count(rules.harvestLimits().size(), "harvest limit"),
                count(rules.calendarRows().stream().filter(row -> row.row() > 0).count(), "mill calendar row"),
                count(terms.millsWithDaysOfStock(), "mill").map(mills -> mills + " with days of stock"),
                count(rules.haulPerM3().size(), "haul rate"),
                count(rules.roads().size(), "road"),
                count(bansByIsTooFar.getOrDefault(false, 0L), "ban"),
                count(bansByIsTooFar.getOrDefault(true, 0L), "pair")
                        .map(pairs -> pairs + " of a machine and a block beyond max_home_km"),
                Optional.of("started blocks are finished").filter(words -> rules.finishStartedBlocks()),
                Optional.of("visits are unbroken").filter(words -> rules.unbrokenVisits()),
                Optional.of("idle hours are paid").filter(words -> rules.standbyPerHour() > 0)));
    }

    private static long machines(ForestCase forest, Predicate<Machine> counts) {
        return forest.machines().stream().filter(counts).count();
    }

    private static Optional<String> listed(Stream<Optional<String>> phrases) {
        return Optional.of(phrases.flatMap(Optional::stream).collect(Collectors.joining(", ")))
                .filter(words -> !words.isEmpty());
    }

    private static Optional<String> with(long machines, String words) {
        return machines == 0 ? Optional.empty() : Optional.of(machines + " " + words);
    }

    private static Optional<String> count(long number, String noun) {
        return number == 0 ? Optional.empty() : Optional.of(Words.count(number, noun));
    }
}

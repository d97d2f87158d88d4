package dev.forecut.io.files;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.PreviousPlan;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.YearSoFar;
import dev.forecut.io.read.CaseNames;
import dev.forecut.io.read.CaseReader;
import dev.forecut.io.read.GivenTargets;
import dev.forecut.io.read.TargetsReader;
import dev.forecut.io.table.BadInputException;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.TableReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads an earlier plan from its folder. It goes by names alone, since the case may have changed in any way. */
public final class PreviousReader {
    private final ForestCase forest;
    private final CaseNames names;
    private final Faults faults;
    private int over;

    /** The targets whose rows name a machine. */
    private final Set<CutKey> named = new HashSet<>();

    /** Warnings go to {@code faults}. */
    public PreviousReader(ForestCase forest, Faults faults) {
        this.forest = forest;
        this.faults = faults;
        names = CaseNames.of(forest);
    }

    /**
     * The last four are those of {@link PreviousPlan}.
     *
     * @param crews the folder whose schedule the crews work by: the plan's own, or that of its contracts
     * @param chooser see {@link PlanReader#read}
     * @throws BadInputException with every fault found
     */
    public PreviousPlan read(
            Path folder,
            Path crews,
            Function<GivenTargets, List<Target>> chooser,
            double changeCost,
            int frozenPeriods,
            double provedWithin,
            double netProfit) {
        Path file = folder.resolve(TargetsReader.LAYOUT.fileName());
        if (!Files.isRegularFile(file)) {
            String fault = Files.isDirectory(folder)
                    ? "this is neither a plan folder nor a study: it has no targets.csv."
                    : Files.exists(folder) ? "this is a file." : "there is no such folder.";
            throw new BadInputException(folder.toString(), fault + " Name a folder that \"plan\" or \"run\" wrote.");
        }
        Map<CutKey, Double> m3 = new LinkedHashMap<>();
        List<PreviousPlan.LostTarget> lost = new ArrayList<>();
        TableReader.read(file, file.toString(), TargetsReader.layoutOf(file, forest), faults)
                .rows()
                .forEach(row -> readTarget(row, m3, lost));
        List<PreviousPlan.Assignment> stops = stops(crews);
        if (m3.isEmpty() && over + lost.size() > 0) {
            faults.error(
                    file.toString(),
                    "no target of it has a block, period and system of this case. Name a plan of the same year and forest.");
        } else if (!lost.isEmpty()) {
            faults.warn(
                    file.toString(),
                    "the case no longer has the block, period"
                            + (lost.stream().allMatch(target -> target.machine().isEmpty())
                                    ? " or system of "
                                    : ", system or machine of ")
                            + lost.size() + " of its targets, such as "
                            + lost.get(0).block() + " in " + lost.get(0).period() + ". They count as dropped.");
        }
        warnOfUnreportedCuts(file, m3.keySet());
        new ContractsReader(folder, forest, faults).warnOfUnsigned();
        faults.throwIfAny();
        boolean namesMachines = TargetsReader.isPlanThatNamesMachines(file);
        GivenTargets given = new GivenTargets(
                m3.entrySet().stream()
                        .map(target -> target.getKey().withM3(target.getValue()))
                        .toList(),
                m3.keySet().stream()
                        .filter(target -> target.period() >= forest.soFar().now()
                                && !named.contains(target)
                                && GivenTargets.isOpen(forest, target, namesMachines))
                        .collect(Collectors.toSet()));
        return new PreviousPlan(
                nameOf(folder),
                chooser.apply(given.sharedAs(stops, forest)),
                stops,
                lost,
                changeCost,
                frozenPeriods,
                provedWithin,
                netProfit);
    }

    /** The name of a plan's folder. For a plan of a study, that of the study's folder comes first. */
    public static String nameOf(Path plan) {
        Path whole = plan.toAbsolutePath().normalize();
        int names = whole.getNameCount();
        return names >= 3 && whole.getName(names - 2).toString().equals("plans")
                ? whole.getName(names - 3) + "/plans/" + whole.getFileName()
                : CaseReader.folderName(whole);
    }

    /** A past period in which the plan had work, and the case has none, has probably not been entered yet. */
    private void warnOfUnreportedCuts(Path file, Set<CutKey> planned) {
        YearSoFar soFar = forest.soFar();
        if (soFar.harvested().isEmpty() && soFar.measured().isEmpty()) {
            // Reading the case has warned of that already.
            return;
        }
        Set<Integer> reported = soFar.harvested().stream().map(Target::period).collect(Collectors.toSet());
        planned.stream()
                .filter(cut -> cut.period() < soFar.now() && !reported.contains(cut.period()))
                .filter(cut ->
                        forest.leftM3(cut.block()) > 0 && !soFar.measured().contains(cut.block()))
                .min(CutKey.ORDER)
                .ifPresent(cut -> faults.warn(
                        file.toString(),
                        "this plan was to cut " + forest.block(cut.block()).name() + " in "
                                + forest.period(cut.period()).name()
                                + ", but the case has nothing harvested in that period, so the wood is planned again."
                                + " If it was cut, add it to the table harvested."));
    }

    /** The name of the first period in which a plan's tables have anything, in the order of the case. Empty if they name one that it lacks. */
    public Optional<String> firstPeriodIn(Path folder) {
        return Stream.concat(
                        Stream.of(TargetsReader.LAYOUT),
                        Stream.of(PlanTable.values()).map(PlanTable::layout))
                .filter(layout -> Files.isRegularFile(folder.resolve(layout.fileName())))
                .flatMap(layout ->
                        TableReader.read(folder.resolve(layout.fileName()), layout.fileName(), layout, new Faults())
                                .rows()
                                .stream())
                .map(row -> names.periods().match(row.text("period")))
                .min(Comparator.naturalOrder())
                .filter(period -> period >= 0)
                .map(period -> forest.period(period).name());
    }

    private void readTarget(Row row, Map<CutKey, Double> m3, List<PreviousPlan.LostTarget> lost) {
        int block = names.blocks().match(row.name("block"));
        int period = names.periods().match(row.name("period"));
        double volume = row.number("volume_m3", Range.AMOUNT);

        int system = system(row, block);
        if (!row.isSound() || volume == 0) {
            return;
        }
        if (period < 0 && m3.isEmpty() && lost.isEmpty()) {
            // A case that rolls on drops its first periods, and their targets are over.
            over++;
        } else if (block >= 0 && period >= 0 && system >= 0) {
            m3.merge(new CutKey(block, period, system), volume, Double::sum);
            if (row.has("machine")) {
                named.add(new CutKey(block, period, system));
            }
        } else if (period < 0 || period >= forest.soFar().now()) {
            lost.add(new PreviousPlan.LostTarget(
                    row.text("block"), row.text("period"), row.text("system"), row.text("machine"), volume));
        }
    }

    /** The one that the row's machine is planned in today, or else the one that it states. It is -1 if the case has no such one. */
    private int system(Row row, int block) {
        if (row.has("machine")) {
            int machine = names.machines().match(row.text("machine"));
            return machine < 0 ? -1 : forest.machine(machine).system();
        }
        List<Block.Harvesting> ways = block < 0 ? List.of() : forest.statedHarvesting(block);
        if (!row.has("system") && ways.size() > 1) {
            row.error(
                    "system",
                    "several systems can cut " + row.text("block") + ". Write the one that was planned to cut it.");
        }
        return row.has("system") || ways.isEmpty()
                ? names.systems().match(row.text("system"))
                : ways.get(0).system();
    }

    /** Those of a folder's schedule from now on, each machine's in order. None if it has no schedule. */
    public List<PreviousPlan.Assignment> stops(Path folder) {
        Path file = folder.resolve(ResultTable.SCHEDULE.file());
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        List<Map.Entry<Double, PreviousPlan.Assignment>> byRound = new ArrayList<>();
        for (Row row : TableReader.read(file, file.toString(), ScheduleReader.LAYOUT, faults)
                .rows()) {
            PreviousPlan.Assignment stop = new PreviousPlan.Assignment(
                    names.machines().match(row.name("machine")),
                    names.periods().match(row.name("period")),
                    names.blocks().match(row.name("block")),
                    row.number("volume_m3", Range.AMOUNT, 0));
            double round = row.number("round", Range.COUNT);
            if (row.isSound()
                    && stop.machine() >= 0
                    && stop.block() >= 0
                    && stop.period() >= forest.soFar().now()) {
                byRound.add(Map.entry(round, stop));
            }
        }
        return byRound.stream()
                .sorted(Comparator.comparingInt((Map.Entry<Double, PreviousPlan.Assignment> stop) ->
                                stop.getValue().period())
                        .thenComparing(Map.Entry::getKey))
                .map(Map.Entry::getValue)
                .toList();
    }
}

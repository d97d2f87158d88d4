package dev.forecut.io.read;

import dev.forecut.core.model.AccessRoad;
import dev.forecut.core.model.Block;
import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.Obstacles;
import dev.forecut.core.model.Target;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Keys;
import dev.forecut.io.table.Layout;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Table;
import dev.forecut.io.table.TableReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads harvest targets: a case's own, a file of them, or a plan folder's. */
public final class TargetsReader {
    public static final Layout LAYOUT = CaseTable.TARGETS.layout();

    private final ForestCase forest;
    private final CaseNames names;
    private final boolean systemsAreKnown;
    private final Set<Integer> systemsWithMachines;
    private final boolean isOfAPlan;

    /** Takes the file that the table is from, or null for the case's own. */
    public TargetsReader(ForestCase forest, CaseNames names, @Nullable Path file) {
        this(forest, names, file, true);
    }

    TargetsReader(ForestCase forest, CaseNames names, @Nullable Path file, boolean systemsAreKnown) {
        isOfAPlan = file != null && isPlanThatNamesMachines(file);
        this.forest = forest;
        this.names = names;
        this.systemsAreKnown = systemsAreKnown;
        this.systemsWithMachines =
                forest.machines().stream().map(Machine::statedSystem).collect(Collectors.toSet());
    }

    /** Whether it is the table of a plan folder that Forecut wrote, and has the column {@code machine}. Only such a folder has hauls. */
    public static boolean isPlanThatNamesMachines(Path file) {
        return file.endsWith(LAYOUT.fileName())
                && Files.isRegularFile(file.resolveSibling("hauls.csv"))
                && hasMachineColumn(file);
    }

    /** The columns to read a file by, for a case of some format. A plan folder may name machines whatever the format is. */
    static Layout layoutOf(Path file, int caseFormat) {
        return isPlanThatNamesMachines(file) ? LAYOUT : CaseTable.TARGETS.layout(caseFormat);
    }

    /**
     * The same for a case that has been read, and no longer knows its format. Unless a machine has terms of its own, the column {@code
     * machine} can only be ignored, so another one with a name like it is no slip.
     */
    public static Layout layoutOf(Path file, ForestCase forest) {
        return forest.hasOwnSystems() || hasMachineColumn(file) ? LAYOUT : CaseTable.TARGETS.layout(1);
    }

    private static boolean hasMachineColumn(Path file) {
        return TableReader.columnsIn(file, LAYOUT).orElse(Set.of()).contains("machine");
    }

    /** A row with a volume of 0 is no target, nor is one before {@code now}. */
    public GivenTargets read(Table table) {
        Map<CutKey, Double> targets = new LinkedHashMap<>();
        Set<CutKey> open = new HashSet<>();
        Keys keys = new Keys("block", "period", "system", "machine");
        for (Row row : table.rows()) {
            int block = row.reference("block", names.blocks());
            int period = row.reference("period", names.periods());
            double m3 = row.number("volume_m3", Range.AMOUNT);
            int system =
                    system(row, block, period >= 0 && period < forest.soFar().now() ? 0 : m3);
            if (block >= 0
                    && period >= 0
                    && system >= 0
                    && keys.isNew(row, List.of(block, period, system, isOfAPlan ? row.text("machine") : ""))
                    && m3 > 0
                    && period >= forest.soFar().now()) {
                Target target = new Target(block, period, system, m3);
                refuseImpossible(row, target);
                targets.merge(target.key(), m3, Double::sum);
                if (!row.has("machine") && GivenTargets.isOpen(forest, target.key(), isOfAPlan)) {
                    open.add(target.key());
                }
            }
        }
        UnitSlips.warn(table, CaseTable.TARGETS);
        return new GivenTargets(
                targets.entrySet().stream()
                        .map(target -> target.getKey().withM3(target.getValue()))
                        .toList(),
                open);
    }

    /** That of the row's machine if it has one of its own, and else a stated one. Takes the volume that is still to be cut. */
    private int system(Row row, int block, double m3) {
        int stated = row.has("system") ? row.reference("system", names.systems()) : -1;
        if (row.has("machine") && (forest.hasOwnSystems() || isOfAPlan)) {
            int system = RuleCells.ofMachine(row, stated, forest, names);
            // The machine of a plan may have lost its terms since, and is then one of its system again.
            if (system >= 0
                    && !isOfAPlan
                    && forest.ownerOf(system) < 0
                    && forest.machinesOf(system).size() > 1) {
                row.error(
                        "machine",
                        row.text("machine")
                                + " has no home, rates, harvest limit or terms of hire of its own, so it shares its targets with the other machines of its system."
                                + " Leave this cell empty, or write a sequence to say where each machine works.");
            }
            return system;
        }
        if (row.has("machine")) {
            row.warn(
                    "machine",
                    "no machine of the case has a home, rates, a harvest limit or terms of hire of its own, so this column is ignored. Write a sequence to say where each machine works.");
        }
        return row.has("system") ? stated : onlySystem(row, block, m3);
    }

    private int onlySystem(Row row, int block, double m3) {
        if (block < 0 || !systemsAreKnown) {
            return -1;
        }
        List<Block.Harvesting> ways = forest.statedHarvesting(block);
        if (ways.size() == 1) {
            return ways.get(0).system();
        }
        if (m3 != 0) {
            row.error(
                    "system",
                    ways.isEmpty()
                            ? "no system can cut " + row.text("block") + ". Add a row for it to the harvesting table."
                            : "several systems can cut " + row.text("block") + ". Write one of "
                                    + ways.stream()
                                            .map(way -> forest.systems().get(way.system()))
                                            .collect(Collectors.joining(", "))
                                    + ".");
        }
        return -1;
    }

    private void refuseImpossible(Row row, Target target) {
        Block block = forest.block(target.block());
        String system = forest.systems().get(forest.statedSystemOf(target.system()));
        Obstacles obstacles = new Obstacles(forest);
        Optional<AccessRoad> awaited = block.isOpen(target.period())
                ? Optional.empty()
                : forest.rules().roadsTo(target.block()).stream()
                        .map(forest.rules().roads()::get)
                        .filter(road -> road.ready() > target.period())
                        .findFirst();
        if (awaited.isPresent()) {
            row.error(
                    "period",
                    block.name() + " needs the road " + awaited.get().name() + ", which is not ready until "
                            + forest.period(awaited.get().ready()).name()
                            + ". Move the target, or change the roads table.");
        } else if (obstacles.hasExpired(target.block(), target.period())) {
            row.error(
                    "period", obstacles.permit(target.block()) + ". Move the target, or extend the block's cut_until.");
        } else if (!block.isOpen(target.period())) {
            row.error(
                    "period",
                    block.name() + " is closed in " + row.text("period")
                            + ". Move the target, or remove the row of the closures table.");
        }
        if (systemsAreKnown && !block.canBeCutBy(target.system())) {
            row.error(
                    "system",
                    system + " cannot cut " + block.name()
                            + ". Choose another system, or add the pair to the harvesting table.");
        } else if (systemsAreKnown && !systemsWithMachines.contains(forest.statedSystemOf(target.system()))) {
            row.error(
                    "system",
                    "there is no machine of the system " + system
                            + ". Add one to the machines table, or choose another system.");
        } else if (systemsAreKnown
                && IntStream.range(0, forest.machines().size())
                        .filter(machine -> forest.machine(machine).system() == target.system()
                                || forest.machine(machine).statedSystem() == target.system())
                        .noneMatch(machine -> forest.rules().mayWork(machine, target.block()))) {
            row.error("block", banOf(target));
        }
    }

    private String banOf(Target target) {
        Obstacles obstacles = new Obstacles(forest);
        int block = target.block();
        int owner = forest.ownerOf(target.system());
        if (owner >= 0) {
            return obstacles.ban(owner, List.of(block)) + ". Give the target to another machine, or "
                    + obstacles.mendOfBan(owner, block) + ".";
        }
        boolean isTooFar = forest.ownSystemsOf(target.system()).stream()
                .anyMatch(own -> obstacles.isTooFar(forest.ownerOf(own), block));
        return "every machine of the system " + forest.systems().get(target.system())
                + (isTooFar ? " lives too far from or" : "") + " is banned from "
                + forest.block(block).name() + ". Remove the target, or "
                + (isTooFar ? "raise a max_home_km." : "a row of the bans table.");
    }

    /**
     * Reads a file of targets for a case that has been read, which must have the distances between their blocks. Warnings go to {@code faults}.
     *
     * @throws BadInputException with every fault found
     */
    public static GivenTargets read(Path file, ForestCase forest, Faults faults) {
        CaseNames names = CaseNames.of(forest);
        GivenTargets targets = new TargetsReader(forest, names, file)
                .read(TableReader.read(file, file.toString(), layoutOf(file, forest), names::has, faults));
        NeededLegs.forTargets(
                forest,
                targets.possible(forest),
                (from, to) -> faults.error(
                        file.toString(),
                        "the case has no distance from " + forest.nameOf(from) + " to " + forest.nameOf(to)
                                + ". Give both blocks a position, or add a row to the distances table."));
        faults.throwIfAny();
        return targets;
    }
}

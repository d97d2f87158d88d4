package dev.forecut.core.model;

import java.io.Serializable;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The rules that case format 2 adds.
 *
 * @param finishBy by block: the period by whose end it is wholly cut
 * @param finishingMachines those that clear their start blocks before they leave
 * @param millCalendar in the order in which models and reports take its rows
 * @param haulPerM3 the rates that replace the rate by distance
 * @param roadOfBlock for the blocks that need one
 * @param bans by machine: the blocks that it does not work on
 * @param blockRows by block: its number in its table, to name a broken rule by. Empty in format 1, as is {@code machineRows}.
 */
public record PlannerRules(
        boolean finishStartedBlocks,
        boolean unbrokenVisits,
        double standbyPerHour,
        Map<Integer, Integer> finishBy,
        List<Integer> finishingMachines,
        List<HarvestLimit> harvestLimits,
        Map<MillPeriod.Key, MillPeriod> millCalendar,
        Map<Haul, Double> haulPerM3,
        List<AccessRoad> roads,
        Map<Integer, Integer> roadOfBlock,
        Map<Integer, Set<Integer>> bans,
        List<Integer> blockRows,
        List<Integer> machineRows)
        implements Serializable {
    public static final PlannerRules NONE = new PlannerRules(
            false, false, 0, Map.of(), List.of(), List.of(), Map.of(), Map.of(), List.of(), Map.of(), Map.of(),
            List.of(), List.of());

    public PlannerRules {
        finishBy = Collections.unmodifiableMap(new TreeMap<>(finishBy));
        finishingMachines = List.copyOf(finishingMachines);
        harvestLimits = List.copyOf(harvestLimits);
        millCalendar = Collections.unmodifiableMap(new LinkedHashMap<>(millCalendar));
        haulPerM3 = Collections.unmodifiableMap(new HashMap<>(haulPerM3));
        roads = List.copyOf(roads);
        roadOfBlock = Collections.unmodifiableMap(new TreeMap<>(roadOfBlock));
        bans = Map.copyOf(bans);
        blockRows = List.copyOf(blockRows);
        machineRows = List.copyOf(machineRows);
    }

    /** From a block to a mill, for one product or {@link CutScope#ANY}. */
    public record Haul(int block, int mill, int product) implements Serializable {}

    /** Whether the case is of format 2, and so has results on its rules. */
    public boolean areStated() {
        return !equals(NONE);
    }

    public boolean mayWork(int machine, int block) {
        return bans.isEmpty() || !bans.getOrDefault(machine, Set.of()).contains(block);
    }

    public @Nullable MillPeriod calendarOf(int mill, int period) {
        return millCalendar.isEmpty() ? null : millCalendar.get(new MillPeriod.Key(mill, period));
    }

    public List<MillPeriod> calendarRows() {
        return List.copyOf(millCalendar.values());
    }

    public double minStockM3(int mill, int period) {
        MillPeriod row = calendarOf(mill, period);
        return row == null ? 0 : row.minStockM3();
    }

    /** Null where the rate is by distance. A rate for the product wins over one for all. */
    public @Nullable Double haulPerM3(int block, int mill, int product) {
        if (haulPerM3.isEmpty()) {
            return null;
        }
        Double own = haulPerM3.get(new Haul(block, mill, product));
        return own != null ? own : haulPerM3.get(new Haul(block, mill, CutScope.ANY));
    }

    /** The block's own road, and then each that it comes after. */
    public List<Integer> roadsTo(int block) {
        return Stream.iterate(
                        roadOfBlock.getOrDefault(block, AccessRoad.NONE),
                        road -> road != AccessRoad.NONE,
                        road -> roads.get(road).after())
                .toList();
    }

    /** The roads that some cuts need, in the order of their table. */
    public List<Integer> roadsFor(List<Target> cuts) {
        return cuts.stream()
                .map(Target::block)
                .distinct()
                .flatMap(block -> roadsTo(block).stream())
                .distinct()
                .sorted()
                .toList();
    }

    public PlannerRules withMore(List<HarvestLimit> limits) {
        return with(standbyPerHour, limits, bans);
    }

    /** With some more machines banned from a block. */
    public PlannerRules withBans(List<Integer> machines, int block) {
        Map<Integer, Set<Integer>> more = new HashMap<>(bans);
        machines.forEach(machine -> more.put(
                machine,
                Stream.concat(bans.getOrDefault(machine, Set.of()).stream(), Stream.of(block))
                        .collect(Collectors.toUnmodifiableSet())));
        return with(standbyPerHour, List.of(), more);
    }

    /** With each harvest limit, by its index, so many m³ narrower at either end, and so many m³ more in each least stock. No minimum passes its cap. */
    public PlannerRules narrowed(
            IntToDoubleFunction overMinimumM3, IntToDoubleFunction underCapM3, ToDoubleFunction<MillPeriod> stockM3) {
        List<HarvestLimit> limits = IntStream.range(0, harvestLimits.size())
                .mapToObj(index -> {
                    HarvestLimit limit = harvestLimits.get(index);
                    double maxM3 = Math.max(limit.minM3(), limit.maxM3() - underCapM3.applyAsDouble(index));
                    return new HarvestLimit(
                            limit.row(),
                            limit.place(),
                            limit.scope(),
                            Math.min(maxM3, limit.minM3() + overMinimumM3.applyAsDouble(index)),
                            maxM3);
                })
                .toList();
        Map<MillPeriod.Key, MillPeriod> calendar = MillPeriod.byKey(calendarRows().stream()
                .map(row -> new MillPeriod(
                        row.row(),
                        row.mill(),
                        row.period(),
                        row.capacityM3PerDay(),
                        row.yardM3(),
                        Math.max(
                                row.minStockM3(),
                                Math.min(row.yardM3(), row.minStockM3() + stockM3.applyAsDouble(row))),
                        row.daysRow()))
                .toList());
        return new PlannerRules(
                finishStartedBlocks,
                unbrokenVisits,
                standbyPerHour,
                finishBy,
                finishingMachines,
                limits,
                calendar,
                haulPerM3,
                roads,
                roadOfBlock,
                bans,
                blockRows,
                machineRows);
    }

    public PlannerRules withoutStandby() {
        return with(0, List.of(), bans);
    }

    private PlannerRules with(double standby, List<HarvestLimit> limits, Map<Integer, Set<Integer>> banned) {
        return new PlannerRules(
                finishStartedBlocks,
                unbrokenVisits,
                standby,
                finishBy,
                finishingMachines,
                Stream.concat(harvestLimits.stream(), limits.stream()).toList(),
                millCalendar,
                haulPerM3,
                roads,
                roadOfBlock,
                banned,
                blockRows,
                machineRows);
    }

    /** Without the rules that force work or shape visits. What is left are costs, and limits that cutting nothing keeps. */
    public PlannerRules withoutDuties() {
        Map<MillPeriod.Key, MillPeriod> calendar = MillPeriod.byKey(calendarRows().stream()
                .map(row -> new MillPeriod(
                        row.row(), row.mill(), row.period(), row.capacityM3PerDay(), row.yardM3(), 0, row.daysRow()))
                .toList());
        List<HarvestLimit> caps = harvestLimits.stream()
                .map(limit -> new HarvestLimit(limit.row(), limit.place(), limit.scope(), 0, limit.maxM3()))
                .toList();
        return new PlannerRules(
                false,
                false,
                standbyPerHour,
                Map.of(),
                List.of(),
                caps,
                calendar,
                haulPerM3,
                roads,
                roadOfBlock,
                bans,
                blockRows,
                machineRows);
    }
}

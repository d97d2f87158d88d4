package dev.forecut.io.read;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.MillPeriod;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.RuleCounting;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Keys;
import dev.forecut.io.table.Limit;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.YesOrNo;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Reads the tables and columns that state a planner's rules, once the rest of the case is known. */
final class RulesReader {
    private final CaseTables tables;
    private final CaseNames names;
    private final Groups groups;
    private final ForestCase forest;

    /** The row that states each rule that forces work. */
    private final Map<RuleRow, Row> duties = new LinkedHashMap<>();

    private final Map<Integer, Row> firstBanOfMachine = new LinkedHashMap<>();

    RulesReader(CaseTables tables, CaseNames names, Groups groups, ForestCase forest) {
        this.tables = tables;
        this.names = names;
        this.groups = groups;
        this.forest = forest;
    }

    /** Takes the rows that define the blocks and the machines. */
    PlannerRules read(SettingsReader.RuleKeys keys, AccessReader access, List<Row> blockRows, List<Row> machineRows) {
        Map<Integer, Set<Integer>> bans = bans();
        PlannerRules rules = new PlannerRules(
                keys.finishStartedBlocks(),
                keys.unbrokenVisits(),
                keys.standbyPerHour(),
                finishBy(blockRows),
                finishingMachines(machineRows, bans),
                new HarvestLimitsReader(names, groups, forest)
                        .read(tables.read(CaseTable.HARVEST_LIMITS, names).rows(), duties),
                MillPeriod.byKey(millCalendar()),
                haulRates(),
                access.roads(),
                access.roadOfBlock(),
                bans,
                blockRows.stream().map(Row::rowNumber).toList(),
                machineRows.stream().map(Row::rowNumber).toList());
        return tables.format() < 2 ? PlannerRules.NONE : rules;
    }

    /** Warns of the rules that counting shows no plan can keep. The case must be free of errors. */
    void warnOfConflicts(ForestCase whole) {
        if (duties.isEmpty()) {
            return;
        }
        RuleCounting counting = new RuleCounting(new Conditions(whole, Scenario.expected(whole)));
        int found = 0;
        for (Map.Entry<RuleRow, Row> duty : duties.entrySet()) {
            Optional<String> why = found > Faults.MOST_LISTED ? Optional.empty() : counting.conflict(duty.getKey());
            if (why.isPresent()) {
                found++;
                duty.getValue()
                        .warn(
                                Keyword.of(duty.getKey().kind()),
                                "the rules cannot all be kept, so each plan misses as little as it can. " + why.get());
            }
        }
    }

    /** Warns of each system whose bans overlap in more ways than its hours are checked for. The case must be free of errors. */
    void warnOfTangledBans(ForestCase whole) {
        Set<Integer> checked = new HashSet<>();
        firstBanOfMachine.forEach((machine, row) -> {
            int system = whole.machine(machine).system();
            if (checked.add(system) && !CrewPools.areComplete(whole, system)) {
                row.warn(
                        "machine",
                        String.format(
                                Locale.ROOT,
                                "the bans on the %s machines overlap in so many ways that the hours of only %,d combinations of crews are checked."
                                        + " Targets without a schedule may then ask more of some crews than they can cut. A schedule keeps every"
                                        + " ban, so use plan --anticipate or run, or give more of the machines the same bans.",
                                whole.systems().get(system),
                                CrewPools.MOST_UNIONS));
            }
        });
    }

    private Map<Integer, Integer> finishBy(List<Row> rows) {
        Map<Integer, Integer> periods = new HashMap<>();
        for (int block = 0; block < rows.size(); block++) {
            if (rows.get(block).has("finish_by")) {
                periods.put(block, RuleCells.period(rows.get(block), "finish_by", names.periods(), "no deadline"));
                duties.put(new RuleRow(RuleRow.Kind.FINISH_BY, block), rows.get(block));
            }
        }
        return periods;
    }

    private List<Integer> finishingMachines(List<Row> rows, Map<Integer, Set<Integer>> bans) {
        String column = "finishes_start_block";
        List<Integer> machines = new ArrayList<>();
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (!YesOrNo.read(row.text(column), message -> row.error(column, message)) || !row.isSound()) {
                continue;
            }
            Machine machine = forest.machine(index);
            Block block = forest.block(machine.startBlock());
            if (bans.getOrDefault(index, Set.of()).contains(machine.startBlock())) {
                row.error(
                        column,
                        machine.name() + " is banned from " + block.name()
                                + ", so it cannot clear it. Remove the ban, or leave this cell empty.");
            } else if (names.systems().isComplete() && !block.canBeCutBy(machine.system())) {
                row.error(
                        column,
                        "the system of " + machine.name() + " cannot cut " + block.name() + ". Add the pair to "
                                + names.systems().source() + ", or leave this cell empty.");
            }
            machines.add(index);
            duties.put(new RuleRow(RuleRow.Kind.FINISHES_START_BLOCK, index), row);
        }
        return machines;
    }

    private List<MillPeriod> millCalendar() {
        List<MillPeriod> calendar = new ArrayList<>();
        Keys keys = new Keys("mill", "period");
        for (Row row : tables.read(CaseTable.MILL_CALENDAR, names).rows()) {
            int mill = row.reference("mill", names.mills());
            MillPeriod stated = new MillPeriod(
                    row.rowNumber(),
                    mill,
                    row.reference("period", names.periods()),
                    row.number(
                            "capacity_m3_per_day",
                            Range.AMOUNT,
                            mill < 0 ? 0 : forest.mill(mill).capacityM3PerDay()),
                    row.number(
                            "yard_m3",
                            Range.AMOUNT,
                            mill < 0 ? 0 : forest.mill(mill).yardM3()),
                    row.number("min_stock_m3", Range.AMOUNT, 0));
            if (keys.isNew(row) && row.isSound()) {
                calendar.add(stated);
                if (stated.minStockM3() > 0) {
                    duties.put(new RuleRow(RuleRow.Kind.MIN_STOCK_M3, mill, stated.period()), row);
                }
                if (Stream.of("capacity_m3_per_day", "yard_m3", "min_stock_m3").noneMatch(row::has)) {
                    row.warn("mill", "the row changes nothing. For a shutdown, write 0 under capacity_m3_per_day.");
                }
            }
        }
        return calendar;
    }

    private Map<PlannerRules.Haul, Double> haulRates() {
        Map<PlannerRules.Haul, Double> rates = new HashMap<>();
        Map<PlannerRules.Haul, Integer> rowOf = new HashMap<>();
        for (Row row : tables.read(CaseTable.HAUL_RATES, names).rows()) {
            Set<Integer> blocks = groups.blocks(row);
            int mill = row.reference("mill", names.mills());
            int product = RuleCells.product(row, names);
            double perM3 = row.number("per_m3", Range.AMOUNT);
            Limit.HAUL_RATES.check((long) rates.size() + blocks.size(), row.place("block"));
            for (int block : new TreeSet<>(blocks)) {
                PlannerRules.Haul haul = new PlannerRules.Haul(block, mill, product);
                Integer earlier = row.isSound() ? rowOf.putIfAbsent(haul, row.rowNumber()) : null;
                if (earlier != null) {
                    row.error(
                            "block",
                            "row " + earlier + " also gives a rate from "
                                    + forest.block(block).name() + " to " + row.text("mill")
                                    + ". Remove one row, or take the block out of the group.");
                }
                rates.put(haul, perM3);
            }
        }
        return rates;
    }

    private Map<Integer, Set<Integer>> bans() {
        Map<Integer, Set<Integer>> bans = new HashMap<>();
        Keys keys = new Keys("machine", "block");
        for (Row row : tables.read(CaseTable.BANS, names).rows()) {
            int machine = row.reference("machine", names.machines());
            Set<Integer> blocks = groups.blocks(row);
            if (keys.isNew(row) && row.isSound()) {
                bans.computeIfAbsent(machine, key -> new HashSet<>()).addAll(blocks);
                firstBanOfMachine.putIfAbsent(machine, row);
            }
        }
        bans.replaceAll((machine, blocks) -> Set.copyOf(blocks));
        return bans;
    }
}

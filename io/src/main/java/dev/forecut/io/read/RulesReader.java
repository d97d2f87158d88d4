package dev.forecut.io.read;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.model.Machine;
import dev.forecut.core.model.PlannerRules;
import dev.forecut.core.model.Site;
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
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads the tables and columns that state a planner's rules, once the rest of the case is known. */
final class RulesReader {
    private final CaseTables tables;
    private final CaseNames names;
    private final Groups groups;
    private final OwnSystems ownSystems;
    private final ForestCase forest;
    private final List<Row> machineRows;
    private final List<Row> limitRows;

    /** The row that states each rule that forces work. */
    private final Map<RuleRow, Row> duties = new LinkedHashMap<>();

    private final Map<Integer, Row> firstBanOfMachine = new LinkedHashMap<>();

    /** Takes the case with its systems as they are stated, and the rows that define its machines. */
    RulesReader(CaseTables tables, CaseNames names, Groups groups, ForestCase stated, List<Row> machineRows) {
        this.tables = tables;
        this.names = names;
        this.groups = groups;
        this.machineRows = machineRows;
        limitRows = tables.read(CaseTable.HARVEST_LIMITS, names).rows();
        MachineRatesReader rates = new MachineRatesReader(
                tables,
                names,
                groups,
                (machine, block) ->
                        stated.block(block).canBeCutBy(stated.machine(machine).system()));
        Set<Integer> limited = limitRows.stream()
                .map(row -> names.machines().match(row.text("machine")))
                .collect(Collectors.toSet());
        ownSystems = new OwnSystems(stated, machineRows, rates, limited);
        forest = ownSystems.forest();
    }

    /** Gives the case with its rules, and with a system for each machine that needs its own. Takes the rows that define the blocks and the mills. */
    ForestCase read(SettingsReader.RuleKeys keys, AccessReader access, List<Row> blockRows, List<Row> millRows) {
        Map<Integer, Set<Integer>> bans = bans();
        PlannerRules rules = new PlannerRules(
                keys.finishStartedBlocks(),
                keys.unbrokenVisits(),
                keys.standbyPerHour(),
                finishBy(blockRows),
                finishingMachines(machineRows, bans),
                new HarvestLimitsReader(names, groups, forest).read(limitRows, duties),
                new MillCalendarReader(forest, names, duties)
                        .read(tables.read(CaseTable.MILL_CALENDAR, names).rows(), millRows),
                haulRates(),
                access.roads(),
                access.roadOfBlock(),
                bans,
                IntStream.range(0, forest.blocks().size())
                        .mapToObj(block ->
                                block < blockRows.size() ? blockRows.get(block).rowNumber() : 0)
                        .toList(),
                machineRows.stream().map(Row::rowNumber).toList());
        return forest.withRules(tables.format() < 2 ? PlannerRules.NONE : rules);
    }

    Map<Integer, Site> homesThatNeedDistances() {
        return ownSystems.measuredFrom();
    }

    /** Warns of the rules that counting shows no plan can keep. The case must be free of errors. */
    void warnOfConflicts(ForestCase whole) {
        if (duties.isEmpty()) {
            return;
        }
        RuleCounting counting = new RuleCounting(new Conditions(whole, Scenario.expected(whole)));
        Set<String> warned = new HashSet<>();
        duties.forEach((rule, row) -> {
            // A mill's days of stock are a rule for each period, of which only the first that fails is named.
            boolean isInDays = row.has("min_stock_days");
            String column = isInDays ? "min_stock_days" : Keyword.of(rule.kind());
            if (warned.size() <= Faults.MOST_LISTED && !warned.contains(row.place(column))) {
                counting.conflict(rule).ifPresent(why -> {
                    warned.add(row.place(column));
                    row.warn(
                            column,
                            "the rules cannot all be kept, so each plan misses as little as it can. "
                                    + (isInDays ? daysOfStock(whole, rule) : "") + why);
                });
            }
        });
    }

    private static String daysOfStock(ForestCase whole, RuleRow rule) {
        return String.format(
                Locale.ROOT,
                "These days of stock come to %,.0f m³ at the end of %s, unless the mill calendar states a min_stock_m3 for that period. ",
                whole.rules().minStockM3(rule.subject(), rule.period()),
                whole.period(rule.period()).name());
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
            if (forest.bases().parkings().containsKey(machine.startBlock())) {
                row.error(
                        column,
                        machine.name() + " starts at " + block.name()
                                + ", which is not a block. Leave this cell empty.");
                continue;
            }
            if (ownSystems.tooFar().getOrDefault(index, Set.of()).contains(machine.startBlock())) {
                row.error(
                        column,
                        block.name() + " is too far from the home of " + machine.name()
                                + ", so that machine cannot finish the block. Raise max_home_km, or leave this cell empty.");
            } else if (bans.getOrDefault(index, Set.of()).contains(machine.startBlock())) {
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
        ownSystems
                .tooFar()
                .forEach((machine, blocks) ->
                        bans.computeIfAbsent(machine, key -> new HashSet<>()).addAll(blocks));
        bans.replaceAll((machine, blocks) -> Set.copyOf(blocks));
        return bans;
    }
}

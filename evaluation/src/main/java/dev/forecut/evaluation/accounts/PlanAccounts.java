package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.files.ResultTable;
import dev.forecut.io.files.ResultTable.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The four tables of accounts that every plan folder has. */
public record PlanAccounts(Conditions expected, ExpectedYear year) {
    public static final ResultTable<PlanBudget.Entry> BUDGET = new ResultTable<>(
            "budget.csv",
            List.of(
                    ResultTable.period("period", PlanBudget.Entry::period),
                    ResultTable.plain("item", Unit.NAME, entry -> Keyword.of(entry.item())),
                    ResultTable.plain("amount", Unit.MONEY, PlanBudget.Entry::amount)));

    public static final ResultTable<CrewPeriod> CREW_TOTALS = new ResultTable<>(
            "crew_totals.csv",
            List.of(
                    ResultTable.machine(CrewPeriod::machine),
                    ResultTable.period("period", CrewPeriod::period),
                    ResultTable.plain("volume_m3", Unit.M3, CrewPeriod::m3),
                    ResultTable.plain("work_hours", Unit.HOURS, CrewPeriod::workHours),
                    ResultTable.plain("move_hours", Unit.HOURS, CrewPeriod::moveHours),
                    ResultTable.plain("idle_hours", Unit.HOURS, CrewPeriod::idleHours),
                    ResultTable.plain("move_km", Unit.AMOUNT, CrewPeriod::moveKm),
                    ResultTable.plain("camp_shifts", Unit.AMOUNT, CrewPeriod::campShifts),
                    ResultTable.plain("pay", Unit.MONEY, CrewPeriod::pay)));

    public static final ResultTable<YardPeriod> DELIVERIES = new ResultTable<>(
            "deliveries.csv",
            List.of(
                    ResultTable.mill(YardPeriod::mill),
                    ResultTable.product(YardPeriod::product),
                    ResultTable.period("period", YardPeriod::period),
                    ResultTable.plain("opening_m3", Unit.M3, YardPeriod::openingM3),
                    ResultTable.plain("delivered_m3", Unit.M3, YardPeriod::deliveredM3),
                    ResultTable.plain("bought_m3", Unit.M3, YardPeriod::boughtM3),
                    ResultTable.plain("used_m3", Unit.M3, YardPeriod::usedM3),
                    ResultTable.plain("written_off_m3", Unit.M3, YardPeriod::writtenOffM3),
                    ResultTable.plain("closing_m3", Unit.M3, YardPeriod::closingM3),
                    ResultTable.perM3("delivered_cost_per_m3", YardPeriod::deliveredCostPerM3)));

    public static final ResultTable<BlockAccount> BLOCK_ACCOUNTS = new ResultTable<>(
            "block_accounts.csv",
            List.of(
                    ResultTable.block("block", BlockAccount::block),
                    ResultTable.plain("standing_m3", Unit.M3, BlockAccount::standingM3),
                    ResultTable.plain("cut_m3", Unit.M3, BlockAccount::cutM3),
                    ResultTable.perM3("delivered_cost_per_m3", BlockAccount::deliveredCostPerM3),
                    ResultTable.perM3("margin_per_m3", BlockAccount::marginPerM3),
                    ResultTable.plain("why_not", Unit.NAME, BlockAccount::whyNot)));

    /** Only the workbook has this one, since {@code hauls.csv} has the same lot by lot. */
    public static final ResultTable<Shipment> HAULS = new ResultTable<>(
            "hauls",
            List.of(
                    ResultTable.block("block", Shipment::block),
                    ResultTable.mill(Shipment::mill),
                    ResultTable.product(Shipment::product),
                    ResultTable.period("period", Shipment::period),
                    ResultTable.plain("volume_m3", Unit.M3, Shipment::m3)));

    /** The logs of one product that go from a block to a mill in a period, whatever their age. */
    public record Shipment(int block, int mill, int product, int period, double m3) {}

    public static List<String> fileNames(boolean hasSchedule) {
        return Stream.of(BUDGET, CREW_TOTALS, DELIVERIES, BLOCK_ACCOUNTS)
                .filter(table -> hasSchedule || !table.equals(CREW_TOTALS))
                .map(ResultTable::file)
                .toList();
    }

    public PlanBudget budget() {
        return new PlanBudget(expected, year);
    }

    /** By machine and then by period. None without a schedule. */
    public List<CrewPeriod> crews() {
        return CrewPeriod.of(expected, year);
    }

    /** By mill, product and period. */
    public List<YardPeriod> deliveries() {
        return YardPeriod.of(expected, year.done());
    }

    public List<BlockAccount> blocks() {
        return BlockAccount.of(expected, year);
    }

    /** By block, mill, product and period. */
    public List<Shipment> hauls() {
        Lots lots = new Lots(expected.forest());
        Map<Shipment, Double> m3 = new TreeMap<>(Comparator.comparingInt(Shipment::block)
                .thenComparingInt(Shipment::mill)
                .thenComparingInt(Shipment::product)
                .thenComparingInt(Shipment::period));
        year.done()
                .hauls()
                .forEach(haul -> m3.merge(
                        new Shipment(haul.block(), haul.mill(), lots.product(haul.lot()), haul.period(), 0),
                        haul.m3(),
                        Double::sum));
        List<Shipment> hauls = new ArrayList<>();
        m3.forEach((at, total) -> hauls.add(new Shipment(at.block, at.mill, at.product, at.period, total)));
        return hauls;
    }

    /** The text of each file, by name. */
    public Map<String, String> files() {
        ForestCase forest = expected.forest();
        Map<String, String> files = new LinkedHashMap<>();
        files.put(BUDGET.file(), BUDGET.csv(forest, budget().entries()));
        if (year.schedule() != null) {
            files.put(CREW_TOTALS.file(), CREW_TOTALS.csv(forest, crews()));
        }
        files.put(DELIVERIES.file(), DELIVERIES.csv(forest, deliveries()));
        files.put(BLOCK_ACCOUNTS.file(), BLOCK_ACCOUNTS.csv(forest, blocks()));
        return files;
    }
}

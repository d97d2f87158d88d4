package dev.forecut.api;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Keyword;
import dev.forecut.evaluation.accounts.PlanAccounts;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A plan's accounts in the expected scenario, as its folder's four tables have them. Money is in the case's currency.
 *
 * @param budget every item of every period; the amounts add up to the net profit
 * @param crewTotals every machine in every period; none without a schedule
 * @param deliveries every product that a mill takes, in every period
 * @param blocks every block
 */
public record Accounts(
        List<BudgetLine> budget, List<CrewTotal> crewTotals, List<Delivery> deliveries, List<BlockLine> blocks) {
    /**
     * A row of {@code budget.csv}.
     *
     * @param period its name
     * @param item such as {@code sales} or {@code hauling}
     * @param amount positive for income, and negative for a cost
     */
    public record BudgetLine(String period, String item, double amount) {}

    /**
     * A row of {@code crew_totals.csv}.
     *
     * @param machine its name
     * @param period its name
     * @param volumeM3 what it cuts
     * @param workHours spent cutting
     * @param moveHours spent moving
     * @param idleHours the rest of those that it has
     * @param moveKm driven or on the lowbed
     * @param campShifts the shifts for which its crew stays in camp
     * @param pay its harvesting, standby, travel and hire
     */
    public record CrewTotal(
            String machine,
            String period,
            double volumeM3,
            double workHours,
            double moveHours,
            double idleHours,
            double moveKm,
            double campShifts,
            double pay) {}

    /**
     * A row of {@code deliveries.csv}.
     *
     * @param mill its name
     * @param product its name
     * @param period its name
     * @param openingM3 in the yard when the period begins
     * @param deliveredM3 hauled from the blocks
     * @param boughtM3 from other companies
     * @param usedM3 processed, or sold as logs
     * @param writtenOffM3 thrown away
     * @param closingM3 in the yard when the period ends
     * @param deliveredCostPerM3 the stumpage, harvesting and hauling of what was delivered; NaN if nothing was
     */
    public record Delivery(
            String mill,
            String product,
            String period,
            double openingM3,
            double deliveredM3,
            double boughtM3,
            double usedM3,
            double writtenOffM3,
            double closingM3,
            double deliveredCostPerM3) {}

    /**
     * A row of {@code block_accounts.csv}.
     *
     * @param block its name
     * @param standingM3 when the plan begins
     * @param cutM3 by the plan
     * @param deliveredCostPerM3 stumpage, harvesting and hauling; NaN if it is not cut
     * @param marginPerM3 what its next m³ would earn; NaN if no crew can cut it
     * @param whyNot why it is left standing; empty if it is cut
     */
    public record BlockLine(
            String block,
            double standingM3,
            double cutM3,
            double deliveredCostPerM3,
            double marginPerM3,
            String whyNot) {}

    static Accounts of(PlanAccounts accounts) {
        ForestCase forest = accounts.expected().forest();
        IntFunction<String> period = index -> forest.period(index).name();
        return new Accounts(
                accounts.budget().entries().stream()
                        .map(row -> new BudgetLine(period.apply(row.period()), Keyword.of(row.item()), row.amount()))
                        .toList(),
                accounts.crews().stream()
                        .map(row -> new CrewTotal(
                                forest.machine(row.machine()).name(),
                                period.apply(row.period()),
                                row.m3(),
                                row.workHours(),
                                row.moveHours(),
                                row.idleHours(),
                                row.moveKm(),
                                row.campShifts(),
                                row.pay()))
                        .toList(),
                accounts.deliveries().stream()
                        .map(row -> new Delivery(
                                forest.mill(row.mill()).name(),
                                forest.goods().get(row.product()),
                                period.apply(row.period()),
                                row.openingM3(),
                                row.deliveredM3(),
                                row.boughtM3(),
                                row.usedM3(),
                                row.writtenOffM3(),
                                row.closingM3(),
                                row.deliveredCostPerM3()))
                        .toList(),
                accounts.blocks().stream()
                        .map(row -> new BlockLine(
                                forest.block(row.block()).name(),
                                row.standingM3(),
                                row.cutM3(),
                                row.deliveredCostPerM3(),
                                row.marginPerM3(),
                                row.whyNot()))
                        .toList());
    }
}

package dev.forecut.tactical.model;

import dev.forecut.core.model.MarketLine;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import java.util.List;

/**
 * The money that a gap, or a least gain, is a share of. That is the size of the profit, but no more than the profit before shortage costs,
 * which may be the same in every plan, and never so small that no search could end.
 *
 * @param shortages what a plan pays for them
 * @param sales what it sells for
 * @param spared the shortage costs that its deliveries avoid
 */
public record Stake(double shortages, double sales, double spared) {
    private static final double LEAST_SHARE_OF_TURNOVER = 0.05;

    public static Stake of(Conditions conditions, Plan plan) {
        List<MarketLine> lines = conditions.forest().markets();
        return new Stake(
                plan.shortages().stream()
                        .mapToDouble(shortage ->
                                shortage.quantity() * lines.get(shortage.line()).shortageCost())
                        .sum(),
                plan.sales().stream()
                        .mapToDouble(sale -> sale.quantity() * conditions.price(lines.get(sale.line())))
                        .sum(),
                plan.sales().stream()
                        .mapToDouble(
                                sale -> sale.quantity() * lines.get(sale.line()).shortageCost())
                        .sum());
    }

    /** For that plan's profit, or for that of one like it. */
    public double amount(double profit) {
        // Costs beyond what the deliveries are worth are not the price of delivering, and may be the same in every
        // plan.
        double costs = Math.min(sales - profit - shortages, sales + spared);
        double least = Math.max(1, LEAST_SHARE_OF_TURNOVER * Math.max(sales, costs));
        return Math.max(least, Math.min(Math.abs(profit), profit + shortages));
    }

    public double gap(double profit, double bound) {
        return Math.abs(bound - profit) / amount(profit);
    }

    /** What to add to a model's objective, so that a solver's own gap is a share of the stake. */
    public double shift(double profit) {
        return amount(profit) - profit;
    }
}

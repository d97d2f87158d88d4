package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The logs of one product in one mill's yard in one period. The opening stock, deliveries and purchases add up to the volume used,
 * the write-offs and the closing stock.
 *
 * @param usedM3 processed, or sold as logs
 * @param deliveredCostPerM3 the stumpage, harvesting and hauling of what was delivered; NaN if nothing was
 */
public record YardPeriod(
        int mill,
        int product,
        int period,
        double openingM3,
        double deliveredM3,
        double boughtM3,
        double usedM3,
        double writtenOffM3,
        double closingM3,
        double deliveredCostPerM3) {

    private enum Total {
        OPENING,
        DELIVERED,
        DELIVERED_COST,
        BOUGHT,
        USED,
        WRITTEN_OFF,
        CLOSING
    }

    private record Key(int mill, int product, int period, Total total) {}

    /** For each product that a mill takes or has, in every period from now on. */
    static List<YardPeriod> of(Conditions expected, Plan plan) {
        ForestCase forest = expected.forest();
        Map<Key, Double> totals = totals(expected, plan);
        Set<List<Integer>> used = totals.keySet().stream()
                .map(key -> List.of(key.mill, key.product))
                .collect(Collectors.toSet());
        List<YardPeriod> rows = new ArrayList<>();
        for (int mill = 0; mill < forest.mills().size(); mill++) {
            for (int product : forest.logProducts()) {
                if (forest.takes(mill, product) || used.contains(List.of(mill, product))) {
                    for (int period = expected.start().period();
                            period < forest.periods().size();
                            period++) {
                        rows.add(of(mill, product, period, totals));
                    }
                }
            }
        }
        return rows;
    }

    private static YardPeriod of(int mill, int product, int period, Map<Key, Double> totals) {
        Function<Total, Double> of = total -> totals.getOrDefault(new Key(mill, product, period, total), 0.0);
        return new YardPeriod(
                mill,
                product,
                period,
                of.apply(Total.OPENING),
                of.apply(Total.DELIVERED),
                of.apply(Total.BOUGHT),
                of.apply(Total.USED),
                of.apply(Total.WRITTEN_OFF),
                of.apply(Total.CLOSING),
                of.apply(Total.DELIVERED_COST) / of.apply(Total.DELIVERED));
    }

    private static Map<Key, Double> totals(Conditions expected, Plan plan) {
        ForestCase forest = expected.forest();
        Lots lots = new Lots(forest);
        DeliveredCosts costs = new DeliveredCosts(expected, lots, plan.targets());
        Map<Key, Double> totals = new HashMap<>();
        for (OpeningStock stock : expected.start().stocks()) {
            if (stock.site().isYard()) {
                totals.merge(
                        new Key(
                                stock.site().index(),
                                stock.product(),
                                expected.start().period(),
                                Total.OPENING),
                        stock.m3(),
                        Double::sum);
            }
        }
        for (Plan.Haul haul : plan.hauls()) {
            int product = lots.product(haul.lot());
            totals.merge(new Key(haul.mill(), product, haul.period(), Total.DELIVERED), haul.m3(), Double::sum);
            totals.merge(
                    new Key(haul.mill(), product, haul.period(), Total.DELIVERED_COST), costs.of(haul), Double::sum);
        }
        for (Plan.Purchase purchase : plan.purchases()) {
            PurchaseOffer offer = forest.purchases().get(purchase.offer());
            totals.merge(
                    new Key(offer.mill(), offer.product(), offer.period(), Total.BOUGHT), purchase.m3(), Double::sum);
        }
        for (Plan.Sale sale : plan.sales()) {
            MarketLine line = forest.markets().get(sale.line());
            if (sale.asLogs()) {
                totals.merge(
                        new Key(line.mill(), line.good(), line.period(), Total.USED), sale.quantity(), Double::sum);
            }
        }
        addPiles(totals, lots, plan.processing(), Total.USED, 0);
        addPiles(totals, lots, plan.writeOffs(), Total.WRITTEN_OFF, 0);
        addPiles(totals, lots, plan.stocks(), Total.CLOSING, 0);
        addPiles(totals, lots, plan.stocks(), Total.OPENING, 1);
        return totals;
    }

    private static void addPiles(
            Map<Key, Double> totals, Lots lots, List<Plan.Pile> piles, Total total, int periodsLater) {
        piles.stream()
                .filter(pile -> pile.site().isYard())
                .forEach(pile -> totals.merge(
                        new Key(pile.site().index(), lots.product(pile.lot()), pile.period() + periodsLater, total),
                        pile.m3(),
                        Double::sum));
    }
}

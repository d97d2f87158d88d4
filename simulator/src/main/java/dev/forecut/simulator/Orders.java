package dev.forecut.simulator;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Target;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A plan, indexed for the dispatcher. */
final class Orders {
    /** What the plan says of one period. */
    static final class InPeriod {
        final List<Target> targets = new ArrayList<>();
        final List<Plan.Haul> hauls = new ArrayList<>();
        final List<Plan.Purchase> purchases = new ArrayList<>();
        final List<Plan.Pile> writeOffs = new ArrayList<>();
        final List<AtMill> mills = new ArrayList<>();
        /** By block and product. */
        final double[][] hauledM3;
        /** By block and product: the usable wood that is still there after hauling, to be kept or written off. */
        final double[][] roadsideLeftM3;

        InPeriod(ForestCase forest) {
            hauledM3 = new double[forest.blocks().size()][forest.goods().size()];
            roadsideLeftM3 = new double[forest.blocks().size()][forest.goods().size()];
            forest.mills().forEach(mill -> mills.add(new AtMill()));
        }
    }

    /** What the plan and the case say of one mill in one period. */
    static final class AtMill {
        final List<Integer> lines = new ArrayList<>();
        final List<Integer> offers = new ArrayList<>();
        final List<Plan.Pile> processing = new ArrayList<>();
        final List<Plan.Sale> logSales = new ArrayList<>();
        /** What is still there after processing and selling, to be kept or written off. */
        final List<Plan.Pile> left = new ArrayList<>();

        double writeOffM3;
    }

    /** The share of a block's product that the plan, over the whole horizon, hauls to a mill. */
    record Route(int mill, double share) {}

    /** The routes of one product from one block. */
    record Outlet(int block, int product, List<Route> routes) {}

    final Lots lots;
    /** By market line. */
    final double[] sold;

    final double[] shortage;
    final List<Outlet> outlets = new ArrayList<>();
    private final List<InPeriod> periods;

    Orders(ForestCase forest, Plan plan) {
        lots = new Lots(forest);
        periods = forest.periods().stream().map(period -> new InPeriod(forest)).toList();
        sold = new double[forest.markets().size()];
        shortage = new double[forest.markets().size()];
        for (int index = 0; index < sold.length; index++) {
            at(forest.markets().get(index)).lines.add(index);
        }
        for (int index = 0; index < forest.purchases().size(); index++) {
            PurchaseOffer offer = forest.purchases().get(index);
            at(offer.mill(), offer.period()).offers.add(index);
        }
        plan.targets().forEach(target -> in(target.period()).targets.add(target));
        for (Plan.Haul haul : plan.hauls()) {
            in(haul.period()).hauls.add(haul);
            in(haul.period()).hauledM3[haul.block()][lots.product(haul.lot())] += haul.m3();
        }
        plan.purchases()
                .forEach(purchase -> in(forest.purchases().get(purchase.offer()).period())
                        .purchases
                        .add(purchase));
        plan.processing()
                .forEach(pile ->
                        at(pile.site().index(), pile.period()).processing.add(pile));
        plan.shortages().forEach(line -> shortage[line.line()] += line.quantity());
        for (Plan.Sale sale : plan.sales()) {
            sold[sale.line()] += sale.quantity();
            if (sale.asLogs()) {
                at(forest.markets().get(sale.line())).logSales.add(sale);
            }
        }
        plan.stocks().forEach(this::leave);
        for (Plan.Pile pile : plan.writeOffs()) {
            leave(pile);
            in(pile.period()).writeOffs.add(pile);
            if (pile.site().isYard()) {
                at(pile.site().index(), pile.period()).writeOffM3 += pile.m3();
            }
        }
        findOutlets(plan);
    }

    InPeriod in(int period) {
        return periods.get(period);
    }

    AtMill at(int mill, int period) {
        return in(period).mills.get(mill);
    }

    private AtMill at(MarketLine line) {
        return at(line.mill(), line.period());
    }

    private void leave(Plan.Pile pile) {
        if (pile.site().isYard()) {
            at(pile.site().index(), pile.period()).left.add(pile);
        } else if (!lots.isLost(pile.lot(), pile.period())) {
            in(pile.period()).roadsideLeftM3[pile.site().index()][lots.product(pile.lot())] += pile.m3();
        }
    }

    private void findOutlets(Plan plan) {
        Map<List<Integer>, Map<Integer, Double>> hauled = new LinkedHashMap<>();
        plan.hauls().stream()
                .filter(haul -> haul.m3() > 0)
                .forEach(haul -> hauled.computeIfAbsent(
                                List.of(haul.block(), lots.product(haul.lot())), key -> new TreeMap<>())
                        .merge(haul.mill(), haul.m3(), Double::sum));
        hauled.forEach((key, byMill) -> {
            double totalM3 =
                    byMill.values().stream().mapToDouble(Double::doubleValue).sum();
            outlets.add(new Outlet(
                    key.get(0),
                    key.get(1),
                    byMill.entrySet().stream()
                            .map(mill -> new Route(mill.getKey(), mill.getValue() / totalM3))
                            .toList()));
        });
    }
}

package dev.forecut.simulator;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Mill;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A plan and the fixed facts of its case, indexed for the dispatcher. */
final class Orders {
    /** What the plan says of one period. */
    static final class InPeriod {

        final Plan.Haul[] hauls;
        final Plan.Purchase[] purchases;
        final Plan.Pile[] writeOffs;
        final AtMill[] mills;
        /** By block: whether it is open to hauling. */
        final boolean[] isOpen;
        /** By block and product: what is hauled, and the usable wood that is then left to be kept or written off. */
        final double[][] hauledM3;

        final double[][] roadsideLeftM3;

        InPeriod(ForestCase forest, Plan plan, Lots lots, int period) {

            hauls = where(plan.hauls(), haul -> haul.period() == period, Plan.Haul[]::new);
            purchases = where(
                    plan.purchases(),
                    purchase -> forest.purchases().get(purchase.offer()).period() == period,
                    Plan.Purchase[]::new);
            writeOffs = where(plan.writeOffs(), pile -> pile.period() == period, Plan.Pile[]::new);
            mills = new AtMill[forest.mills().size()];
            for (int mill = 0; mill < mills.length; mill++) {
                mills[mill] = new AtMill(forest, plan, lots, mill, period);
            }
            isOpen = new boolean[forest.blocks().size()];
            for (int block = 0; block < isOpen.length; block++) {
                isOpen[block] = forest.block(block).isOpenToHauling(period);
            }
            hauledM3 = new double[isOpen.length][forest.goods().size()];
            roadsideLeftM3 = new double[isOpen.length][forest.goods().size()];
            for (Plan.Haul haul : hauls) {
                hauledM3[haul.block()][lots.product(haul.lot())] += haul.m3();
            }
        }
    }

    /** What the plan and the case say of one mill in one period. */
    static final class AtMill {
        final int[] lines;
        final int[] offers;
        final Plan.Pile[] processing;
        final Plan.Sale[] logSales;
        /** What is still there after processing and selling, to be kept or written off. */
        final Stock left;

        double writeOffM3;

        AtMill(ForestCase forest, Plan plan, Lots lots, int mill, int period) {
            IntPredicate isHere = line -> forest.markets().get(line).period() == period
                    && forest.markets().get(line).mill() == mill;
            lines = IntStream.range(0, forest.markets().size()).filter(isHere).toArray();
            offers = IntStream.range(0, forest.purchases().size())
                    .filter(offer -> forest.purchases().get(offer).period() == period
                            && forest.purchases().get(offer).mill() == mill)
                    .toArray();
            processing = where(
                    plan.processing(),
                    pile -> pile.period() == period && pile.site().index() == mill,
                    Plan.Pile[]::new);
            logSales = where(plan.sales(), sale -> sale.asLogs() && isHere.test(sale.line()), Plan.Sale[]::new);
            left = new Stock(lots);
        }
    }

    final Lots lots;

    /** By market line. */
    final double[] sold;

    final double[] shortage;
    /** By mill and product. */
    final Mill.Yield[][][] recipes;
    /** By block, product and mill: the share of that wood that the plan, over the whole horizon, hauls there. Null if it hauls none. */
    final double[][] @Nullable [] routeShares;
    /** By block, product and mill, before the period's factor, where the plan hauls. */
    final double[][][] haulCostPerM3;

    private final InPeriod[] periods;

    Orders(ForestCase forest, Plan plan) {
        lots = new Lots(forest);

        periods = new InPeriod[forest.periods().size()];
        for (int period = 0; period < periods.length; period++) {
            periods[period] = new InPeriod(forest, plan, lots, period);
        }
        sold = new double[forest.markets().size()];
        shortage = new double[forest.markets().size()];
        for (Plan.Sale sale : plan.sales()) {
            sold[sale.line()] += sale.quantity();
        }
        for (Plan.Shortage line : plan.shortages()) {
            shortage[line.line()] += line.quantity();
        }
        for (Plan.Pile pile : plan.stocks()) {
            leave(pile);
        }
        for (Plan.Pile pile : plan.writeOffs()) {
            leave(pile);
            if (pile.site().isYard()) {
                at(pile.site().index(), pile.period()).writeOffM3 += pile.m3();
            }
        }
        recipes = new Mill.Yield[forest.mills().size()][forest.goods().size()][];
        for (int mill = 0; mill < recipes.length; mill++) {
            List<Mill.Yield> yields = forest.mill(mill).yields();
            Arrays.setAll(
                    recipes[mill], product -> where(yields, recipe -> recipe.product() == product, Mill.Yield[]::new));
        }
        routeShares = new double[forest.blocks().size()][forest.goods().size()][];
        haulCostPerM3 = new double[forest.blocks().size()][forest.goods().size()][0];
        findRoutes(forest, plan);
    }

    InPeriod in(int period) {
        return periods[period];
    }

    AtMill at(int mill, int period) {
        return periods[period].mills[mill];
    }

    private void leave(Plan.Pile pile) {
        if (pile.site().isYard()) {
            at(pile.site().index(), pile.period()).left.add(pile.lot(), pile.m3());
        } else if (!lots.isLost(pile.lot(), pile.period())) {
            in(pile.period()).roadsideLeftM3[pile.site().index()][lots.product(pile.lot())] += pile.m3();
        }
    }

    private void findRoutes(ForestCase forest, Plan plan) {
        double[][] totalM3 = new double[forest.blocks().size()][forest.goods().size()];
        for (Plan.Haul haul : plan.hauls()) {
            totalM3[haul.block()][lots.product(haul.lot())] += haul.m3();
        }
        for (Plan.Haul haul : plan.hauls()) {
            int product = lots.product(haul.lot());
            if (haul.m3() > 0) {
                double[] shares = Objects.requireNonNullElse(
                        routeShares[haul.block()][product],
                        new double[forest.mills().size()]);
                shares[haul.mill()] += haul.m3() / totalM3[haul.block()][product];
                routeShares[haul.block()][product] = shares;
                double[] costs = Arrays.copyOf(haulCostPerM3[haul.block()][product], shares.length);
                costs[haul.mill()] = forest.haulCostPerM3(haul.block(), haul.mill(), product);
                haulCostPerM3[haul.block()][product] = costs;
            }
        }
    }

    private static <T> T[] where(List<T> items, Predicate<T> test, IntFunction<T[]> array) {
        List<T> found = new ArrayList<>();
        for (T item : items) {
            if (test.test(item)) {
                found.add(item);
            }
        }
        return found.toArray(array);
    }
}

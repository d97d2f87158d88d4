package dev.forecut.tactical.model;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Site;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.scenario.Conditions;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What can become of a pile of logs at a roadside, and what each choice costs for a m³, its wait included. */
final class Hauling {
    /** Is offered each haul in turn. */
    interface Choice {
        void consider(int mill, int period, double costPerM3);
    }

    private final Conditions conditions;
    private final ForestCase forest;
    private final Lots lots;
    private final int[][] takers;
    /** By block and product, and then by mill once asked for. */
    private final double[][] @Nullable [] haulCostPerM3;

    Hauling(Conditions conditions, Lots lots) {
        this.conditions = conditions;
        this.lots = lots;
        forest = conditions.forest();
        takers = new int[forest.goods().size()][];
        Arrays.setAll(
                takers,
                product -> IntStream.range(0, forest.mills().size())
                        .filter(mill -> forest.takes(mill, product))
                        .toArray());
        haulCostPerM3 = new double[forest.blocks().size()][forest.goods().size()][];
    }

    /** Hauls go to the mills that take the product, from open blocks only, and only before the lot is lost. */
    void forEachHaul(int block, int firstPeriod, int lot, Choice choice) {
        double holdingPerM3 = 0;
        for (int period = firstPeriod; period < forest.periods().size() && !lots.isLost(lot, period); period++) {
            if (canHaul(block, lot, period)) {
                for (int mill : takers(lot)) {

                    choice.consider(
                            mill,
                            period,
                            holdingPerM3 + costPerM3(block, mill, lot) * conditions.haulCostFactor(period));
                }
            }
            holdingPerM3 += forest.holdingCostPerM3(Site.roadside(block), period);
        }
    }

    /** The periods in which a pile can be hauled, by their haul cost factor. */
    Map<Double, List<Integer>> periodsByCostFactor(int block, int firstPeriod, int lot) {
        return IntStream.range(firstPeriod, forest.periods().size())
                .filter(period -> canHaul(block, lot, period))
                .boxed()
                .collect(Collectors.groupingBy(conditions::haulCostFactor, TreeMap::new, Collectors.toList()));
    }

    boolean canHaul(int block, int lot, int period) {
        return !lots.isLost(lot, period) && forest.block(block).isOpenToHauling(period);
    }

    /** The mills that take it. The array must not be changed. */
    int[] takers(int lot) {
        return takers[lots.product(lot)];
    }

    /** Before the period's factor. */
    double costPerM3(int block, int mill, int lot) {
        int product = lots.product(lot);
        double[] costs = haulCostPerM3[block][product];
        if (costs == null) {
            costs = new double[forest.mills().size()];
            for (int taker : takers[product]) {
                costs[taker] = forest.haulCostPerM3(block, taker, product);
            }
            haulCostPerM3[block][product] = costs;
        }
        return costs[mill];
    }

    /** What is not hauled is written off at once or left to the end, whichever costs less. */
    double remainderCostPerM3(int block, int firstPeriod, int lot) {
        return Math.min(
                stayingCostPerM3(block, firstPeriod, lot),
                forest.settings().costs().writeOffPerM3());
    }

    boolean remainderStays(int block, int firstPeriod, int lot) {
        return stayingCostPerM3(block, firstPeriod, lot)
                <= forest.settings().costs().writeOffPerM3();
    }

    private double stayingCostPerM3(int block, int firstPeriod, int lot) {
        int periods = forest.periods().size();
        return lots.isLost(lot, periods - 1) ? Double.POSITIVE_INFINITY : waitCostPerM3(block, firstPeriod, periods);
    }

    double waitCostPerM3(int block, int firstPeriod, int untilPeriod) {
        double holdingPerM3 = 0;
        for (int period = firstPeriod; period < untilPeriod; period++) {
            holdingPerM3 += forest.holdingCostPerM3(Site.roadside(block), period);
        }
        return holdingPerM3;
    }
}

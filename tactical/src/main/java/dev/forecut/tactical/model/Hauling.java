package dev.forecut.tactical.model;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Site;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.scenario.Conditions;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
    /** By block and mill; NaN until asked for. */
    private final double[][] haulCostPerM3;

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
        haulCostPerM3 = new double[forest.blocks().size()][forest.mills().size()];
        Stream.of(haulCostPerM3).forEach(costs -> Arrays.fill(costs, Double.NaN));
    }

    /** Hauls go to the mills that take the product, from open blocks only, and only before the lot is lost. */
    void forEachHaul(int block, int firstPeriod, int lot, Choice choice) {
        double holdingPerM3 = 0;
        for (int period = firstPeriod; period < forest.periods().size() && !lots.isLost(lot, period); period++) {
            if (forest.block(block).isOpen(period)) {

                for (int mill : takers[lots.product(lot)]) {

                    choice.consider(
                            mill, period, holdingPerM3 + costPerM3(block, mill) * conditions.haulCostFactor(period));
                }
            }
            holdingPerM3 += forest.holdingCostPerM3(Site.roadside(block), period);
        }
    }

    /** Before the period's factor. */
    double costPerM3(int block, int mill) {
        double[] costs = haulCostPerM3[block];
        costs[mill] = Double.isNaN(costs[mill]) ? forest.haulCostPerM3(block, mill) : costs[mill];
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

package dev.forecut.io.read;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Hire;
import dev.forecut.core.model.Home;
import dev.forecut.core.model.Machine;
import dev.forecut.io.table.Row;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Warns of a cost of travel or hire that may be in the wrong unit, because it is large beside the sales value of the wood that the crew can cut. */
final class CrewCostSlips {
    private static final double USUAL_DRIVE_KM = 100;

    /** The sales must also pay for cutting, hauling and milling. */
    private static final double MOST_HIRE_SHARE = 0.5;

    private record Doubt(String column, String words) {}

    private static final Doubt TRAVEL = new Doubt(
            "travel_cost_per_km",
            "a km makes a drive of 100 km cost more than the wood of a shift would sell for. Write the cost of one km, not for a shift or in cents.");
    private static final Doubt CAMP = new Doubt(
            "camp_cost_per_shift",
            "is more than the wood of a shift would sell for. Write it for one shift, not for a month or in cents. For no camp, leave it empty.");
    private static final Doubt HIRE = new Doubt(
            "hire_cost_per_period",
            "is over half the sales value of all that the machine can cut in its best period. Write the cost of one period, not for a year or in cents.");
    private static final Doubt CONTRACT = new Doubt(
            "contract_cost",
            "is more than the sales value of all that the machine can cut in the year. Write it in the currency of the prices, not in cents.");

    private CrewCostSlips() {}

    /** Takes the rows that define the machines. The case must be free of errors. */
    static void warn(ForestCase forest, List<Row> rows) {
        if (!forest.hasOwnSystems()) {
            return;
        }
        double perM3 = bestSalesPerM3(forest);
        Map<Doubt, List<Row>> odd = new LinkedHashMap<>();
        for (int index = 0; index < rows.size(); index++) {
            Machine machine = forest.machine(index);
            for (Doubt doubt : doubts(machine, perM3 * bestM3PerHour(forest, machine))) {
                odd.computeIfAbsent(doubt, key -> new ArrayList<>()).add(rows.get(index));
            }
        }
        odd.forEach((doubt, found) -> UnitSlips.warn(found, doubt.column(), doubt.words()));
    }

    private static List<Doubt> doubts(Machine machine, double salesPerHour) {
        List<Doubt> doubts = new ArrayList<>();
        DoubleSummaryStatistics hours =
                machine.hours().stream().mapToDouble(Double::doubleValue).summaryStatistics();
        if (salesPerHour * hours.getSum() == 0) {
            return doubts;
        }
        Home home = machine.home();
        Hire hire = machine.hire();
        if (home != null && USUAL_DRIVE_KM * home.travelCostPerKm() > salesPerHour * home.shiftHours()) {
            doubts.add(TRAVEL);
        }
        if (home != null
                && Double.isFinite(home.campCostPerShift())
                && home.campCostPerShift() > salesPerHour * home.shiftHours()) {
            doubts.add(CAMP);
        }
        if (hire != null && hire.costPerPeriod() > MOST_HIRE_SHARE * salesPerHour * hours.getMax()) {
            doubts.add(HIRE);
        }
        if (hire != null && hire.contractCost() > salesPerHour * hours.getSum()) {
            doubts.add(CONTRACT);
        }
        return doubts;
    }

    private static double bestM3PerHour(ForestCase forest, Machine machine) {
        return machine.productivityFactor()
                * forest.listedBlocks()
                        .filter(block -> forest.block(block).canBeCutBy(machine.system()))
                        .mapToDouble(block -> forest.m3PerHour(block, machine.system()))
                        .reduce(0, Math::max);
    }

    /** As logs, or as all that one mill makes of them, at the best prices. */
    private static double bestSalesPerM3(ForestCase forest) {
        double[] prices = new double[forest.goods().size()];
        forest.markets().forEach(line -> prices[line.good()] = Math.max(prices[line.good()], line.price()));
        Map<List<Integer>, Double> byMillAndProduct = new HashMap<>();
        for (int index = 0; index < forest.mills().size(); index++) {
            int mill = index;
            forest.mill(mill)
                    .yields()
                    .forEach(recipe -> byMillAndProduct.merge(
                            List.of(mill, recipe.product()), recipe.perM3() * prices[recipe.output()], Double::sum));
        }
        return forest.blocks().stream()
                .flatMap(block -> block.volumes().stream())
                .mapToDouble(volume -> prices[volume.product()])
                .reduce(byMillAndProduct.values().stream().reduce(0.0, Math::max), Math::max);
    }
}

package dev.forecut.simulator;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Output;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** Everything that is done in a replay that is traced, as it happens. */
final class Diary {

    final List<Target> cuts = new ArrayList<>();
    final List<Schedule.Step> steps = new ArrayList<>();
    final List<Plan.Haul> hauls = new ArrayList<>();
    final List<Plan.Purchase> purchases = new ArrayList<>();
    final List<Plan.Pile> processing = new ArrayList<>();

    /** Of logs. Those of outputs follow from the processing and {@link #outputsSold}. */
    final List<Plan.Sale> sales = new ArrayList<>();

    /** By line. */
    final Map<Integer, Double> outputsSold = new LinkedHashMap<>();

    final List<Plan.Pile> stocks = new ArrayList<>();
    final List<Plan.Pile> writeOffs = new ArrayList<>();
    final List<Plan.Shortage> shortages = new ArrayList<>();

    Plan plan(ForestCase forest, Lots lots) {
        List<Plan.Sale> all = new ArrayList<>(sales);
        List<MarketLine> markets = forest.markets();
        Map<List<Integer>, List<Integer>> outlets = new LinkedHashMap<>();
        outputsSold.keySet().stream()
                .sorted(Comparator.comparingDouble(line -> markets.get(line).maxAgeDays()))
                .forEach(line -> outlets.computeIfAbsent(
                                List.of(
                                        markets.get(line).mill(),
                                        markets.get(line).good(),
                                        markets.get(line).period()),
                                key -> new ArrayList<>())
                        .add(line));
        outlets.values()
                .forEach(lines -> all.addAll(Output.sales(
                        made(forest, lots, markets.get(lines.get(0))),
                        lines,
                        markets,
                        line -> outputsSold.getOrDefault(line, 0.0))));
        all.sort(Comparator.comparingInt(
                        (Plan.Sale sale) -> markets.get(sale.line()).period())
                .thenComparingInt(Plan.Sale::line));
        return new Plan(
                joined(cuts, Target::m3, Target::withM3),
                joined(
                        hauls,
                        Plan.Haul::m3,
                        (haul, m3) -> new Plan.Haul(haul.block(), haul.mill(), haul.period(), haul.lot(), m3)),
                joined(purchases, Plan.Purchase::m3, (purchase, m3) -> new Plan.Purchase(purchase.offer(), m3)),
                joined(processing),
                joined(
                        all,
                        Plan.Sale::quantity,
                        (sale, units) -> new Plan.Sale(sale.line(), sale.lot(), sale.asLogs(), units)),
                joined(stocks),
                joined(writeOffs),
                joined(shortages, Plan.Shortage::quantity, (line, units) -> new Plan.Shortage(line.line(), units)));
    }

    /** What was made for a line. */
    private List<Output> made(ForestCase forest, Lots lots, MarketLine line) {
        List<Output> made = new ArrayList<>();
        for (Plan.Pile pile : processing) {
            for (Mill.Yield recipe : forest.mill(line.mill()).yields()) {
                if (pile.period() == line.period()
                        && pile.site().index() == line.mill()
                        && recipe.output() == line.good()
                        && recipe.product() == lots.product(pile.lot())) {
                    double units = pile.m3() * recipe.perM3() * lots.yieldShare(pile.lot(), pile.period());
                    made.add(new Output(pile.lot(), lots.ageDays(pile.lot(), pile.period()), units));
                }
            }
        }
        return made;
    }

    private static List<Plan.Pile> joined(List<Plan.Pile> piles) {
        return joined(piles, Plan.Pile::m3, (pile, m3) -> new Plan.Pile(pile.site(), pile.period(), pile.lot(), m3));
    }

    /** One row for those that differ only in their amounts, and none for dust. */
    private static <T> List<T> joined(List<T> rows, ToDoubleFunction<T> amount, BiFunction<T, Double, T> withAmount) {
        Map<T, Double> totals = new LinkedHashMap<>();
        rows.forEach(row -> totals.merge(withAmount.apply(row, 0.0), amount.applyAsDouble(row), Double::sum));
        totals.values().removeIf(total -> total <= Tolerance.NOISE);
        return totals.entrySet().stream()
                .map(total -> withAmount.apply(total.getKey(), total.getValue()))
                .toList();
    }
}

package dev.forecut.tactical.model;

import dev.forecut.core.model.MarketLine;
import dev.forecut.core.model.Mill;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Output;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.RuleKey.Rule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Sales to contract and spot lines. Logs are sold lot by lot. Outputs are pooled: a line that accepts an age accepts any fresher
 * one, so it is enough that, for each age limit, the lines at least that strict sell no more than is made at least that fresh.
 */
final class Markets {
    private record LogSale(int line, int lot, int variable) {}

    /** The output of one lot: units for each m³ of a processing variable. */
    private record Batch(int lot, double ageDays, double unitsPerM3, int processed) {}

    /** The lines for one good at one mill in one period, strictest first, and what is made for them. */
    private record Outlet(List<Integer> lines, List<Batch> batches) {}

    private final LinearModel model;
    private final Timetable timetable;
    private final Conditions conditions;
    private final List<MarketLine> lines;
    private final Lots lots;
    private final Map<List<Integer>, Outlet> outlets = new LinkedHashMap<>();
    private final List<LogSale> logSales = new ArrayList<>();
    /** By line. */
    private final Sum[] logsSold;

    private final Sum[] outputsSold;

    Markets(LinearModel model, Timetable timetable, Conditions conditions, Lots lots) {
        this.timetable = timetable;
        this.model = model;
        this.conditions = conditions;
        this.lots = lots;
        lines = conditions.forest().markets();
        logsSold = Stream.generate(Sum::new).limit(lines.size()).toArray(Sum[]::new);
        outputsSold = Stream.generate(Sum::new).limit(lines.size()).toArray(Sum[]::new);
        for (int index = 0; index < lines.size(); index++) {
            MarketLine line = lines.get(index);
            outlets.computeIfAbsent(
                            List.of(line.mill(), line.good(), line.period()),
                            key -> new Outlet(new ArrayList<>(), new ArrayList<>()))
                    .lines()
                    .add(index);
        }
        outlets.values()
                .forEach(outlet -> outlet.lines()
                        .sort(Comparator.comparingDouble(line -> lines.get(line).maxAgeDays())));
    }

    /** Lets a lot's logs go to each line that accepts their age. Gives the total sold. */
    Sum offerLogs(int mill, int period, int lot) {
        Sum total = new Sum();
        Outlet outlet = outlets.get(List.of(mill, lots.product(lot), period));
        for (int line : outlet == null ? List.<Integer>of() : outlet.lines()) {
            if (lines.get(line).accepts(lots.ageDays(lot, period))) {
                int variable = sale(line, (flows, m3) -> flows.sellLogs(line, lot, m3));
                logSales.add(new LogSale(line, lot, variable));
                logsSold[line].plus(variable);
                total.plus(variable);
            }
        }
        return total;
    }

    /** Each m³ processed gives {@code per_m3} times its lot's yield share of an output, which has the lot's age. */
    void offerOutput(int mill, int period, int lot, Mill.Yield recipe, int processed) {
        Outlet outlet = outlets.get(List.of(mill, recipe.output(), period));
        if (outlet != null) {
            outlet.batches()
                    .add(new Batch(
                            lot, lots.ageDays(lot, period), recipe.perM3() * lots.yieldShare(lot, period), processed));
        }
    }

    /**
     * A contract is charged as short in full, and each unit sold earns that charge back. That saves a variable, but a penalty that dwarfs
     * the price would round the price away, so such a contract's shortage has a variable of its own.
     */
    private int sale(int index, Timetable.Order order) {
        MarketLine line = lines.get(index);
        int variable = timetable.decision(
                "sell",
                line.period(),
                in -> in.quantity(line),
                in -> in.price(line) + (line.hasDwarfingPenalty() ? 0 : line.shortageCost()),
                order);
        return model.keys().inUpperBound(quantityKey(index), variable);
    }

    private RuleKey quantityKey(int line) {
        return RuleKey.of(Rule.MARKET_QUANTITY, line, lines.get(line).period());
    }

    /** Lines take only outputs that are fresh enough. What is not sold is discarded. */
    void limitOutputs() {
        for (Outlet outlet : outlets.values().stream()
                .filter(each -> !each.batches().isEmpty())
                .toList()) {
            Sum sold = new Sum();
            for (int rank = 0; rank < outlet.lines().size(); rank++) {
                int index = outlet.lines().get(rank);
                MarketLine line = lines.get(index);
                sold.plus(1, outputsSold[index].plus(sale(index, (flows, units) -> flows.sellOutput(index, units))));
                if (rank + 1 == outlet.lines().size()
                        || lines.get(outlet.lines().get(rank + 1)).maxAgeDays() > line.maxAgeDays()) {
                    Sum excess = new Sum().plus(1, sold);
                    outlet.batches().stream()
                            .filter(batch -> line.accepts(batch.ageDays()))
                            .forEach(batch -> excess.plus(-batch.unitsPerM3(), batch.processed()));
                    timetable.atMost("output", line.period(), excess, in -> 0);
                }
            }
        }
    }

    /** A line takes at most its quantity, and a contract pays for what it does not get. */
    void limitSales() {
        for (int index = 0; index < lines.size(); index++) {
            MarketLine line = lines.get(index);
            if (line.hasDwarfingPenalty()) {
                int shortage = timetable.decision(
                        "shortage",
                        line.period(),
                        in -> LinearModel.INFINITY,
                        in -> -line.shortageCost(),
                        (flows, units) -> {});
                timetable.equal(quantityKey(index), sold(index).plus(shortage), in -> in.quantity(line));
                continue;
            }
            if (sold(index).size() > 1) {
                timetable.atMost(quantityKey(index), sold(index), in -> in.quantity(line));
            }
            if (line.isContract()) {
                model.addToObjective(-line.shortageCost() * conditions.quantity(line));
                model.keys().inObjective(quantityKey(index), -line.shortageCost());
            }
        }
    }

    Stake stake(Solution solution) {
        double shortages = 0;
        double sales = 0;
        double spared = 0;
        for (int index = 0; index < lines.size(); index++) {
            MarketLine line = lines.get(index);
            double sold = solution.value(logsSold[index]) + solution.value(outputsSold[index]);
            shortages += line.penalty(conditions.quantity(line), sold);
            sales += conditions.price(line) * sold;
            spared += line.shortageCost() * sold;
        }
        return new Stake(shortages, sales, spared);
    }

    private Sum sold(int line) {
        return new Sum().plus(1, logsSold[line]).plus(1, outputsSold[line]);
    }

    List<Plan.Sale> sales(Solution solution) {
        List<Plan.Sale> sales = new ArrayList<>(TacticalModel.flows(
                logSales,
                sale -> solution.value(sale.variable()),
                (sale, m3) -> new Plan.Sale(sale.line(), sale.lot(), true, m3)));
        for (Outlet outlet : outlets.values()) {
            List<Output> made = outlet.batches().stream()
                    .map(batch -> new Output(
                            batch.lot(), batch.ageDays(), batch.unitsPerM3() * solution.value(batch.processed())))
                    .toList();
            sales.addAll(Output.sales(made, outlet.lines(), lines, line -> solution.value(outputsSold[line])));
        }
        sales.sort(Comparator.comparingInt(
                        (Plan.Sale sale) -> lines.get(sale.line()).period())
                .thenComparingInt(Plan.Sale::line));
        return sales;
    }

    List<Plan.Shortage> shortages(Solution solution) {
        return TacticalModel.flows(
                IntStream.range(0, lines.size())
                        .filter(line -> lines.get(line).isContract())
                        .boxed()
                        .sorted(Comparator.comparingInt(line -> lines.get(line).period()))
                        .toList(),
                line -> conditions.quantity(lines.get(line)) - solution.value(sold(line)),
                Plan.Shortage::new);
    }
}

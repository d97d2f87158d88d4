package dev.forecut.tactical.model;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.MillPeriod;
import dev.forecut.core.model.OpeningStock;
import dev.forecut.core.model.PurchaseOffer;
import dev.forecut.core.model.Site;
import dev.forecut.core.plan.Lots;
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
import java.util.TreeMap;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Wood at the mills: bought, processed, kept or written off, lot by lot. */
final class Yards {
    private record Key(int period, int mill, int lot) {}

    /** What comes into a yard: by decision, and as opening stock. */
    private static final class Inflow {
        final Sum decided = new Sum();
        double openingM3;
    }

    private record Flow(Key at, int variable) {}

    private final LinearModel model;
    private final Timetable timetable;

    private final ForestCase forest;
    private final Conditions conditions;
    private final Lots lots;
    private final Markets markets;
    /** Still to be balanced. Balancing a period adds its stock to the next. */
    private final TreeMap<Key, Inflow> inflows = new TreeMap<>(
            Comparator.comparingInt(Key::period).thenComparingInt(Key::mill).thenComparingInt(Key::lot));

    private final int[][][] balanceRows;
    private final List<Integer> bought = new ArrayList<>();
    private final List<Flow> processed = new ArrayList<>();
    private final List<Flow> kept = new ArrayList<>();
    private final List<Flow> writtenOff = new ArrayList<>();

    /** With {@code awaitsAnyCut}, every lot that a later cut could bring to a yard has its balance there already. */
    Yards(
            LinearModel model,
            Timetable timetable,
            Conditions conditions,
            Lots lots,
            Roadside roadside,
            Markets markets,
            boolean awaitsAnyCut) {
        this.model = model;
        this.timetable = timetable;

        this.conditions = conditions;
        this.lots = lots;
        this.markets = markets;
        forest = conditions.forest();
        balanceRows = new int[forest.periods().size()][forest.mills().size()][lots.count()];
        if (awaitsAnyCut) {
            awaitCuts();
        }
        roadside.hauls()
                .forEach(haul ->
                        inflow(haul.period(), haul.mill(), haul.lot()).decided.plus(haul.variable()));
        int now = conditions.start().period();
        for (OpeningStock stock : conditions.start().stocks()) {
            if (stock.site().isYard()) {
                inflow(now, stock.site().index(), lots.of(stock, now)).openingM3 += stock.m3();
            }
        }
        for (PurchaseOffer offer : forest.purchases()) {
            int index = bought.size();
            int variable = timetable.decision(
                    "buy",
                    offer.period(),
                    in -> in.offeredM3(offer),
                    in -> -in.price(offer),
                    (flows, m3) -> flows.buy(index, m3));
            model.keys().inUpperBound(RuleKey.of(Rule.PURCHASE_OFFER, index, offer.period()), variable);
            bought.add(variable);
            inflow(offer.period(), offer.mill(), lots.of(offer)).decided.plus(variable);
        }
        for (Map.Entry<Key, Inflow> next = inflows.pollFirstEntry(); next != null; next = inflows.pollFirstEntry()) {
            balanceLot(next.getKey(), next.getValue());
        }
    }

    /** A lot that is in a yard when it is cut has a balance there for as long as it lasts. */
    private void awaitCuts() {
        forest.blocks().stream()
                .flatMap(block -> block.volumes().stream())
                .map(Block.Volume::product)
                .distinct()
                .forEach(product -> IntStream.range(0, forest.mills().size())
                        .filter(mill -> forest.takes(mill, product))
                        .forEach(mill -> IntStream.range(0, forest.periods().size())
                                .forEach(period -> inflow(period, mill, lots.cutIn(product, period)))));
    }

    /** What arrives has a coefficient of -1 in it. */
    int balanceRow(int period, int mill, int lot) {
        return balanceRows[period][mill][lot];
    }

    private Inflow inflow(int period, int mill, int lot) {
        return inflows.computeIfAbsent(new Key(period, mill, lot), key -> new Inflow());
    }

    /** What comes in is processed, sold as logs, kept or written off, in m³. A lot that is too old can only be written off. */
    private void balanceLot(Key at, Inflow inflow) {
        Mill mill = forest.mill(at.mill());
        double writeOffPerM3 = forest.settings().costs().writeOffPerM3();
        Timetable.Order writeOff = (flows, m3) -> flows.writeOff(Site.yard(at.mill()), at.lot(), m3);
        Sum balance = Sum.of(add(writtenOff, "write_off", at, -writeOffPerM3, writeOff))
                .plus(-1, inflow.decided);
        if (!lots.isLost(at.lot(), at.period())) {
            balance.plus(1, markets.offerLogs(at.mill(), at.period(), at.lot()));
            if (mill.processes(lots.product(at.lot()))) {
                balance.plus(process(at));
            }
        }
        // Keeping a lot that will be lost next period only adds holding costs to its write-off, unless it makes up a
        // least stock.
        if (lots.outlasts(at.lot(), at.period())
                || (conditions.minStockM3(at.mill(), at.period()) > 0 && !lots.isLost(at.lot(), at.period()))) {
            balance.plus(keep(at));
        }
        balanceRows[at.period()][at.mill()][at.lot()] = model.equal(
                new RuleKey(Rule.YARD_BALANCE, at.mill(), at.period(), at.lot()), balance, inflow.openingM3);
    }

    private int process(Key at) {
        Mill mill = forest.mill(at.mill());
        int variable = add(
                processed,
                "process",
                at,
                -mill.processingPerM3(),
                (flows, m3) -> flows.process(at.mill(), at.lot(), m3));
        mill.yields().stream()
                .filter(recipe -> recipe.product() == lots.product(at.lot()))
                .forEach(recipe -> markets.offerOutput(at.mill(), at.period(), at.lot(), recipe, variable));
        return variable;
    }

    private int keep(Key at) {
        boolean isLast = at.period() == forest.periods().size() - 1;
        double closingPerM3 = isLast ? lots.closingValuePerM3(at.mill(), at.lot(), at.period()) : 0;
        double holdingPerM3 = forest.holdingCostPerM3(Site.yard(at.mill()), at.period());
        int variable = add(kept, "keep", at, closingPerM3 - holdingPerM3, (flows, m3) -> {});
        if (!isLast) {
            inflow(at.period() + 1, at.mill(), at.lot()).decided.plus(variable);
        }
        return variable;
    }

    private int add(List<Flow> flows, String kind, Key at, double profitPerM3, Timetable.Order order) {
        int variable = timetable.decision(kind, at.period(), in -> LinearModel.INFINITY, in -> profitPerM3, order);
        flows.add(new Flow(at, variable));
        return variable;
    }

    /** A mill processes at most {@code capacity_m3_per_day} times the period's days. */
    void limitMillCapacity() {
        limit(Rule.MILL_CAPACITY, processed, (in, at) -> in.millCapacityM3(at.mill(), at.period()));
    }

    /** What a mill keeps at a period's end fits {@code yard_m3}. */
    void limitYardSpace() {
        limit(Rule.YARD_CAPACITY, kept, (in, at) -> in.yardM3(at.mill(), at.period()));
    }

    /** What a mill keeps at a period's end is at least {@code min_stock_m3}, or misses that by so many m³. */
    void keepLeastStocks(Misses misses) {
        for (MillPeriod row : forest.rules().calendarRows()) {
            if (conditions.minStockM3(row.mill(), row.period()) > 0) {
                Sum lacking = new Sum()
                        .minus(misses.count(timetable.decision(
                                Misses.MISSING,
                                row.period(),
                                in -> LinearModel.INFINITY,
                                in -> -misses.penaltyPerM3(),
                                (flows, m3) -> {})));
                kept.stream()
                        .filter(flow ->
                                flow.at().period() == row.period() && flow.at().mill() == row.mill())
                        .forEach(flow -> lacking.minus(flow.variable()));
                RuleKey key = RuleKey.of(Rule.LEAST_STOCK, row.mill(), row.period());
                model.keys()
                        .inRow(key, -1, timetable.atMost(key.kind(), row.period(), lacking, in -> -row.minStockM3()));
            }
        }
    }

    private void limit(Rule rule, List<Flow> flows, ToDoubleBiFunction<Conditions, Key> mostM3) {
        Map<Key, Sum> totals = new LinkedHashMap<>();
        flows.forEach(flow -> totals.computeIfAbsent(
                        new Key(flow.at().period(), flow.at().mill(), -1), key -> new Sum())
                .plus(flow.variable()));
        totals.forEach((at, m3) ->
                timetable.atMost(RuleKey.of(rule, at.mill(), at.period()), m3, in -> mostM3.applyAsDouble(in, at)));
    }

    List<Plan.Purchase> purchases(Solution solution) {
        return TacticalModel.flows(
                IntStream.range(0, bought.size()).boxed().toList(),
                offer -> solution.value(bought.get(offer)),
                Plan.Purchase::new);
    }

    List<Plan.Pile> processing(Solution solution) {
        return piles(processed, solution);
    }

    List<Plan.Pile> stocks(Solution solution) {
        return piles(kept, solution);
    }

    List<Plan.Pile> writeOffs(Solution solution) {
        return piles(writtenOff, solution);
    }

    private static List<Plan.Pile> piles(List<Flow> flows, Solution solution) {
        return TacticalModel.flows(
                flows,
                flow -> solution.value(flow.variable()),
                (flow, m3) -> new Plan.Pile(
                        Site.yard(flow.at().mill()),
                        flow.at().period(),
                        flow.at().lot(),
                        m3));
    }
}

package dev.forecut.tactical.model;

import dev.forecut.core.model.Block;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.rules.Contracts;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** The mixed-integer model of one scenario, and the way from its solution back to a plan. Where it chooses the cuts, its objective is less their change costs. */
public final class TacticalModel {

    /** What it has beyond its own cuts' needs: a balance for all wood that could come to a yard, and room for columns of cutting too. */
    private enum Use {
        PLAIN,
        ALL_WOOD,
        COLUMNS
    }

    private final LinearModel model = new LinearModel(LinearModel.Goal.MAXIMISE);
    private final ForestCase forest;
    private final Timetable timetable;
    private final Lots lots;
    private final Hauling hauling;
    private final Misses misses;
    private final Harvest harvest;
    private final Roadside roadside;
    private final Yards yards;
    private final Markets markets;

    /** The model in which only the included openings may be cut. */
    public TacticalModel(Conditions conditions, Predicate<Opening> included) {
        this(conditions, included, null, Use.PLAIN);
    }

    /** The flows that follow from given targets, which no rule on cutting binds. The cuts are in the targets' order. */
    public static TacticalModel cutting(Conditions conditions, List<Target> targets) {
        return new TacticalModel(conditions, opening -> false, targets, Use.PLAIN);
    }

    /** The same, with a balance for all wood that could come to a yard, so that the duals tell what any of it is worth. */
    static TacticalModel cuttingAndValuing(Conditions conditions, List<Target> targets) {
        return new TacticalModel(conditions, opening -> false, targets, Use.ALL_WOOD);
    }

    /** The constraints that {@link CutColumns} adds its columns to. */
    static TacticalModel withoutCuts(Conditions conditions) {
        return new TacticalModel(conditions, opening -> false, null, Use.COLUMNS);
    }

    /** The flows of the opening stock, which {@link FlowPlanner} adds its piles to. */
    static TacticalModel flowsAlone(Conditions conditions) {
        return new TacticalModel(conditions, opening -> false, List.of(), Use.ALL_WOOD);
    }

    private TacticalModel(Conditions conditions, Predicate<Opening> included, @Nullable List<Target> given, Use use) {
        forest = conditions.forest();
        timetable = new Timetable(model, conditions);
        lots = new Lots(conditions.forest());
        hauling = new Hauling(conditions, lots);
        misses = new Misses(model, forest);
        harvest = new Harvest(
                model,
                given == null ? conditions : Contracts.signedFor(conditions.withoutPrevious(), given),
                misses,
                included);
        if (given != null) {
            harvest.cutExactly(given);
        }
        roadside = new Roadside(model, conditions, lots, hauling, harvest);
        markets = new Markets(model, timetable, conditions, lots);
        yards = new Yards(model, timetable, conditions, lots, roadside, markets, use != Use.PLAIN);

        if (given == null) {
            harvest.keepRules(use == Use.COLUMNS);
        }
        roadside.limitHaulCapacity(timetable);
        yards.limitMillCapacity();
        yards.limitYardSpace();
        yards.keepLeastStocks(misses);
        markets.limitOutputs();
        markets.limitSales();
    }

    /** A copy of the model, free to be changed. */
    public LinearModel linear() {
        return model.copy();
    }

    public Misses misses() {
        return misses;
    }

    public CutRules cutRules() {
        return harvest.cutRules();
    }

    public Hires hires() {
        return harvest.hires();
    }

    public Stake stake(Solution solution) {
        return markets.stake(solution);
    }

    /** Under a solution's duals. Only a model with a balance for all wood has them. */
    WoodValues woodValues(Solution duals) {
        return WoodValues.of(
                forest,
                (block, period) -> forest.block(block).isOpen(period)
                                && !forest.block(block).harvesting().isEmpty()
                        ? roadsideValuePerM3(block, period, duals)
                        : 0);
    }

    private double roadsideValuePerM3(int block, int period, Solution duals) {
        Block stand = forest.block(block);
        double perM3 = 0;
        for (Block.Volume volume : stand.volumes()) {
            perM3 += volume.m3() > 0
                    ? stand.shareOf(volume)
                            * new BestHaul(this, block, period, lots.cutIn(volume.product(), period), duals).gain
                    : 0;
        }
        return perM3;
    }

    /** The binary decisions. A visit that no rule or cost depends on has none. */
    public List<Visit> visits() {
        return harvest.visits();
    }

    /** By period, block and system. */
    public List<Cut> cuts() {
        return harvest.cuts();
    }

    /** The openings that a solution cuts on, and whose visit it makes. */
    public Set<Opening> openingsCut(Solution solution) {
        Set<Opening> cut = new HashSet<>();
        harvest.cutM3().forEach((opening, m3) -> {
            if (solution.value(m3) > Tolerance.NOISE) {
                cut.add(opening);
            }
        });
        visits().stream()
                .filter(visit -> !solution.isChosen(visit.variable()))
                .map(Visit::opening)
                .forEach(cut::remove);
        return cut;
    }

    Timetable timetable() {
        return timetable;
    }

    Lots lots() {
        return lots;
    }

    Hauling hauling() {
        return hauling;
    }

    Harvest harvest() {
        return harvest;
    }

    Roadside roadside() {
        return roadside;
    }

    Yards yards() {
        return yards;
    }

    public Plan plan(Solution solution) {
        List<Plan.Pile> stocks = new ArrayList<>();
        List<Plan.Pile> writeOffs = new ArrayList<>();
        List<Plan.Haul> hauls = roadside.read(solution, stocks, writeOffs);
        stocks.addAll(yards.stocks(solution));
        writeOffs.addAll(yards.writeOffs(solution));
        stocks.sort(Comparator.comparingInt(Plan.Pile::period));
        writeOffs.sort(Comparator.comparingInt(Plan.Pile::period));
        return new Plan(
                harvest.targets(solution),
                hauls,
                yards.purchases(solution),
                yards.processing(solution),
                markets.sales(solution),
                stocks,
                writeOffs,
                markets.shortages(solution));
    }

    /** The flows of a solution that are more than dust. */
    static <C, F> List<F> flows(List<C> columns, ToDoubleFunction<C> amount, BiFunction<C, Double, F> flow) {
        return columns.stream()
                .filter(column -> amount.applyAsDouble(column) > Tolerance.NOISE)
                .map(column -> flow.apply(column, amount.applyAsDouble(column)))
                .toList();
    }
}

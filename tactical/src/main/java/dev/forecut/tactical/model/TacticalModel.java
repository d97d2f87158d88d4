package dev.forecut.tactical.model;

import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;

/** The mixed-integer model of one scenario, and the way from its solution back to a plan. */
public final class TacticalModel {
    /** Solvers leave noise below this many m³ or units. It is no flow. */
    static final double DUST = 1e-7;

    private final LinearModel model = new LinearModel(LinearModel.Goal.MAXIMISE);
    private final Harvest harvest;
    private final Roadside roadside;
    private final Yards yards;
    private final Markets markets;

    public TacticalModel(Conditions conditions) {
        Lots lots = new Lots(conditions.forest());
        harvest = new Harvest(model, conditions);
        roadside = new Roadside(model, conditions, lots, harvest);
        markets = new Markets(model, conditions, lots);
        yards = new Yards(model, conditions, lots, roadside, markets);

        harvest.limitStandingVolume();
        harvest.tieCutsToVisits();
        harvest.limitPeriodsPerBlock();
        harvest.limitBlocksPerPeriod();
        harvest.limitMachineHours();
        roadside.limitHaulCapacity();
        yards.limitMillCapacity();
        yards.limitYardSpace();
        markets.limitSales();
    }

    /** A copy of the model, free to be changed. */
    public LinearModel linear() {
        return model.copy();
    }

    /** The binary decisions. A visit that no rule or cost depends on has none. */
    public List<Visit> visits() {
        return harvest.visits();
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
                .filter(column -> amount.applyAsDouble(column) > DUST)
                .map(column -> flow.apply(column, amount.applyAsDouble(column)))
                .toList();
    }
}

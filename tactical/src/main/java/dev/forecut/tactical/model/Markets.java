package dev.forecut.tactical.model;

import dev.forecut.core.model.MarketLine;
import dev.forecut.core.plan.Lots;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Sales to contract and spot lines. */
final class Markets {
    private record Sale(int line, int lot, boolean asLogs, int variable) {}

    private record Shortage(int line, int variable) {}

    private final LinearModel model;
    private final Conditions conditions;
    private final List<MarketLine> lines;
    private final Lots lots;
    private final Map<List<Integer>, List<Integer>> linesByMillGoodAndPeriod = new HashMap<>();
    private final Sum[] sold;
    private final List<Sale> sales = new ArrayList<>();
    private final List<Shortage> shortages = new ArrayList<>();

    Markets(LinearModel model, Conditions conditions, Lots lots) {
        this.model = model;
        this.conditions = conditions;
        this.lots = lots;
        lines = conditions.forest().markets();
        sold = new Sum[lines.size()];
        for (int index = 0; index < sold.length; index++) {
            MarketLine line = lines.get(index);
            sold[index] = new Sum();
            linesByMillGoodAndPeriod
                    .computeIfAbsent(List.of(line.mill(), line.good(), line.period()), key -> new ArrayList<>())
                    .add(index);
        }
    }

    /** Lets a lot's logs, or an output of it, go to each line that accepts its age. Gives the total sold. */
    Sum offer(int mill, int good, int period, int lot, boolean asLogs) {
        Sum total = new Sum();
        for (int line : linesByMillGoodAndPeriod.getOrDefault(List.of(mill, good, period), List.of())) {
            if (lines.get(line).accepts(lots.ageDays(lot, period))) {
                int variable = model.continuous("sell", LinearModel.INFINITY, conditions.price(lines.get(line)));
                sales.add(new Sale(line, lot, asLogs, variable));
                sold[line].plus(variable);
                total.plus(variable);
            }
        }
        return total;
    }

    /** A contract's quantity is sold or paid for as short. A spot line takes at most its quantity. */
    void limitSales() {
        for (int index = 0; index < sold.length; index++) {
            MarketLine line = lines.get(index);
            if (line.isContract()) {
                int variable = model.continuous("short", LinearModel.INFINITY, -line.shortageCost());
                shortages.add(new Shortage(index, variable));
                model.equal("contract", Sum.of(variable).plus(1, sold[index]), conditions.quantity(line));
            } else {
                model.atMost("spot", sold[index], conditions.quantity(line));
            }
        }
    }

    List<Plan.Sale> sales(Solution solution) {
        return TacticalModel.flows(
                sales,
                sale -> solution.value(sale.variable()),
                (sale, quantity) -> new Plan.Sale(sale.line(), sale.lot(), sale.asLogs(), quantity));
    }

    List<Plan.Shortage> shortages(Solution solution) {
        return TacticalModel.flows(
                shortages,
                shortage -> solution.value(shortage.variable()),
                (shortage, quantity) -> new Plan.Shortage(shortage.line(), quantity));
    }
}

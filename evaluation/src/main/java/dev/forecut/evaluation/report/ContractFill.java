package dev.forecut.evaluation.report;

import dev.forecut.core.model.MarketLine;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.scenario.Conditions;
import java.util.Collection;
import java.util.List;

/** What a plan delivers on one contract, and what it leaves undelivered. */
record ContractFill(MarketLine line, double delivered, double missing) {
    /** The contracts to come, in a list for each mill and good. */
    static Collection<List<ContractFill>> byMillAndGood(Conditions expected, Plan plan) {
        List<MarketLine> lines = expected.forest().markets();
        double[] delivered = new double[lines.size()];
        double[] missing = new double[lines.size()];
        plan.sales().forEach(sale -> delivered[sale.line()] += sale.quantity());
        plan.shortages().forEach(shortage -> missing[shortage.line()] += shortage.quantity());
        List<ContractFill> fills =
                ForestData.each(lines, line -> new ContractFill(lines.get(line), delivered[line], missing[line]));
        return AccountsData.groups(
                fills.stream()
                        .filter(fill -> fill.line.isContract() && !expected.isPast(fill.line.period()))
                        .toList(),
                fill -> List.of(fill.line.mill(), fill.line.good()));
    }
}

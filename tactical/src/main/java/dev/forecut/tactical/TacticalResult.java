package dev.forecut.tactical;

import dev.forecut.core.plan.Plan;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Status;
import java.io.Serializable;

/**
 * A plan and how good it is proved to be.
 *
 * @param profit the tactical objective in the plan's own scenario, which has no move costs
 * @param bound no plan earns more in that scenario
 */
public record TacticalResult(Plan plan, Status status, double profit, double bound) implements Serializable {
    TacticalResult withStatus(Status other) {
        return new TacticalResult(plan, other, profit, bound);
    }

    public double gap() {
        return Solution.gap(profit, bound);
    }
}

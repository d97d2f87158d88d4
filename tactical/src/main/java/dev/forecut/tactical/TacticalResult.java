package dev.forecut.tactical;

import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Status;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * A plan and how good it is proved to be.
 *
 * @param profit the tactical objective in the plan's own scenario, which has no move costs
 * @param bound no plan earns more in that scenario
 * @param values of wood at the margin, if the method found them on its way
 */
public record TacticalResult(
        Plan plan,
        Status status,
        double profit,
        double bound,
        @Nullable WoodValues values) implements Serializable {
    public TacticalResult(Plan plan, Status status, double profit, double bound) {
        this(plan, status, profit, bound, null);
    }

    TacticalResult withValues(WoodValues found) {
        return new TacticalResult(plan, status, profit, bound, found);
    }

    TacticalResult withStatus(Status other) {
        return new TacticalResult(plan, other, profit, bound, values);
    }

    public double gap() {
        return Solution.gap(profit, bound);
    }
}

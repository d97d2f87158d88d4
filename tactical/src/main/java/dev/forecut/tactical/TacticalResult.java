package dev.forecut.tactical;

import dev.forecut.core.plan.Plan;
import dev.forecut.core.rules.RuleAudit;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Status;
import java.io.Serializable;

/**
 * A plan and how good it is proved to be.
 *
 * @param profit the tactical objective in the plan's own scenario, which has no move costs
 * @param bound no plan that keeps the rules as well earns more in that scenario
 * @param keptBack what a plan that is free of the previous one earns more; 0 without a previous plan
 */
public record TacticalResult(Plan plan, Status status, double profit, double bound, double keptBack)
        implements Serializable {
    /** As a share of a bound: what two solves of the same plan may differ by. */
    private static final double ROUNDING = 1e-6;

    /** In money, since a profit near zero may be the difference of large sums. */
    private static final double LEAST_ROUNDING = 0.01;

    public TacticalResult(Plan plan, Status status, double profit, double bound) {
        this(plan, status, profit, bound, 0);
    }

    TacticalResult withStatus(Status other) {
        return new TacticalResult(plan, other, profit, bound, keptBack);
    }

    /**
     * What this proves about another plan for the same conditions. The bound holds only for plans that keep the rules as well as this one
     * does, so for any other it is infinite.
     */
    public double boundFor(Conditions conditions, Plan other, double otherProfit) {
        boolean missesMore =
                RuleAudit.brokenM3(conditions, other) > RuleAudit.brokenM3(conditions, plan) + RuleUse.KEPT_WITHIN_M3;
        return missesMore ? Double.POSITIVE_INFINITY : unlessPassed(bound, otherProfit);
    }

    /** A bound that a plan passes by more than rounding does not hold for plans like it. It is then given up, and never raised to meet the plan. */
    public static double unlessPassed(double bound, double profit) {
        return profit > bound + Math.max(LEAST_ROUNDING, ROUNDING * Math.abs(bound))
                ? Double.POSITIVE_INFINITY
                : Math.max(bound, profit);
    }

    public double gap() {
        return Solution.gap(profit, bound);
    }
}

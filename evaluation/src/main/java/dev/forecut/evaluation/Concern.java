package dev.forecut.evaluation;

import dev.forecut.core.model.Criterion;

/** What a manager cares for in a plan, and the least difference in it that matters. */
enum Concern {
    NET_PROFIT(Criterion.NET_PROFIT_MEAN, "More profit"),
    WORST_TENTH(Criterion.PROFIT_CVAR10, "Safer in a bad year"),
    CONTRACTS_FILLED(Criterion.FILL_RATE, "Fuller deliveries"),
    RULES_KEPT(Criterion.RULES_KEPT, "Rules kept more often"),
    MOVES(Criterion.MOVES, "Fewer machine moves"),
    RETURNS(Criterion.RETURNS, "Fewer trips back"),
    FIT(Criterion.FEASIBILITY_PROBABILITY, "More often on schedule");

    final Criterion criterion;

    /** A heading for a plan that leads on it. */
    final String strength;

    Concern(Criterion criterion, String strength) {
        this.criterion = criterion;
        this.strength = strength;
    }

    /** How much better one plan is than another, counted in least differences: from 1 it matters. It is 0 if this was not measured. */
    double lead(Score plan, Score other, Score recommended) {
        if (!plan.criteria().containsKey(criterion)) {
            return 0;
        }
        double difference = plan.value(criterion) - other.value(criterion);
        // A difference of exactly the least must not be lost to rounding.
        return (1 + 1e-9) * (criterion.higherIsBetter() ? difference : -difference) / leastDifference(recommended);
    }

    private double leastDifference(Score recommended) {
        Candidate plan = recommended.candidate();
        return switch (this) {
            case NET_PROFIT, WORST_TENTH -> 0.005 * plan.proof().stake();
            case CONTRACTS_FILLED -> 0.01;
            case RULES_KEPT -> Math.max(0.15, 3.0 / plan.outcomes().size());
            case MOVES -> Math.max(2, 0.15 * recommended.value(criterion));
            case RETURNS -> Math.max(3, recommended.value(criterion) / 3);
            case FIT -> Math.max(0.15, 3.0 / plan.robustness().verdicts().size());
        };
    }
}

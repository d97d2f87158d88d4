package dev.forecut.tactical.model;

import dev.forecut.solver.LimitKeys;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;

/**
 * Adds constraints that may be broken at a price for each unit, so that a model always has a solution. At an infinite price they are
 * ordinary constraints.
 */
record Elastic(LinearModel model, double price) {
    /** The usual kind of the variable by which a constraint is broken. */
    static final String BREACH = "breach";

    void atLeast(LimitKeys.Key key, Sum sum, double limit) {
        model.atLeast(key, sum.plus(1, slack()), limit);
    }

    void atMost(LimitKeys.Key key, Sum sum, double limit) {
        model.atMost(key, sum.plus(-1, slack()), limit);
    }

    /** What may be added to a sum at the price. */
    Sum slack() {
        return slack(BREACH);
    }

    Sum slack(String kind) {
        return Double.isInfinite(price) ? new Sum() : Sum.of(model.continuous(kind, LinearModel.INFINITY, -price));
    }
}

package dev.forecut.tactical.model;

import dev.forecut.core.plan.Flows;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Sum;
import dev.forecut.solver.simplex.WarmProgram;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Adds the flows' variables and constraints to a model, and remembers each one's period and how its figures follow from a scenario. */
final class Timetable {
    /** Passes on what a variable orders. */
    interface Order {
        void give(Flows flows, double amount);
    }

    private record Decision(
            int variable, ToDoubleFunction<Conditions> most, ToDoubleFunction<Conditions> profit, Order order) {}

    private record Limit(int constraint, ToDoubleFunction<Conditions> most, boolean isExact) {}

    private final LinearModel model;
    private final Conditions conditions;

    /** By period. */
    private final List<List<Decision>> decisions = new ArrayList<>();

    private final List<List<Limit>> limits = new ArrayList<>();

    Timetable(LinearModel model, Conditions conditions) {
        this.model = model;
        this.conditions = conditions;
        for (int period = 0; period < conditions.forest().periods().size(); period++) {
            decisions.add(new ArrayList<>());
            limits.add(new ArrayList<>());
        }
    }

    /** A period's orders are given in the order in which they are added. */
    int decision(
            String kind,
            int period,
            ToDoubleFunction<Conditions> most,
            ToDoubleFunction<Conditions> profit,
            Order order) {
        int variable = model.continuous(kind, most.applyAsDouble(conditions), profit.applyAsDouble(conditions));
        decisions.get(period).add(new Decision(variable, most, profit, order));
        return variable;
    }

    int atMost(String kind, int period, Sum sum, ToDoubleFunction<Conditions> most) {
        int constraint = model.atMost(kind, sum, most.applyAsDouble(conditions));
        if (constraint != LinearModel.NO_CONSTRAINT) {
            limits.get(period).add(new Limit(constraint, most, false));
        }
        return constraint;
    }

    /** Adds the constraint that states a rule, in the key's period. */
    int atMost(RuleKey key, Sum sum, ToDoubleFunction<Conditions> most) {
        return model.keys().inRow(key, 1, atMost(key.kind(), key.period(), sum, most));
    }

    void equal(RuleKey key, Sum sum, ToDoubleFunction<Conditions> value) {
        limits.get(key.period()).add(new Limit(model.equal(key, sum, value.applyAsDouble(conditions)), value, true));
    }

    /** Gives a period its figures in other conditions. */
    void revise(int period, Conditions known, WarmProgram program) {
        for (Decision decision : decisions.get(period)) {
            program.setBounds(decision.variable, 0, decision.most.applyAsDouble(known));
            program.setObjective(decision.variable, decision.profit.applyAsDouble(known));
        }
        for (Limit limit : limits.get(period)) {
            double most = limit.most.applyAsDouble(known);
            program.setLimits(limit.constraint, limit.isExact ? most : -LinearModel.INFINITY, most);
        }
    }

    /** Gives a period's orders from the last solve, which no later one can take back. */
    void commit(int period, WarmProgram program, Flows flows) {
        for (Decision decision : decisions.get(period)) {
            double amount = program.fix(decision.variable);
            if (amount > 0) {
                decision.order.give(flows, amount);
            }
        }
        limits.get(period).forEach(limit -> program.fixSum(limit.constraint));
    }
}

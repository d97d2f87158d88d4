package dev.forecut.planning.judge;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.plan.Outcome;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.Trace;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.simulator.Simulator;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalMethod;
import dev.forecut.tactical.TacticalPlanner;

/**
 * The most that a year could have earned: the tactical optimum with all of it known, and no visit rules, visit costs, reserve or moves.
 * No replay of any plan earns more. Each takes one linear program of the whole case, solved by column generation.
 */
public record Hindsight(Solver solver) implements Judge {
    @Override
    public Outcome replay(Conditions conditions) {
        return trace(conditions).outcome();
    }

    @Override
    public Trace trace(Conditions conditions) {
        ForestCase free = VisitLimits.lifted(conditions.forest());
        Conditions known = new Conditions(free, conditions.scenario(), conditions.start());
        Plan best = new TacticalPlanner(solver)
                .plan(known, TacticalMethod.AUTO, Limits.NONE)
                .plan();
        return new Trace(best, null, new Simulator(free, best).replay(known));
    }
}

package dev.forecut.tactical;

import dev.forecut.core.model.Keyword;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Status;
import dev.forecut.tactical.model.TacticalModel;
import dev.forecut.tactical.model.Visit;
import java.util.function.Predicate;

/** Finds the most profitable plan for a scenario, within limits. It always returns a plan, if only that of cutting nothing. */
public final class TacticalPlanner {
    private final Solver solver;

    public TacticalPlanner(Solver solver) {
        this.solver = solver;
    }

    public TacticalResult plan(Conditions conditions, TacticalMethod method, Limits limits) {
        TacticalModel model = new TacticalModel(conditions);
        Solution found = solver.solve(model.linear(), limits);
        if (found.status() == Status.INFEASIBLE || found.status() == Status.UNBOUNDED) {
            throw new SolverException("The solver calls the tactical model " + Keyword.of(found.status())
                    + ", which it cannot be. Look for extreme numbers in the case.");
        }
        Solution settled = settle(model, found);
        return new TacticalResult(
                model.plan(settled), found.status(), settled.objective(), Math.max(found.bound(), settled.objective()));
    }

    /**
     * Fixes the visits and solves for the flows alone. That removes the slivers of wood that a solver's integer tolerance
     * lets through, drops visits that cut nothing, and leaves no easy gain in the flows of a plan that a limit stopped.
     */
    private Solution settle(TacticalModel model, Solution found) {
        if (model.visits().isEmpty() && found.status() == Status.OPTIMAL) {
            return found;
        }
        Solution best = found;
        Predicate<Visit> isMade = visit -> found.hasIncumbent() && found.isChosen(visit.variable());
        while (true) {
            LinearModel flows = model.linear();
            for (Visit visit : model.visits()) {
                flows.fix(visit.variable(), isMade.test(visit) ? 1 : 0);
            }
            Solution settled = solver.solve(flows, Limits.NONE);
            if (!settled.hasIncumbent()) {
                return best;
            }
            if (model.visits().stream().allMatch(visit -> visit.cuts(settled) || !settled.isChosen(visit.variable()))) {
                return settled;
            }
            best = settled;
            isMade = visit -> visit.cuts(settled) && settled.isChosen(visit.variable());
        }
    }
}

package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.problem.Attempt;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencer;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Status;

/**
 * The paper's heuristic. It solves [1]–[12] for two periods at a time, keeps the first, and goes on from where the machines end it. When
 * a window has no solution the heuristic has failed, which proves nothing. The first window is a relaxation of the whole problem, so its
 * bound holds. It takes one MIP for each period.
 */
public final class RollingHeuristic implements Sequencer {
    @Override
    public Attempt sequence(Sequencing problem, Budget budget) {
        Routes routes = new Routes(problem);
        int[] starts = problem.startBlocks();
        double lowerBound = 0;
        int first = problem.conditions().start().period();
        for (int period = first; period < problem.periods(); period++) {
            Window window = Window.from(period, Math.min(period + 2, problem.periods()), starts);
            if (window.isTooLarge(problem)) {
                return new Attempt(null, lowerBound);
            }
            SequencingModel model = new SequencingModel(problem, window, SequencingModel.Form.LITERAL);
            Solution solution = solve(model.linear(), 1.0 / (problem.periods() - period), budget);
            if (!solution.hasIncumbent()) {
                return new Attempt(null, lowerBound);
            }
            lowerBound = period == first ? Math.max(0, solution.bound()) : lowerBound;
            Routes found = model.routes(solution);
            for (int machine = 0; machine < problem.machines(); machine++) {
                routes.set(machine, period, found.stops(machine, period));
            }
            starts = routes.after(period, starts);
        }
        return new Attempt(routes, lowerBound);
    }

    /** A window has its share of the time that is left, and more only if that gave no solution at all. */
    private static Solution solve(LinearModel window, double share, Budget budget) {
        Solution solution = budget.part(share).solve(window, null);
        boolean needsLonger = !solution.hasIncumbent()
                && solution.status() == Status.TIME_LIMIT
                && share < 1
                && !budget.isOutOfTime();
        return needsLonger ? solve(window, Math.min(1, 2 * share), budget) : solution;
    }
}

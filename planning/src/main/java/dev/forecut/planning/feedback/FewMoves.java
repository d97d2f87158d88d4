package dev.forecut.planning.feedback;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.tactical.TacticalResult;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.scenarios.ScenarioGenerator;

/**
 * The plan with the fewest moves that is found within 1% of the net profit of another. It raises the calm price of a move while that much
 * is kept, and lowers it again when it is not. Each step is a short {@link Search}.
 */
public final class FewMoves {
    public static final String ORIGIN =
            "It has the fewest machine moves that were found without giving up more than 1% of the profit.";

    private static final double MOST_LOSS = 0.01;
    private static final int STEPS = 5;
    /** The price is first multiplied by this. A step that loses too much takes the square root of it from then on. */
    private static final double FIRST_RISE = 6;

    /** The work of each step, as a share of a usual search's, and how far it goes from the best plan so far. */
    private static final double SHARE_OF_WORK = 0.04;

    private static final double HEAT = 1;

    private FewMoves() {}

    /** Takes the expected-value plan before feedback and after. What changing a previous plan costs counts as a loss too. */
    public static WorkablePlan plan(
            ForestCase forest, long seed, TacticalResult solved, WorkablePlan start, Solver solver, Limits limits) {
        Conditions expected = ScenarioGenerator.expected(forest);
        Feedback feedback = new Feedback(solver, expected, limits.withGap(MOST_LOSS), new SearchEffort(1, seed));
        Brief brief = feedback.brief(solved);
        Fitted usual = start.fitted(brief.fitter(solver));
        double mostLoss = MOST_LOSS
                * Math.min(
                        Math.abs(usual.netProfit()),
                        Stake.of(expected, start.plan()).amount(usual.netProfit()));
        Fitted best = usual;
        double price = brief.calm().perMove();
        double rise = FIRST_RISE;
        int solves = 0;
        for (int step = 0;
                step < STEPS
                        && best.schedule().moves() > 0
                        && !feedback.budget().isOutOfTime();
                step++) {
            Search search = feedback.quickSearch(brief.withCalm(price * rise));
            Fitted found = search.improve(best, best, SHARE_OF_WORK, HEAT);
            solves += search.solves();
            if (usual.netProfit() - found.netProfit() + Math.max(0, found.changeCost() - usual.changeCost())
                    <= mostLoss) {
                price *= rise;
                best = found.schedule().moves() < best.schedule().moves() ? found : best;
            } else {
                rise = Math.sqrt(rise);
            }
        }
        return best.equals(usual) ? start.withClock(feedback.wasCutShort()) : start.replacedBy(best, feedback, solves);
    }
}

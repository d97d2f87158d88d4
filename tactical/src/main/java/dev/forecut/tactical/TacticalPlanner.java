package dev.forecut.tactical;

import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.rules.RuleUse;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.Solver;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Status;
import dev.forecut.tactical.dive.VisitSearch;
import dev.forecut.tactical.model.Stake;

/**
 * Finds the plan for a scenario that misses the rules least and then earns most, within limits. It always returns a plan, if only that of cutting nothing. Its bound holds for every plan that misses no more, and the work is a {@link VisitSearch} and one MIP, or a few where the profit is far from the {@link Stake}.
 */
public final class TacticalPlanner {
    /** With more openings than this, the plain model's root alone outlasts the clock, so the tuned path does not fall back on it. */
    private static final int MOST_OPENINGS_FOR_MIP = 2_000;

    /** A case with no more blocks times periods than this is solved to the optimum in a moment, whatever the gap. */
    private static final int MOST_SOLVED_OUTRIGHT = 24;

    /** The rest of the time is kept for settling the flows. */
    private static final double SEARCH_SHARE_OF_TIME = 0.9;

    private final Solver solver;

    public TacticalPlanner(Solver solver) {
        this.solver = solver;
    }

    public TacticalResult plan(Conditions conditions, TacticalMethod method, Limits limits) {
        Deadline deadline = new Deadline(limits.seconds());
        WholeSolve whole = new WholeSolve(conditions, solver, deadline);
        if (method == TacticalMethod.MIP) {
            return whole.solve(limits, null).result();
        }
        if (isSolvedOutright(conditions)) {
            return whole.solve(limits.withGap(0), null)
                    .upgraded(conditions, limits)
                    .result();
        }
        return solveTuned(conditions, limits, deadline, whole);
    }

    /** The marginal values of wood at about the optimum: those that the solve found on its way, or else the relaxation's. */
    public WoodValues woodValues(Conditions conditions, TacticalResult solved, Limits limits) {
        WoodValues found = solved.values();
        return found == null ? VisitSearch.woodValues(conditions, solver, limits) : found;
    }

    private static boolean isSolvedOutright(Conditions conditions) {
        return conditions.forest().blocks().size()
                        * conditions.forest().periods().size()
                <= MOST_SOLVED_OUTRIGHT;
    }

    static SolverException noPlan() {
        return new SolverException(
                "The solver found no plan, not even that of cutting nothing. Look for extreme numbers in the case.");
    }

    private TacticalResult solveTuned(Conditions conditions, Limits limits, Deadline deadline, WholeSolve whole) {
        VisitSearch.Result found = VisitSearch.run(
                conditions, solver, limits, new Deadline(SEARCH_SHARE_OF_TIME * deadline.secondsLeft()));
        Settling.Settled settled = new Settling(conditions, solver).of(found.visits());
        // The search bounds the profit less the penalties, so this holds for every plan that misses no more.
        Proved result = new Proved(
                settled,
                found.cutShortByClock() ? Status.TIME_LIMIT : Status.ITERATION_LIMIT,
                found.bound() + settled.penalty());
        boolean missesLeast = settled.missingM3() <= found.leastMissingM3() + RuleUse.KEPT_WITHIN_M3 / 10;
        if (!found.cutShortByClock() && missesLeast && result.meetsGap(conditions, limits)) {
            return result.withStatus(Status.OPTIMAL).result().withValues(found.values());
        }
        if (!missesLeast) {
            Conditions free = new Conditions(
                    conditions.forest().withRules(conditions.forest().rules().withoutDuties()),
                    conditions.scenario(),
                    conditions.start());
            result = new Proved(
                    settled,
                    result.status(),
                    Math.min(
                            result.bound(),
                            VisitSearch.bound(free, solver, limits.withSeconds(deadline.secondsLeft()))));
        }
        return (found.cutShortByClock() || found.openings() > MOST_OPENINGS_FOR_MIP
                        ? result
                        : whole.solve(limits, result))
                .result()
                .withValues(found.values());
    }
}

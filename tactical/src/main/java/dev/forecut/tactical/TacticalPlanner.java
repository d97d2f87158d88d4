package dev.forecut.tactical;

import dev.forecut.core.model.Keyword;
import dev.forecut.core.plan.Plan;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Status;
import dev.forecut.tactical.dive.VisitSearch;
import dev.forecut.tactical.model.Opening;
import dev.forecut.tactical.model.Stake;
import dev.forecut.tactical.model.TacticalModel;
import java.util.Comparator;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the most profitable plan for a scenario, within limits. It always returns a plan, if only that of cutting nothing. Its bound
 * holds, and the work is a {@link VisitSearch} and one MIP, or a few where the profit is far from the {@link Stake}.
 */
public final class TacticalPlanner {
    /** With more openings than this, the plain model's root alone outlasts the clock, so the tuned path does not fall back on it. */
    private static final int MOST_OPENINGS_FOR_MIP = 2_000;

    /** A case with no more blocks times periods than this is solved to the optimum in a moment, whatever the gap. */
    private static final int MOST_SOLVED_OUTRIGHT = 24;
    /** A node takes longer in a larger model, so the node limit is at most this over the number of visits. */
    private static final int MOST_NODES_TIMES_VISITS = 1_000_000;
    /** The rest of the time is kept for settling the flows. */
    private static final double SEARCH_SHARE_OF_TIME = 0.9;

    private static final int MOST_PASSES = 5;

    private final Solver solver;

    public TacticalPlanner(Solver solver) {
        this.solver = solver;
    }

    public TacticalResult plan(Conditions conditions, TacticalMethod method, Limits limits) {
        Deadline deadline = new Deadline(limits.seconds());
        if (method == TacticalMethod.MIP) {
            return solveWhole(conditions, limits, deadline, null);
        }
        if (!isSolvedOutright(conditions)) {
            return solveTuned(conditions, limits, deadline);
        }
        return upgraded(conditions, solveWhole(conditions, limits.withGap(0), deadline, null), limits);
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

    private TacticalResult solveTuned(Conditions conditions, Limits limits, Deadline deadline) {
        VisitSearch.Result found = VisitSearch.run(
                conditions, solver, limits, new Deadline(SEARCH_SHARE_OF_TIME * deadline.secondsLeft()));
        TacticalResult result = settle(
                        conditions,
                        found.visits(),
                        found.cutShortByClock() ? Status.TIME_LIMIT : Status.ITERATION_LIMIT,
                        found.bound())
                .withValues(found.values());
        if (!found.cutShortByClock() && meetsGap(conditions, result, limits)) {
            return result.withStatus(Status.OPTIMAL);
        }
        return found.cutShortByClock() || found.openings() > MOST_OPENINGS_FOR_MIP
                ? result
                : solveWhole(conditions, limits, deadline, result).withValues(found.values());
    }

    private static boolean meetsGap(Conditions conditions, TacticalResult result, Limits limits) {
        return Stake.of(conditions, result.plan()).gap(result.profit(), result.bound()) <= Math.max(limits.gap(), 1e-7);
    }

    /** The solver's gap is a share of its objective. Where that turns out not to be the stake, it goes on with the objective shifted. */
    private TacticalResult solveWhole(
            Conditions conditions, Limits limits, Deadline deadline, @Nullable TacticalResult known) {
        TacticalResult result = solveOnce(conditions, limits, deadline, known);
        boolean isShifted = shift(conditions, known) != 0 || shift(conditions, result) != 0;
        for (int pass = 1;
                limits.gap() > 0
                        && result.status() == Status.OPTIMAL
                        && isShifted
                        && !meetsGap(conditions, result, limits);
                pass++) {
            result = pass < MOST_PASSES
                    ? solveOnce(conditions, limits, deadline, result)
                    : result.withStatus(Status.ITERATION_LIMIT);
        }
        return upgraded(conditions, result, limits);
    }

    /** A solve that ran out of nodes may have met the gap all the same. */
    private static TacticalResult upgraded(Conditions conditions, TacticalResult result, Limits limits) {
        return result.status() == Status.NODE_LIMIT && meetsGap(conditions, result, limits)
                ? result.withStatus(Status.OPTIMAL)
                : result;
    }

    private static double shift(Conditions conditions, @Nullable TacticalResult known) {
        return known == null ? 0 : Stake.of(conditions, known.plan()).shift(known.profit());
    }

    private TacticalResult solveOnce(
            Conditions conditions, Limits limits, Deadline deadline, @Nullable TacticalResult known) {
        TacticalModel model = new TacticalModel(conditions, opening -> true);
        LinearModel linear = model.linear();
        double shift = shift(conditions, known);
        linear.addToObjective(shift);
        Solution found = solver.solve(
                linear,
                limits.withSeconds(deadline.secondsLeft())
                        .withNodes(Math.min(
                                limits.nodes(),
                                MOST_NODES_TIMES_VISITS / (1 + model.visits().size()))),
                known == null ? null : startFrom(known.plan(), model));
        if (found.status() == Status.INFEASIBLE || found.status() == Status.UNBOUNDED) {
            throw new SolverException("The solver calls the tactical model " + Keyword.of(found.status())
                    + ", which it cannot be. Look for extreme numbers in the case.");
        }
        double bound = known == null ? found.bound() : Math.min(found.bound() - shift, known.bound());
        TacticalResult result =
                settle(conditions, found.hasIncumbent() ? model.openingsCut(found) : Set.of(), found.status(), bound);
        return known != null && known.profit() > result.profit()
                ? new TacticalResult(known.plan(), found.status(), known.profit(), Math.max(bound, known.profit()))
                : result;
    }

    private double @Nullable [] startFrom(Plan plan, TacticalModel model) {
        Predicate<Opening> made = Opening.of(plan.targets());
        LinearModel fixed = model.linear();
        model.visits().forEach(visit -> fixed.fix(visit.variable(), made.test(visit.opening()) ? 1 : 0));
        Solution solution = solver.solve(fixed, Limits.NONE);
        return solution.hasIncumbent() ? solution.values() : null;
    }

    /**
     * Fixes the visits and solves for the flows alone. That removes the slivers of wood that a solver's integer tolerance lets through,
     * drops visits that cut nothing, and leaves no easy gain in the flows of a plan that a limit stopped.
     */
    private TacticalResult settle(Conditions conditions, Set<Opening> visits, Status status, double bound) {
        TacticalModel model = new TacticalModel(conditions, visits::contains);
        LinearModel flows = model.linear();
        model.visits().forEach(visit -> flows.fix(visit.variable(), 1));
        Solution settled = solver.solve(flows, Limits.NONE);
        if (!settled.hasIncumbent()) {
            // The visits fitted only within the solver's tolerance. Fewer always fit.
            Opening largest = visits.stream()
                    .max(Comparator.comparingDouble(Opening::leastM3)
                            .thenComparingInt(Opening::period)
                            .thenComparingInt(Opening::block))
                    .orElseThrow(TacticalPlanner::noPlan);
            return settle(
                    conditions,
                    visits.stream().filter(opening -> !opening.equals(largest)).collect(Collectors.toSet()),
                    status,
                    bound);
        }
        if (model.visits().stream().anyMatch(visit -> !visit.cuts(settled))) {
            return settle(conditions, model.openingsCut(settled), status, bound);
        }
        return new TacticalResult(
                model.plan(settled), status, settled.objective(), Math.max(bound, settled.objective()));
    }
}

package dev.forecut.anticipation.beam;

import dev.forecut.anticipation.bound.PatternBound;
import dev.forecut.anticipation.problem.Attempt;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Sequences a small team period by period, keeping the most promising states. Every schedule passes through a state that was kept or one
 * that was dropped, so the least estimate dropped is a lower bound. The beam widens until that bound meets the best schedule, or a count
 * of work runs out. A search that drops nothing and finds nothing proves that no schedule exists. A pass takes periods × width × patterns
 * steps.
 */
public final class BeamSearch {

    private static final double ANY_COST = Double.MAX_VALUE;

    private final BeamTuning tuning;
    private final Sequencing problem;
    private final int[] team;
    private final PatternBound bound;
    private final Budget budget;
    private @Nullable State best;
    private double bestCost = Double.POSITIVE_INFINITY;
    private double leastDropped;
    private long workLeft;

    /** A unit of work is about one pattern or trip looked at. */
    public BeamSearch(Sequencing problem, int[] team, PatternBound bound, Budget budget, long mostWork) {
        this(problem, team, bound, budget, mostWork, BeamTuning.DEFAULT);
    }

    BeamSearch(Sequencing problem, int[] team, PatternBound bound, Budget budget, long mostWork, BeamTuning tuning) {
        this.tuning = tuning;
        workLeft = mostWork;
        this.problem = problem;
        this.team = team;
        this.bound = bound;
        this.budget = budget;
    }

    /**
     * Looks for routes that cost less than a known cost, which may be infinite. The routes and the bound cover this
     * team only, as if it had the lowbed and the blocks to itself.
     */
    public Attempt searchBelow(double knownCost) {
        bestCost = knownCost;
        double rootBound = bound.lowerBound();
        double lowerBound = rootBound;
        for (int width : tuning.widths()) {
            if (lowerBound < budget.closingBound(bestCost) && workLeft > 0) {
                pass(width, rootBound);
                lowerBound = Math.max(lowerBound, Math.min(bestCost, leastDropped));
            }
        }
        return new Attempt(best == null ? null : routesTo(best), Math.min(lowerBound, bestCost));
    }

    private void pass(int width, double rootBound) {
        leastDropped = Double.POSITIVE_INFINITY;
        List<State> states = List.of(new State(
                null, new int[0][], IntStream.of(team).map(problem::startBlock).toArray(), 0, rootBound));
        for (int period = 0; period < problem.periods() && !states.isEmpty(); period++) {
            states = advance(period, states, width, false);
        }
        if (!states.isEmpty() && states.get(0).cost < bestCost) {
            best = states.get(0);
            bestCost = best.cost;
        }
    }

    /** Raises the ceiling on estimates in steps, until the beam is full or nothing under it could beat the best schedule. */
    private List<State> advance(int period, List<State> origins, int width, boolean everyTrip) {
        Expansion expansion = new Expansion(problem, team, bound, period, origins, everyTrip, tuning);
        double top = Math.min(ANY_COST, bestCost - 1e-7);
        double complete;
        double slack = 1e-7 * (1 + origins.get(0).estimate);
        double hourCost = problem.forest().settings().moves().lowbedCostPerHour();
        for (int step = 0; ; step++) {
            double ceiling = step >= tuning.ceilingSteps() || hourCost == 0
                    ? top
                    : Math.min(top, origins.get(0).estimate + slack);
            if (!expansion.reachUpTo(ceiling, workLeft, budget)) {
                workLeft = 0;
                leastDropped = Math.min(leastDropped, origins.get(0).estimate);
                return List.of();
            }
            complete = ceiling;
            if (ceiling == top || expansion.reachedCount() >= width) {
                break;
            }
            slack = Math.max(tuning.slackGrowth() * slack, tuning.leastSlackHours() * hourCost);
        }
        workLeft -= expansion.work();
        if (!everyTrip && width > 1 && expansion.leastCrowdedOut() <= top && hasFewTrips(period)) {
            return advance(period, origins, width, true);
        }
        List<State> states = expansion.reached();
        int kept = Math.min(states.size(), width + tuning.spareStates());
        leastDropped = Math.min(
                Math.min(leastDropped, expansion.leastCrowdedOut()),
                kept < states.size()
                        ? states.get(kept).estimate
                        : complete == top ? Double.POSITIVE_INFINITY : complete);
        return states.subList(0, kept);
    }

    private boolean hasFewTrips(int period) {
        return IntStream.of(team)
                .allMatch(machine -> StrictMath.pow(
                                problem.destinations(period, problem.systemOf(machine)).length, problem.rounds(period))
                        <= tuning.mostTrips());
    }

    private Routes routesTo(State last) {
        Routes routes = new Routes(problem);
        int period = problem.periods();
        for (State state = last; state.before != null; state = state.before) {
            period--;
            for (int member = 0; member < team.length; member++) {
                routes.set(team[member], period, state.stops[member]);
            }
        }
        return routes;
    }
}

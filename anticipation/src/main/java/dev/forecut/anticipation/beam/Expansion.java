package dev.forecut.anticipation.beam;

import dev.forecut.anticipation.bound.PatternBound;
import dev.forecut.anticipation.bound.Patterns;
import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.work.RoundTiming;
import dev.forecut.anticipation.work.WorkSharing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries a set of states through one period, under every constraint of the model. */
final class Expansion {
    private final BeamTuning tuning;
    private final Sequencing problem;
    private final int[] team;
    private final int period;
    private final boolean triesEveryTrip;
    private final List<State> origins;
    private final Patterns patterns;
    private final WorkSharing sharing;
    private final List<int[]> endBlocks = new ArrayList<>();
    private final double[] costsToGo;
    private final double leastToGo;
    /** By combination of end blocks. */
    private final @Nullable State[] reached;

    private final Map<Integer, TripCatalogue> known = new HashMap<>();
    private final Trip[] chosen;
    private final TripCatalogue[] trips;
    private final double[] leastOfRest;
    private final int[] sets;
    private final double[] standardHours;
    private int reachedCount;
    private double floor = Double.NEGATIVE_INFINITY;
    private double ceiling;
    private double leastCrowdedOut = Double.POSITIVE_INFINITY;
    private long work;

    Expansion(
            Sequencing problem,
            int[] team,
            PatternBound bound,
            int period,
            List<State> origins,
            boolean triesEveryTrip,
            BeamTuning tuning) {
        this.tuning = tuning;
        this.triesEveryTrip = triesEveryTrip;
        this.problem = problem;
        this.team = team;
        this.period = period;
        this.origins = origins;
        patterns = bound.patterns(period);
        sharing = new WorkSharing(problem);
        for (int member = 0; member < team.length; member++) {
            Set<Integer> blocks = new LinkedHashSet<>();
            for (int block : problem.destinations(period, problem.systemOf(team[member]))) {
                blocks.add(block);
            }
            for (State origin : origins) {
                blocks.add(origin.blocks[member]);
            }
            endBlocks.add(blocks.stream().mapToInt(Integer::intValue).toArray());
        }
        costsToGo = bound.costsToGo(period + 1, endBlocks);
        double least = Double.POSITIVE_INFINITY;
        for (double cost : costsToGo) {
            least = Math.min(least, cost);
        }
        leastToGo = least;
        work = tuning.workPerEnding() * costsToGo.length;
        reached = new State[costsToGo.length];
        chosen = new Trip[team.length];
        trips = new TripCatalogue[team.length];
        leastOfRest = new double[team.length + 1];
        sets = new int[team.length];
        standardHours = new double[team.length];
    }

    /** Finds every state whose estimate is at most {@code most}, which rises from call to call. False if work or time ran out first. */
    boolean reachUpTo(double most, long mostWork, Budget budget) {
        ceiling = most;
        for (State origin : origins) {
            if (origin.estimate <= ceiling && (budget.isOutOfTime() || !expand(origin, mostWork))) {
                return false;
            }
        }
        floor = ceiling;
        return true;
    }

    private boolean expand(State origin, long mostWork) {
        for (int member = 0; member < team.length; member++) {
            trips[member] = tripsFrom(member, origin.blocks[member]);
        }
        work += patterns.count();
        for (int pattern = 0; pattern < patterns.count() && work <= mostWork; pattern++) {
            for (int member = team.length - 1; member >= 0; member--) {
                sets[member] = patterns.set(pattern, member);
                leastOfRest[member] = leastOfRest[member + 1] + trips[member].leastCost[sets[member]];
            }
            if (origin.cost + leastOfRest[0] + patterns.floor(pattern) <= ceiling) {
                choose(origin, 0, origin.cost, 0, 0);
            }
        }
        return work <= mostWork;
    }

    private TripCatalogue tripsFrom(int member, int block) {
        return known.computeIfAbsent(block * team.length + member, key -> {
            int[] blocks = endBlocks.get(member);
            int start = 0;
            while (blocks[start] != block) {
                start++;
            }
            TripCatalogue found = new TripCatalogue(problem, team[member], period, blocks, start, triesEveryTrip);
            work += found.work;
            return found;
        });
    }

    private void choose(State origin, int member, double costBefore, double lowbedHoursBefore, int endsBefore) {
        int machine = team[member];
        int ends = endsBefore * endBlocks.get(member).length;
        for (Trip trip : trips[member].bySet[sets[member]]) {
            work++;
            double cost = costBefore + trip.cost;
            if (cost + leastOfRest[member + 1] + leastToGo > ceiling) {
                return;
            }
            double lowbedHours = lowbedHoursBefore + trip.lowbedHours;
            if (problem.fitsLowbed(period, lowbedHours)) {
                chosen[member] = trip;
                standardHours[member] = problem.standardHours(machine, period, trip.hours);
                if (member + 1 < team.length) {
                    choose(origin, member + 1, cost, lowbedHours, ends + trip.end);
                } else {
                    arrive(origin, cost, ends + trip.end);
                }
            }
        }
    }

    private void arrive(State origin, double cost, int ends) {
        double estimate = cost + costsToGo[ends];
        State rival = reached[ends];
        if (estimate <= floor || estimate > ceiling || (rival != null && rival.cost <= cost + 1e-9)) {
            return;
        }
        work += tuning.workPerArrival();
        if (patterns.hall().passes(sets, standardHours) && isWorkable(origin, estimate)) {
            int[][] stops = new int[team.length][];
            int[] blocks = new int[team.length];
            for (int member = 0; member < team.length; member++) {
                stops[member] = chosen[member].stops();
                blocks[member] = chosen[member].block;
            }
            reachedCount += rival == null ? 1 : 0;
            reached[ends] = new State(origin, stops, blocks, cost, estimate);
        }
    }

    /**
     * Checks that the chosen trips can do the work and be timed without a crowd. Machines outside the team are ignored.
     */
    private boolean isWorkable(State origin, double estimate) {
        work += tuning.workPerFullCheck();
        int[][] stops = new int[problem.machines()][0];
        int[] starts = new int[problem.machines()];
        double[] moveHours = new double[problem.machines()];
        Arrays.fill(starts, -1);
        for (int member = 0; member < team.length; member++) {
            stops[team[member]] = chosen[member].stops();
            starts[team[member]] = origin.blocks[member];
            moveHours[team[member]] = chosen[member].hours;
        }
        if (!workFits(stops, moveHours)) {
            return false;
        }
        RoundTiming timing = new RoundTiming(problem, period, starts, stops);
        boolean isTimed = timing.exists();
        if (isTimed && problem.holds().bindIn(period)) {
            int[][] workplaces = timing.workplacesUnderHolds(new BitSet());
            isTimed = workplaces == null || workFits(workplaces, moveHours);
        }
        if (!isTimed && (!triesEveryTrip || timing.gaveUp())) {
            leastCrowdedOut = Math.min(leastCrowdedOut, estimate);
        }
        return isTimed;
    }

    private boolean workFits(int[][] stops, double[] moveHours) {
        for (int machine : team) {
            int system = problem.systemOf(machine);
            if (machine == problem.fleet(system)[0]) {
                sharing.share(period, system, stops, moveHours);
                if (!sharing.fits()) {
                    return false;
                }
            }
        }
        return true;
    }

    int reachedCount() {
        return reachedCount;
    }

    /** Lists the states reached, with the lowest estimate first. */
    List<State> reached() {
        List<State> states = new ArrayList<>();
        for (State state : reached) {
            if (state != null) {
                states.add(state);
            }
        }
        states.sort((one, other) -> Double.compare(one.estimate, other.estimate));
        return states;
    }

    /**
     * Gives the lowest estimate of a state that was refused because of crowding or a hold. A dominated trip, which was
     * not tried, might have reached it, so the lower bound may not exceed this.
     */
    double leastCrowdedOut() {
        return leastCrowdedOut;
    }

    long work() {
        return work;
    }
}

package dev.forecut.anticipation.route;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;

/**
 * Chooses routes first, and leaves the targets to follow from them. Where the lowbed or the rounds are scarce, a good plan keeps each
 * machine on a block for several periods, which the tactical model cannot see. This is simulated annealing on such stays. It proves
 * nothing. Each of up to 600,000 trials takes time linear in the stops and the blocks.
 */
final class RouteSearch {
    private static final int TRIALS_PER_SHIFT = 12_000;
    private static final int MOST_TRIALS = 600_000;
    private static final int TRIALS_BETWEEN_CLOCKS = 1_024;
    private static final int LONGEST_STAY = 4;

    /** As shares of what a machine earns in a period: the first and the last temperature. */
    private static final double HEAT = 0.25;

    private static final double COLD = 0.002;

    /** At first, work that the workload rule would stop keeps some value, so that the search can find its way out. */
    private static final double STALLED_SHARE = 0.3;

    private static final double LENIENT_SHARE_OF_TRIALS = 0.7;

    private final Sequencing problem;
    private final RouteValue value;
    private final SplittableRandom random;
    private final int blocks;
    private final Routes routes;

    /** The periods, machines and stops that the current trial has replaced, latest first. */
    private final Deque<Runnable> undo = new ArrayDeque<>();

    RouteSearch(Sequencing wished, RouteValue value, long seed) {
        problem = wished;
        this.value = value;
        random = new SplittableRandom(seed);
        blocks = problem.forest().blocks().size();
        routes = new Routes(problem);
    }

    /** Takes about what a whole plan earns, which sets the temperatures. */
    Routes run(double earnings, Budget budget) {
        int shifts = problem.machines() * problem.periods();
        int trials = (int) Math.min(MOST_TRIALS, (long) TRIALS_PER_SHIFT * shifts * Math.min(blocks, 20) / 20);
        Routes best = routes.copy();
        double bestValue = 0;
        double current = 0;
        double temperature = 0;
        double stalledShare = 0;
        for (int trial = 0; trial < trials; trial++) {
            if (trial % TRIALS_BETWEEN_CLOCKS == 0) {
                temperature = earnings / shifts * HEAT * StrictMath.pow(COLD / HEAT, (double) trial / trials);
                stalledShare = Math.max(0, STALLED_SHARE * (1 - trial / (LENIENT_SHARE_OF_TRIALS * trials)));
                current = value.of(routes, stalledShare);
                bestValue = value.of(best, stalledShare);
                if (budget.isOutOfTime()) {
                    break;
                }
            }
            change(random.nextInt(problem.machines()), random.nextInt(problem.periods()));
            double tried = undo.isEmpty() ? current : value.of(routes, stalledShare);
            if (tried >= current + temperature * StrictMath.log(1 - random.nextDouble())) {
                current = tried;
            } else {
                undo.forEach(Runnable::run);
            }
            undo.clear();
            if (current > bestValue) {
                best = routes.copy();
                bestValue = current;
            }
        }
        return best;
    }

    private void change(int machine, int period) {
        int[] stops = routes.stops(machine, period);
        int[] fleet = problem.fleet(problem.systemOf(machine));
        int other = fleet[random.nextInt(fleet.length)];
        switch (random.nextInt(8)) {
            case 0 -> stay(machine, period, random.nextInt(blocks), random.nextInt(LONGEST_STAY));
            case 1 -> stay(machine, period, near(random.nextBoolean() ? machine : other, period), random.nextInt(2));
            case 2 -> set(machine, period, insert(stops, 0, near(machine, period - 1)));
            case 3 ->
                set(
                        machine,
                        period,
                        insert(
                                stops,
                                random.nextInt(stops.length + 1),
                                near(random.nextBoolean() ? machine : other, period + 1)));
            case 4 ->
                set(machine, period, stops.length == 0 ? stops : without(stops, stops[random.nextInt(stops.length)]));
            case 5 ->
                exchangeMachines(
                        machine,
                        other,
                        period,
                        random.nextBoolean() ? problem.periods() : period + 1 + random.nextInt(LONGEST_STAY));
            default -> exchangeBlocks(near(machine, period), random.nextInt(blocks));
        }
    }

    /** Goes to the block, after the period's first stop or instead of it, and stays there for some more periods. */
    private void stay(int machine, int period, int block, int morePeriods) {
        int[] stops = routes.stops(machine, period);
        set(
                machine,
                period,
                stops.length > 0 && random.nextBoolean() ? insert(new int[] {stops[0]}, 1, block) : new int[] {block});
        for (int later = period + 1; later <= Math.min(period + morePeriods, problem.periods() - 1); later++) {
            int[] then = routes.stops(machine, later);
            boolean movesOn = later == period + morePeriods && then.length > 0 && random.nextBoolean();
            set(machine, later, movesOn ? insert(new int[] {then[then.length - 1]}, 0, block) : new int[] {block});
        }
    }

    private void exchangeMachines(int machine, int other, int first, int end) {
        for (int period = first; period < Math.min(end, problem.periods()) && machine != other; period++) {
            int[] own = routes.stops(machine, period);
            set(machine, period, routes.stops(other, period));
            set(other, period, own);
        }
    }

    private void exchangeBlocks(int one, int other) {
        for (int period = 0; period < problem.periods() && one != other; period++) {
            for (int machine = 0; machine < problem.machines(); machine++) {
                int[] stops = routes.stops(machine, period);
                for (int stop = 0; stop < stops.length; stop++) {
                    if (stops[stop] == one || stops[stop] == other) {
                        int[] changed = routes.stops(machine, period).clone();
                        changed[stop] = stops[stop] == one ? other : one;
                        set(machine, period, changed);
                    }
                }
            }
        }
    }

    /** A block that the machine is on in the period, or else the last that it was on. */
    private int near(int machine, int period) {
        for (int then = Math.min(period, problem.periods() - 1); then >= 0; then--) {
            int[] stops = routes.stops(machine, then);
            if (stops.length > 0) {
                return stops[then == period ? random.nextInt(stops.length) : stops.length - 1];
            }
        }
        return problem.startBlock(machine);
    }

    private void set(int machine, int period, int[] stops) {
        int[] before = routes.stops(machine, period);
        if (!Arrays.equals(before, stops)) {
            undo.push(() -> routes.set(machine, period, before));
            routes.set(machine, period, stops);
        }
    }

    /** The block is a stop only once. */
    private static int[] insert(int[] stops, int place, int block) {
        int[] others = without(stops, block);
        return Stops.insert(others, Math.min(place, others.length), block);
    }

    private static int[] without(int[] stops, int block) {
        int place = Stops.indexOf(stops, block);
        return place < 0 ? stops : Stops.remove(stops, place);
    }
}

package dev.forecut.anticipation.flow;

import dev.forecut.anticipation.problem.Budget;
import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.schedule.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cheapest move onto each block that has a target and no machine at the start. Some machine must make one, so their sum bounds the
 * cost of any schedule. It needs no schedule and no solver, and takes time quadratic in the blocks.
 */
public final class EntryBound {

    private final Sequencing problem;
    private final int system;
    /** The blocks on which a machine could be by now, in the order in which they became reachable. */
    private final List<Integer> places = new ArrayList<>();

    private final BitSet isPlace = new BitSet();
    /** By block: how many places have been looked at, the least plain lowbed hours from them, and the least with a move factor. */
    private final int[] placesSeen;

    private final double[] nearestHours;
    private final double[] cheapestHours;
    private long movesSeen;

    private EntryBound(Sequencing problem, int system) {
        this.problem = problem;
        this.system = system;
        placesSeen = new int[problem.forest().blocks().size()];
        nearestHours = new double[placesSeen.length];
        Arrays.fill(nearestHours, Double.POSITIVE_INFINITY);
        cheapestHours = nearestHours.clone();
    }

    public static double of(Sequencing problem, int system, Budget budget) {
        return problem.fleet(system).length == 0
                ? 0
                : new EntryBound(problem, system).lowbedHours(budget, FlowTuning.DEFAULT)
                        * problem.forest().settings().moves().lowbedCostPerHour();
    }

    private double lowbedHours(Budget budget, FlowTuning tuning) {
        IntStream.of(problem.fleet(system)).map(problem::startBlock).forEach(this::addPlace);
        BitSet paidFor = (BitSet) isPlace.clone();
        double hours = 0;
        for (int period = 0;
                period < problem.periods() && (movesSeen < tuning.movesWithoutClock() || !budget.isOutOfTime());
                period++) {
            int now = period;
            IntStream.of(problem.destinations(period, system)).forEach(this::addPlace);
            double factor = IntStream.of(problem.fleet(system))
                    .mapToDouble(machine -> problem.moveFactor(machine, now))
                    .min()
                    .orElseThrow();
            IntStream.of(problem.destinations(period, system))
                    .filter(block -> !paidFor.get(block))
                    .forEach(block -> enter(block, factor));
            for (Job job : problem.jobs(period, system)) {
                if (job.m3() > 2 * Tolerance.FIT_M3 && !paidFor.get(job.block()) && placesSeen[job.block()] > 0) {
                    paidFor.set(job.block());
                    hours += cheapestHours[job.block()];
                }
            }
        }
        return hours;
    }

    private void addPlace(int block) {
        if (!isPlace.get(block)) {
            isPlace.set(block);
            places.add(block);
        }
    }

    /**
     * Updates the cheapest move onto a block. Most of these moves are never needed again, so they bypass the cache in
     * {@link Operations}.
     */
    private void enter(int block, double factor) {
        for (int from : places.subList(placesSeen[block], places.size())) {
            nearestHours[block] = from == block
                    ? nearestHours[block]
                    : Math.min(
                            nearestHours[block],
                            Move.between(problem.forest(), from, block).lowbedHours());
        }
        movesSeen += places.size() - placesSeen[block];
        placesSeen[block] = places.size();
        cheapestHours[block] = Math.min(cheapestHours[block], factor * nearestHours[block]);
    }
}

package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.problem.Sequencing;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One machine's cheapest walk through a period for each set of jobs, start and end prices included, with hours ignored. It is exact, in
 * rounds × 2^jobs × destinations² steps.
 */
final class PricedWalks {
    /** A walk so far. The first link is the block that it starts on. */
    private record Link(@Nullable Link before, int block, int set, double cost) {}

    private final @Nullable Link[] best;
    private final double[] costs;

    PricedWalks(Sequencing problem, int machine, int period, int[] starts, double[] startPrices, double[] endPrices) {
        int[] destinations = problem.destinations(period, problem.systemOf(machine));
        int jobs = problem.canCut(machine, period) ? problem.jobs(period, problem.systemOf(machine)).length : 0;
        best = new Link[1 << jobs];
        costs = new double[1 << jobs];
        Arrays.fill(costs, Double.POSITIVE_INFINITY);
        List<Link> walks = IntStream.of(starts)
                .mapToObj(block -> new Link(null, block, 0, startPrices[block]))
                .toList();
        walks.forEach(walk -> finish(walk, endPrices));
        @Nullable Link[] cheapest = new Link[destinations.length << jobs];
        for (int round = 0; round < problem.rounds(period) && !walks.isEmpty(); round++) {
            BitSet improved = new BitSet();
            for (Link walk : walks) {
                for (int next = 0; next < destinations.length; next++) {
                    int set = next < jobs ? walk.set() | 1 << next : walk.set();
                    double cost = walk.cost()
                            + problem.moveFactor(machine, period)
                                    * problem.plainMove(walk.block(), destinations[next])
                                            .cost();
                    Link rival = cheapest[set * destinations.length + next];
                    if ((rival == null || cost < rival.cost())
                            && problem.mayStop(machine, period, destinations[next])) {
                        cheapest[set * destinations.length + next] = new Link(walk, destinations[next], set, cost);
                        improved.set(set * destinations.length + next);
                    }
                }
            }
            walks = improved.stream()
                    .mapToObj(index -> Objects.requireNonNull(cheapest[index]))
                    .toList();
            walks.forEach(walk -> finish(walk, endPrices));
        }
    }

    private void finish(Link walk, double[] endPrices) {
        if (walk.cost() - endPrices[walk.block()] < costs[walk.set()]) {
            costs[walk.set()] = walk.cost() - endPrices[walk.block()];
            best[walk.set()] = walk;
        }
    }

    double cost(int set) {
        return costs[set];
    }

    /** The block that it starts on, then its stops. */
    int[] blocks(int set) {
        Deque<Integer> blocks = new ArrayDeque<>();
        for (Link link = best[set]; link != null; link = link.before()) {
            blocks.push(link.block());
        }
        return blocks.stream().mapToInt(Integer::intValue).toArray();
    }
}

package dev.forecut.anticipation.mip;

import dev.forecut.anticipation.problem.Sequencing;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The periods from {@code first} up to {@code end} that a model covers.
 *
 * @param starts for each machine, the blocks that it may start on
 */
public record Window(int first, int end, List<int[]> starts) {
    /** A start from which the first move is free. It makes a window a relaxation of the whole problem. */
    public static final int ANYWHERE = -1;

    private static final long MOST_BINARIES = 2_000_000;

    public static Window whole(Sequencing problem) {
        return from(0, problem.periods(), problem.startBlocks());
    }

    public static Window from(int first, int end, int[] blocks) {
        return new Window(
                first,
                end,
                IntStream.of(blocks).mapToObj(block -> new int[] {block}).toList());
    }

    /** Assumes nothing about what happened before it, but that the held machines have stayed. */
    public static Window open(Sequencing problem, int first, int end) {
        return from(
                first,
                end,
                first == 0
                        ? problem.startBlocks()
                        : IntStream.range(0, problem.machines())
                                .map(machine -> problem.holds().pins(machine, first - 1)
                                        ? problem.startBlock(machine)
                                        : ANYWHERE)
                                .toArray());
    }

    /** A larger model takes gigabytes, and gives no schedule in any time that a user would wait. */
    boolean isTooLarge(Sequencing problem) {
        return size(problem) > MOST_BINARIES;
    }

    /** About how many binary variables its model has. */
    public long size(Sequencing problem) {
        long arcs = 0;
        for (int machine = 0; machine < problem.machines(); machine++) {
            Set<Integer> places =
                    IntStream.of(starts.get(machine)).boxed().collect(Collectors.toCollection(HashSet::new));
            for (int period = first; period < end; period++) {
                int[] destinations = problem.destinations(period, problem.systemOf(machine));
                IntStream.of(destinations).forEach(places::add);
                arcs += (long) places.size() * destinations.length * problem.rounds(period);
            }
        }
        return arcs;
    }
}

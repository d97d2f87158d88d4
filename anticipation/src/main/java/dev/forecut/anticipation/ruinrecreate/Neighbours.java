package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Worksites;
import dev.forecut.core.operations.Operations;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the jobs near a block, and the blocks worth passing through. Each answer is worked out once, in time about
 * linear in the period's destinations.
 */
final class Neighbours {
    private static final int UNKNOWN = -2;

    private final Sequencing problem;
    private final Operations operations;
    /** By period and system, then by block. */
    private final int[] @Nullable [][] nearestFirst;
    /** By period and system, then by the block of departure, then by the index of a destination. */
    private final int[] @Nullable [][] stepStones;

    Neighbours(Sequencing problem) {
        this.problem = problem;
        operations = problem.operations();
        nearestFirst = new int[problem.periods() * problem.systems()]
                [problem.forest().blocks().size()][];
        stepStones = new int[nearestFirst.length][problem.forest().blocks().size()][];
    }

    /** The blocks of the system's jobs in the period, from the nearest to the given block to the furthest. */
    int[] of(int period, int system, int block) {
        int[] known = nearestFirst[period * problem.systems() + system][block];
        if (known == null) {
            known = Stream.of(problem.jobs(period, system))
                    .map(Job::block)
                    .sorted(Comparator.comparingDouble(
                            other -> operations.rideHours(block, other) + operations.rideHours(other, block)))
                    .mapToInt(Integer::intValue)
                    .toArray();
            nearestFirst[period * problem.systems() + system][block] = known;
        }
        return known;
    }

    /** The destination by way of which a move to another costs least, or -1 if the direct move does. */
    int stepStone(int period, int system, int from, int to) {
        Worksites sites = problem.sites(period, system);
        int[] known = stepStones[period * problem.systems() + system][from];
        if (known == null) {
            known = new int[sites.destinations().length];
            Arrays.fill(known, UNKNOWN);
            stepStones[period * problem.systems() + system][from] = known;
        }
        int place = sites.placeOf(to);
        if (known[place] == UNKNOWN) {
            known[place] = cheapestBetween(sites.destinations(), from, to);
        }
        return known[place];
    }

    /** Gives the one of these blocks through which the move costs least, or -1 if the direct move is cheapest. */
    int cheapestBetween(int[] blocks, int from, int to) {
        int best = -1;
        double least = operations.rideHours(from, to) - 1e-12;
        for (int block : blocks) {
            double lowbedHours = operations.rideHours(from, block) + operations.rideHours(block, to);
            if (lowbedHours < least) {
                least = lowbedHours;
                best = block;
            }
        }
        return best;
    }
}

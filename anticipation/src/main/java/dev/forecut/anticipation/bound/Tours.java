package dev.forecut.anticipation.bound;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The cheapest way through each set of one period's jobs, by its first and last job (Held and Karp). A set is a bit mask. It is exact, in
 * 2^n n³ steps for n jobs.
 */
final class Tours {
    private final double[][] between;
    private final double[] @Nullable [] known;

    Tours(double[][] between) {
        this.between = between;
        known = new double[1 << between.length][];
    }

    /** By {@code first * size + last}, where both count within the set. */
    double[] through(int set) {
        double[] tours = known[set];
        if (tours == null) {
            int[] jobs = members(set);
            tours = new double[jobs.length * jobs.length];
            double[] reach = new double[(1 << jobs.length) * jobs.length];
            for (int first = 0; first < jobs.length; first++) {
                extend(jobs, 1 << first, reach);
                System.arraycopy(reach, reach.length - jobs.length, tours, first * jobs.length, jobs.length);
            }
            known[set] = tours;
        }
        return tours;
    }

    /** With any first and last job. */
    double least(int set) {
        int[] jobs = members(set);
        double[] reach = new double[(1 << jobs.length) * jobs.length];
        extend(jobs, (1 << jobs.length) - 1, reach);
        double least = set == 0 ? 0 : Double.POSITIVE_INFINITY;
        for (int last = 1; last <= jobs.length; last++) {
            least = Math.min(least, reach[reach.length - last]);
        }
        return least;
    }

    /** Fills in the least cost by visited subset and last job, for tours that begin on any of {@code firsts}. */
    private void extend(int[] jobs, int firsts, double[] reach) {
        int size = jobs.length;
        Arrays.fill(reach, Double.POSITIVE_INFINITY);
        for (int first : members(firsts)) {
            reach[(1 << first) * size + first] = 0;
        }
        for (int visited = 1; visited < 1 << size; visited++) {
            for (int last = 0; last < size; last++) {
                double cost = reach[visited * size + last];
                for (int left = cost < Double.POSITIVE_INFINITY ? ~visited & ((1 << size) - 1) : 0;
                        left != 0;
                        left &= left - 1) {
                    int next = Integer.numberOfTrailingZeros(left);
                    int at = (visited | 1 << next) * size + next;
                    double offered = cost + between[jobs[last]][jobs[next]];
                    if (offered < reach[at]) {
                        reach[at] = offered;
                    }
                }
            }
        }
    }

    static int[] members(int set) {
        int[] members = new int[Integer.bitCount(set)];
        int left = set;
        for (int index = 0; index < members.length; index++) {
            members[index] = Integer.numberOfTrailingZeros(left);
            left &= left - 1;
        }
        return members;
    }
}

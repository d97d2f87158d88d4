package dev.forecut.anticipation.beam;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.schedule.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Lists every trip worth taking for one machine from one block in one period. Among trips with the same jobs and the
 * same last block, it drops those that another beats on both hours and lowbed hours. A dropped trip can matter only
 * because of crowding or a held machine, and for those cases all can be kept. The list grows as 2^jobs × destinations²,
 * or as destinations^rounds if all are kept.
 */
final class TripCatalogue {
    private static final Trip[] NONE = {};

    /** By set of jobs, cheapest first. */
    final Trip[][] bySet;
    /** By set of jobs; infinite if there is no trip. */
    final double[] leastCost;

    final long work;

    /** The end blocks list the period's destinations first, and then other blocks, which include the start. */
    TripCatalogue(Sequencing problem, int machine, int period, int[] endBlocks, int start, boolean keepsBeaten) {
        int system = problem.systemOf(machine);
        int destinations = problem.destinations(period, system).length;
        int jobs = problem.canCut(machine, period) ? problem.jobs(period, system).length : 0;
        int mustVisit = problem.fleet(system).length == 1 ? (1 << jobs) - 1 : 0;
        double factor = problem.moveFactor(machine, period);
        int[] ends = IntStream.range(0, destinations)
                .filter(end -> problem.mayStop(machine, period, endBlocks[end]))
                .toArray();
        // A held machine that comes back to its block cuts nothing there.
        int firstStopOnly = period == problem.holds().lastPeriod(machine) ? start : -1;
        @Nullable Trip[] best = new Trip[destinations << jobs];
        List<Trip> all = new ArrayList<>(List.of(new Trip(endBlocks[start], start)));
        for (int index = 0; index < all.size(); index++) {
            Trip trip = all.get(index);
            int roundsLeft = problem.rounds(period) - trip.length - 1;
            for (int next = 0; next < ends.length && roundsLeft >= 0 && !trip.isBeaten; next++) {
                int end = ends[next];
                int set = setAfter(trip, end, jobs, firstStopOnly);
                if ((end != trip.end || set != trip.set) && Integer.bitCount(mustVisit & ~set) <= roundsLeft) {
                    Move move = problem.plainMove(trip.block, endBlocks[end]);
                    double hours = trip.hours + factor * move.hours();
                    double lowbedHours = trip.lowbedHours + factor * move.lowbedHours();
                    int at = set * destinations + end;
                    if (hours <= problem.hours(machine, period) + Tolerance.FIT_HOURS
                            && isUnbeaten(best[at], hours, lowbedHours)) {
                        Trip longer = new Trip(trip, endBlocks[end], end, set, move, factor);
                        all.add(keepsBeaten ? longer : enter(best, at, longer));
                    }
                }
            }
        }
        work = (long) all.size() * destinations;
        bySet = new Trip[1 << jobs][];
        leastCost = new double[1 << jobs];
        sort(all, mustVisit);
    }

    private static int setAfter(Trip trip, int end, int jobs, int firstStopOnly) {
        return end < jobs && (end != firstStopOnly || trip.length == 0) ? trip.set | 1 << end : trip.set;
    }

    private static boolean isUnbeaten(@Nullable Trip first, double hours, double lowbedHours) {
        for (Trip rival = first; rival != null; rival = rival.rival) {
            if (rival.isNoWorseThan(hours, lowbedHours)) {
                return false;
            }
        }
        return true;
    }

    /**
     * Enters a trip among its rivals. It displaces only rivals of its own length, since shorter ones have rounds to
     * spare.
     */
    private static Trip enter(@Nullable Trip[] best, int at, Trip trip) {
        for (Trip rival = best[at]; rival != null; rival = rival.rival) {
            rival.isBeaten |= rival.length == trip.length && trip.isNoWorseThan(rival.hours, rival.lowbedHours);
        }
        trip.rival = best[at];
        best[at] = trip;
        return trip;
    }

    private void sort(List<Trip> all, int mustVisit) {
        Arrays.fill(bySet, NONE);
        Arrays.fill(leastCost, Double.POSITIVE_INFINITY);
        for (Trip trip : all) {
            if (!trip.isBeaten && (trip.set & mustVisit) == mustVisit) {
                Trip[] trips = Arrays.copyOf(bySet[trip.set], bySet[trip.set].length + 1);
                int at = trips.length - 1;
                for (; at > 0 && trips[at - 1].cost > trip.cost; at--) {
                    trips[at] = trips[at - 1];
                }
                trips[at] = trip;
                bySet[trip.set] = trips;
                leastCost[trip.set] = trips[0].cost;
            }
        }
    }
}

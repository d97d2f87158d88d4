package dev.forecut.anticipation.search;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.schedule.Move;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Every way worth taking for one machine from one block in one period. Of those with the same jobs and the same last block, only
 * the ones that no other beats on both hours and lowbed hours are kept. Crowding alone could call for another, and then all can be kept.
 */
final class Ways {
    private static final Way[] NONE = {};

    /** By set of jobs, cheapest first. */
    final Way[][] bySet;
    /** By set of jobs; infinite if there is no way. */
    final double[] leastCost;

    final long work;

    /** The blocks to end on are the period's destinations and then others, among them the start. */
    Ways(Sequencing problem, int machine, int period, int[] endBlocks, int start, boolean keepsBeaten) {
        int system = problem.systemOf(machine);
        int destinations = problem.destinations(period, system).length;
        int jobs = problem.canCut(machine, period) ? problem.jobs(period, system).length : 0;
        int mustVisit = problem.fleet(system).length == 1 ? (1 << jobs) - 1 : 0;
        double factor = problem.moveFactor(machine, period);
        @Nullable Way[] best = new Way[destinations << jobs];
        List<Way> all = new ArrayList<>(List.of(new Way(endBlocks[start], start)));
        for (int index = 0; index < all.size(); index++) {
            Way way = all.get(index);
            int roundsLeft = problem.rounds(period) - way.length - 1;
            for (int end = 0; end < destinations && roundsLeft >= 0 && !way.isBeaten; end++) {
                int set = end < jobs ? way.set | 1 << end : way.set;
                if ((end != way.end || set != way.set) && Integer.bitCount(mustVisit & ~set) <= roundsLeft) {
                    Move move = problem.plainMove(way.block, endBlocks[end]);
                    double hours = way.hours + factor * move.hours();
                    double lowbedHours = way.lowbedHours + factor * move.lowbedHours();
                    int at = set * destinations + end;
                    if (hours <= problem.hours(machine, period) + Sequencing.DUST_HOURS
                            && isUnbeaten(best[at], hours, lowbedHours)) {
                        Way longer = new Way(way, endBlocks[end], end, set, move, factor);
                        all.add(keepsBeaten ? longer : enter(best, at, longer));
                    }
                }
            }
        }
        work = (long) all.size() * destinations;
        bySet = new Way[1 << jobs][];
        leastCost = new double[1 << jobs];
        sort(all, mustVisit);
    }

    private static boolean isUnbeaten(@Nullable Way first, double hours, double lowbedHours) {
        for (Way rival = first; rival != null; rival = rival.rival) {
            if (rival.isNoWorseThan(hours, lowbedHours)) {
                return false;
            }
        }
        return true;
    }

    /** Ways come in order of length, so a new one beats only those of its own length outright. */
    private static Way enter(@Nullable Way[] best, int at, Way way) {
        for (Way rival = best[at]; rival != null; rival = rival.rival) {
            rival.isBeaten |= rival.length == way.length && way.isNoWorseThan(rival.hours, rival.lowbedHours);
        }
        way.rival = best[at];
        best[at] = way;
        return way;
    }

    private void sort(List<Way> all, int mustVisit) {
        Arrays.fill(bySet, NONE);
        Arrays.fill(leastCost, Double.POSITIVE_INFINITY);
        for (Way way : all) {
            if (!way.isBeaten && (way.set & mustVisit) == mustVisit) {
                Way[] ways = Arrays.copyOf(bySet[way.set], bySet[way.set].length + 1);
                int at = ways.length - 1;
                for (; at > 0 && ways[at - 1].cost > way.cost; at--) {
                    ways[at] = ways[at - 1];
                }
                ways[at] = way;
                bySet[way.set] = ways;
                leastCost[way.set] = ways[0].cost;
            }
        }
    }
}

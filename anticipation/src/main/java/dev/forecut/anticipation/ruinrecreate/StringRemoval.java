package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Stops;
import java.util.SplittableRandom;

/**
 * Ruins routes as Christiaens and Vanden Berghe's slack induction by string removals does (2020). It takes a string of stops out of each
 * of a few routes that pass near one block, which leaves room in space and in hours where it is of use.
 */
final class StringRemoval {

    private final Draft draft;
    private final IdleStops idleStops;
    private final Neighbours neighbours;
    private final SplittableRandom random;
    private final boolean[] isRuined;

    StringRemoval(Draft draft, IdleStops idleStops, Neighbours neighbours, SplittableRandom random) {
        this.draft = draft;
        this.idleStops = idleStops;
        this.neighbours = neighbours;
        this.random = random;
        isRuined = new boolean[draft.problem.machines()];
    }

    /** Removes stops around a block. The share scales how many are removed on average. */
    void remove(int period, int system, int seedBlock, double share) {
        int[] fleet = draft.problem.fleet(system);
        int stops = 0;
        int routes = 0;
        for (int machine : fleet) {
            isRuined[machine] = false;
            stops += draft.stops(machine, period).length;
            routes += draft.stops(machine, period).length > 0 ? 1 : 0;
        }
        double longest = Math.min(draft.tuning.ruin().longestString(), stops / Math.max(1.0, routes));
        double meanStops = share * (draft.tuning.ruin().moreThanAString() + longest);
        int strings =
                Math.min(routes, 1 + (int) (random.nextDouble() * Math.max(0, 4 * meanStops / (1 + longest) - 1)));
        int[] nearestFirst = neighbours.of(period, system, seedBlock);
        for (int rank = 0; rank < nearestFirst.length && strings > 0; rank++) {
            int offset = random.nextInt(fleet.length);
            for (int member = 0; member < fleet.length && strings > 0; member++) {
                int machine = fleet[(member + offset) % fleet.length];
                if (!isRuined[machine] && Stops.indexOf(draft.stops(machine, period), nearestFirst[rank]) >= 0) {
                    idleStops.strip(machine, period);
                    removeString(machine, period, nearestFirst[rank], longest);
                    isRuined[machine] = true;
                    strings--;
                }
            }
        }
    }

    private void removeString(int machine, int period, int block, double longest) {
        int[] stops = draft.stops(machine, period);
        int index = Stops.indexOf(stops, block);
        if (index < 0) {
            return;
        }
        int removed = 1 + (int) (random.nextDouble() * Math.min(stops.length, longest));
        int kept = removed > 1
                        && removed < stops.length
                        && random.nextDouble() < draft.tuning.ruin().splitShare()
                ? 1 + random.nextInt(stops.length - removed)
                : 0;
        int length = removed + kept;
        int from = random.nextInt(Math.max(0, index - length + 1), Math.min(index, stops.length - length) + 1);
        int keptFrom = kept == 0 ? from : from + 1 + random.nextInt(removed - 1);
        draft.set(machine, period, Stops.splice(stops, from, from + length, stops, keptFrom, keptFrom + kept));
    }
}

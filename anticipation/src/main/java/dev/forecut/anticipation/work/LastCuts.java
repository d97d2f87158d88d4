package dev.forecut.anticipation.work;

import dev.forecut.anticipation.problem.Holds;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The stops of one period that race a held machine: those on a block that it leaves in the period. Each counts for work only if it is
 * made in an earlier round than the move.
 */
final class LastCuts {
    /** A machine's first stop on such a block, and that stop's place in its route. */
    record Cut(int machine, int block, int place) {}

    static final LastCuts NONE = new LastCuts();

    /** The held machines that leave. */
    final List<Integer> leavers = new ArrayList<>();

    /** Those that the rounds could allow, the earliest first. */
    final List<Cut> possible = new ArrayList<>();

    private boolean someAreTooLate;

    private LastCuts() {}

    static LastCuts of(Sequencing problem, int period, int[] starts, int[][] stops) {
        Holds holds = problem.holds();
        if (!holds.bindIn(period)) {
            return NONE;
        }
        LastCuts cuts = new LastCuts();
        Map<Integer, Integer> roundsOnBlock = new TreeMap<>();
        for (int held : holds.machines()) {
            int stopsAway = stops[held].length - holds.stopsBeforeLeaving(held, stops[held]);
            if (period <= holds.lastPeriod(held) && starts[held] == holds.block(held) && stopsAway > 0) {
                cuts.leavers.add(held);
                roundsOnBlock.merge(starts[held], problem.rounds(period) - stopsAway, Math::min);
            }
        }
        roundsOnBlock.forEach((block, rounds) -> {
            for (int machine = 0; machine < stops.length; machine++) {
                int place = Stops.indexOf(stops[machine], block);
                if (place >= 0
                        && problem.canCut(machine, period)
                        && problem.mayWork(machine, block)
                        && problem.jobAt(period, problem.systemOf(machine), block) != null) {
                    cuts.add(new Cut(machine, block, place), rounds);
                }
            }
        });
        cuts.possible.sort(Comparator.comparingInt(Cut::place));
        return cuts;
    }

    private void add(Cut cut, int roundsOnBlock) {
        if (cut.place() < roundsOnBlock) {
            possible.add(cut);
        } else {
            someAreTooLate = true;
        }
    }

    /** Whether some stop comes too late under any timing. */
    boolean someAreTooLate() {
        return someAreTooLate;
    }
}

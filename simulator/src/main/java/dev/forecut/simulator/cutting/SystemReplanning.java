package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.replan.Replanner;
import dev.forecut.core.rules.VisitLimits;
import java.util.stream.IntStream;

/**
 * The systems cut what a replanner asks for. Blocks that are to give all they have go first, so that the other jobs can make up for
 * what those turn out to hold. A block that a rule has cleared, and that outlasts its last job, is cleared in later periods: before the
 * jobs while that can still keep the rule, and otherwise with the hours that they leave.
 */
record SystemReplanning(SystemVisits visits, Replanner planner) implements VolumePolicy<SystemCutter> {
    @Override
    public void direct(SystemCutter systems) {
        planner.begin(systems.period, systems.conditions.knownIn(systems.period, visits.expected));
        clearOverdue(systems, true);
        int[] jobs = IntStream.range(0, visits.all().size())
                .filter(job -> visits.all().get(job).period() == systems.period)
                .toArray();
        IntStream.of(jobs).forEach(job -> planner.dropUnlessItPays(job, 0));
        for (int[] next = next(jobs); next.length > 0; next = next(jobs)) {
            // The sizes of one solve fit together, so they are all cut before the planner is asked again.
            double[] wantedM3 =
                    IntStream.of(next).mapToDouble(planner::wantedM3).toArray();
            for (int index = 0; index < next.length; index++) {
                if (work(systems, next[index], visits.all().get(next[index]), wantedM3[index]) < wantedM3[index]) {
                    planner.close(next[index]);
                }
            }
        }
        clearOverdue(systems, false);
    }

    /** Those that want all that is thought to stand, or else those that want anything. */
    private int[] next(int[] jobs) {
        int[] wanting =
                IntStream.of(jobs).filter(job -> planner.wantedM3(job) > 0).toArray();
        int[] clearing = IntStream.of(wanting).filter(planner::wantsAll).toArray();
        return clearing.length > 0 ? clearing : wanting;
    }

    private void clearOverdue(SystemCutter systems, boolean onlyInTime) {
        int period = systems.period;
        for (Target last : visits.clearings) {
            int block = last.block();
            boolean isInTime = new VisitLimits(visits.expected).finishStarted()
                    || period <= systems.forest().rules().finishBy().getOrDefault(block, period);
            if (last.period() < period
                    && !systems.hasFoundEmpty(block)
                    && systems.isOpen(block)
                    && (isInTime || !onlyInTime)) {
                work(systems, -1, last, Double.POSITIVE_INFINITY);
                for (int pool = 0; pool < systems.standardHours.length; pool++) {
                    planner.leaveHours(pool, systems.standardHours[pool]);
                }
            }
        }
    }

    /** Cuts with a target's system on its block, as much as can be of what is wanted, and gives that. */
    private double work(SystemCutter systems, int job, Target where, double wantedM3) {
        double m3 = Math.min(wantedM3, systems.roomM3(where));
        if (m3 <= Tolerance.ZERO_M3) {
            return 0;
        }
        Target cut = systems.work(where, m3);
        planner.noteCut(job, cut, systems.hasFoundEmpty(cut.block()));
        return cut.m3();
    }
}

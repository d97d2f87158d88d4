package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.replan.Replanner;
import dev.forecut.core.rules.VisitLimits;
import java.util.stream.IntStream;

/**
 * The volume policy in which each system cuts what a {@link Replanner} asks for. Blocks that are to be cut completely
 * go first, so that the other jobs can compensate if those hold more or less than expected.
 *
 * <p>If a rule requires a block to be cleared and wood is left after its last job, the block is cleared in later
 * periods. That comes before the period's jobs while the rule can still be kept, and otherwise uses the hours that
 * they leave.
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
            // The volumes from one solve are consistent with each other, so all are cut before asking again.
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

    /**
     * The jobs to cut next: those that are to take all of their block, or if there are none, all with volume wanted.
     */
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

    /**
     * Cuts as much of {@code wantedM3} as possible with a target's system on its block, and returns the volume cut.
     */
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

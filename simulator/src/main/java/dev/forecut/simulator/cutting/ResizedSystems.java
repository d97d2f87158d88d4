package dev.forecut.simulator.cutting;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.replan.Replanner;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * The systems cut what a replanner asks for, within their hours, the reserve included. Blocks that are to give all they have go first,
 * so that the other jobs can make up for what those turn out to hold. A block that a rule has cleared, and that outlasts its last job,
 * is cleared in later periods: before the jobs while that can still keep the rule, and otherwise with the hours that they leave.
 */
final class ResizedSystems implements Cutter {

    private final SystemVisits visits;
    private final Replanner planner;
    private final BitSet foundEmpty = new BitSet();

    /** By quota. */
    private final double[] usedM3;

    private double idleHours;

    ResizedSystems(SystemVisits visits, Replanner planner) {
        this.visits = visits;
        this.planner = planner;
        usedM3 = new double[visits.quotas.all().size()];
    }

    @Override
    public List<Target> cut(int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
        planner.begin(period, conditions.knownIn(period, visits.expected));
        Shift shift = new Shift(period, visits.standardHours(conditions, period), standingM3);
        shift.clearOverdue(true);
        int[] jobs = IntStream.range(0, visits.all().size())
                .filter(job -> visits.all().get(job).period() == period)
                .toArray();
        IntStream.of(jobs).forEach(job -> planner.dropUnlessItPays(job, 0));
        for (int[] next = next(jobs); next.length > 0; next = next(jobs)) {
            // The sizes of one solve fit together, so they are all cut before the planner is asked again.
            double[] wantedM3 =
                    IntStream.of(next).mapToDouble(planner::wantedM3).toArray();
            for (int index = 0; index < next.length; index++) {
                if (shift.work(next[index], visits.all().get(next[index]), wantedM3[index]) < wantedM3[index]) {
                    planner.close(next[index]);
                }
            }
        }
        shift.clearOverdue(false);
        for (int system = 0; system < conditions.forest().systems().size(); system++) {
            idleHours += new Standby(conditions).idleHours(system, period, shift.hours[system], machine -> 0);
        }
        return shift.cuts;
    }

    /** Those that want all that is thought to stand, or else those that want anything. */
    private int[] next(int[] jobs) {
        int[] wanting =
                IntStream.of(jobs).filter(job -> planner.wantedM3(job) > 0).toArray();
        int[] clearing = IntStream.of(wanting).filter(planner::wantsAll).toArray();
        return clearing.length > 0 ? clearing : wanting;
    }

    @Override
    public double idleHours() {
        return idleHours;
    }

    /** One period, with each pool's standard hours that are left in it. */
    private final class Shift {
        final double[] hours;
        final List<Target> cuts = new ArrayList<>();
        private final ForestCase forest = visits.expected.forest();
        private final int period;
        private final double[] standingM3;

        Shift(int period, double[] hours, double[] standingM3) {
            this.period = period;
            this.hours = hours;
            this.standingM3 = standingM3;
        }

        void clearOverdue(boolean onlyInTime) {
            for (Target last : visits.clearings) {
                int block = last.block();
                boolean isInTime = new VisitLimits(visits.expected).finishStarted()
                        || period <= forest.rules().finishBy().getOrDefault(block, period);
                if (last.period() < period
                        && !foundEmpty.get(block)
                        && forest.block(block).isOpen(period)
                        && (isInTime || !onlyInTime)) {
                    work(-1, last, Double.POSITIVE_INFINITY);
                    IntStream.range(0, hours.length).forEach(pool -> planner.leaveHours(pool, hours[pool]));
                }
            }
        }

        /** Cuts with a target's system on its block, as much as can be of what is wanted, and gives that. */
        double work(int job, Target where, double wantedM3) {
            int block = where.block();
            int[] pools = visits.pools.of(where.system(), block);
            double m3 = Math.min(wantedM3, visits.quotas.roomM3(usedM3, block, period, where.system()));
            for (int pool : pools) {
                m3 = Math.min(m3, hours[pool] * forest.m3PerHour(where));
            }
            if (m3 <= Tolerance.ZERO_M3) {
                return 0;
            }
            Target cut = new Target(block, period, where.system(), Math.min(m3, standingM3[block]));
            standingM3[block] -= cut.m3();
            foundEmpty.set(block, standingM3[block] <= Tolerance.EMPTY_M3);
            for (int pool : pools) {
                hours[pool] = Math.max(0, hours[pool] - cut.m3() / forest.m3PerHour(where));
            }
            if (cut.m3() > 0) {
                cuts.add(cut);
                visits.quotas.add(usedM3, cut);
            }
            planner.noteCut(job, cut, foundEmpty.get(block));
            return cut.m3();
        }
    }
}

package dev.forecut.anticipation.ruinrecreate;

import dev.forecut.anticipation.problem.Holds;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.work.RoundTiming;
import dev.forecut.anticipation.work.WorkSharing;
import dev.forecut.core.model.Tolerance;
import java.util.BitSet;

/** The one evaluator of the search: how far a period is from keeping every rule of the model, in machine hours. */
final class Violations {

    final Aim aim;
    final RuinRecreateTuning tuning;
    /** This holds the sharing from the last call of {@link #ofWork}. A call of {@link #ofMoves} may overwrite it. */
    final WorkSharing sharing;

    private final Sequencing problem;
    private final double hoursPerM3;
    /**
     * The weight of an hour of moves over a limit. Where such limits may not be broken, it outweighs a crowd on every
     * job.
     */
    private final double overrunWeight;

    Violations(Sequencing problem, Aim aim, RuinRecreateTuning tuning) {
        this.tuning = tuning;
        this.problem = problem;
        this.aim = aim;
        sharing = new WorkSharing(problem);
        double rate = problem.targets().stream()
                .mapToDouble(problem.forest()::m3PerHour)
                .average()
                .orElse(0);
        hoursPerM3 = rate > 0 ? 1 / rate : 1;
        overrunWeight = aim == Aim.FEASIBILITY
                ? 1
                : Math.max(tuning.penalties().leastOverrunCrowds(), 2 * problem.jobCount())
                        * tuning.penalties().prohibitiveHours();
    }

    /** Measures the uncut volume and the missed workload quotas, which are the paper's constraints [5] and [6]. */
    double ofWork(int period, int system, int[][] stops, double[] moveHours) {
        sharing.share(period, system, stops, moveHours);
        return ofUncut(sharing.uncutM3()) + ofQuota(sharing.belowQuotaM3()) + ofSkippedJobs(sharing.unvisitedJobs());
    }

    double ofUncut(double m3) {
        return hoursPerM3 * m3;
    }

    double ofQuota(double belowM3) {
        return hoursPerM3 * (aim == Aim.LEAST_UNCUT ? tuning.penalties().quotaShare() : 1) * belowM3;
    }

    double ofSkippedJobs(int count) {
        return aim == Aim.LEAST_UNCUT ? 0 : tuning.penalties().skippedJobHours() * count;
    }

    /**
     * Measures what the moves alone break: the machines' hours [2], the lowbed's hours [3], crowding [4] and the holds.
     */
    double ofMoves(int period, int[] starts, Routes routes, double[] moveHours, double[] lowbedHours) {
        double excess = 0;
        double lowbedLeft = problem.lowbedHours(period);
        for (int machine = 0; machine < starts.length; machine++) {
            excess += Math.max(0, moveHours[machine] - problem.hours(machine, period));
            lowbedLeft -= lowbedHours[machine];
        }
        RoundTiming timing = new RoundTiming(problem, period, starts, routes.in(period));
        int crowds = timing.crowdedBlocks();
        return ofMoveHoursOver(excess + Math.max(0, -lowbedLeft))
                + (aim == Aim.FEASIBILITY
                                ? tuning.penalties().crowdHours()
                                : tuning.penalties().prohibitiveHours())
                        * crowds
                + (problem.holds().bindIn(period) ? ofHolds(period, starts, routes, moveHours, timing) : 0);
    }

    /**
     * Measures how much more work is missed, in all systems, because nothing is cut on a block that its held machine
     * has left.
     */
    private double ofHolds(int period, int[] starts, Routes routes, double[] moveHours, RoundTiming timing) {
        Holds holds = problem.holds();
        BitSet left = new BitSet();
        for (int held : holds.machines()) {
            if (period <= holds.lastPeriod(held) && holds.hasLeft(held, routes, period, starts[held])) {
                left.set(holds.block(held));
            }
        }
        int[][] workplaces = timing.workplacesUnderHolds(left);
        double added = 0;
        for (int system = 0; workplaces != null && system < problem.systems(); system++) {
            added += Math.max(
                    0,
                    ofWork(period, system, workplaces, moveHours)
                            - ofWork(period, system, routes.in(period), moveHours));
        }
        return added;
    }

    /** Measures the violation of moves that take this many hours more than the lowbed or their machine has. */
    double ofMoveHoursOver(double hours) {
        return hours <= Tolerance.FIT_HOURS ? 0 : overrunWeight * (1 + hours);
    }
}

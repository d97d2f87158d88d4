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
    /** So that a tiny target is not cheaper to skip than to move to. */
    private static final double SKIPPED_JOB_HOURS = 3;

    private static final double CROWD_HOURS = 5;
    private static final double PROHIBITIVE_HOURS = 1e5;
    /** Under {@link Aim#LEAST_UNCUT}, a m³ below a quota counts as this share of one that is uncut. */
    private static final double QUOTA_SHARE = 0.1;

    final Aim aim;
    /** As the last call of {@link #ofWork} left it, unless {@link #ofMoves} came after. */
    final WorkSharing sharing;

    private final Sequencing problem;
    private final double hoursPerM3;
    /** What an hour of moves over a limit counts as. Unless it may be broken, that outweighs a crowd on every job. */
    private final double overrunWeight;

    Violations(Sequencing problem, Aim aim) {
        this.problem = problem;
        this.aim = aim;
        sharing = new WorkSharing(problem);
        double rate = problem.targets().stream()
                .mapToDouble(problem.forest()::m3PerHour)
                .average()
                .orElse(0);
        hoursPerM3 = rate > 0 ? 1 / rate : 1;
        overrunWeight = aim == Aim.FEASIBILITY ? 1 : Math.max(100, 2 * problem.jobCount()) * PROHIBITIVE_HOURS;
    }

    /** [5] and [6]. */
    double ofWork(int period, int system, int[][] stops, double[] moveHours) {
        sharing.share(period, system, stops, moveHours);
        return ofUncut(sharing.uncutM3()) + ofQuota(sharing.belowQuotaM3()) + ofSkippedJobs(sharing.unvisitedJobs());
    }

    double ofUncut(double m3) {
        return hoursPerM3 * m3;
    }

    double ofQuota(double belowM3) {
        return hoursPerM3 * (aim == Aim.LEAST_UNCUT ? QUOTA_SHARE : 1) * belowM3;
    }

    double ofSkippedJobs(int count) {
        return aim == Aim.LEAST_UNCUT ? 0 : SKIPPED_JOB_HOURS * count;
    }

    /** [3], [4], [2] for the moves alone, and the holds. */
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
                + (aim == Aim.FEASIBILITY ? CROWD_HOURS : PROHIBITIVE_HOURS) * crowds
                + (problem.holds().bindIn(period) ? ofHolds(period, starts, routes, moveHours, timing) : 0);
    }

    /** What {@link #ofWork} rises by, in any system, since nothing is cut where a held machine has left. */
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

    /** For moves that take more hours than the lowbed or their machine has. */
    double ofMoveHoursOver(double hours) {
        return hours <= Tolerance.FIT_HOURS ? 0 : overrunWeight * (1 + hours);
    }
}

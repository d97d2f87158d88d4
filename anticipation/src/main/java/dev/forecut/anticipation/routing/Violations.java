package dev.forecut.anticipation.routing;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.work.RoundTiming;
import dev.forecut.anticipation.work.WorkSharing;

/** The one evaluator of the search: how far a period is from keeping every rule of the model, in machine hours. */
final class Violations {
    /** So that a tiny target is not cheaper to skip than to move to. */
    private static final double SKIPPED_JOB_HOURS = 3;

    private static final double CROWD_HOURS = 5;
    private static final double PROHIBITIVE_HOURS = 1e5;
    /** Under {@link Aim#LEAST_UNCUT}, a m³ below a quota counts as this share of one that is uncut. */
    private static final double QUOTA_SHARE = 0.1;

    final Aim aim;
    /** As the last call of {@link #ofWork} left it. */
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

    /** [3], [4], and [2] for the moves alone. */
    double ofMoves(int period, int[] starts, int[][] stops, double[] moveHours, double[] lowbedHours) {
        double excess = 0;
        double lowbedLeft = problem.lowbedHours(period);
        for (int machine = 0; machine < starts.length; machine++) {
            excess += Math.max(0, moveHours[machine] - problem.hours(machine, period));
            lowbedLeft -= lowbedHours[machine];
        }
        int crowds = new RoundTiming(problem, period, starts, stops).crowdedBlocks();
        return ofMoveHoursOver(excess + Math.max(0, -lowbedLeft))
                + (aim == Aim.FEASIBILITY ? CROWD_HOURS : PROHIBITIVE_HOURS) * crowds;
    }

    /** For moves that take more hours than the lowbed or their machine has. */
    double ofMoveHoursOver(double hours) {
        return hours <= Sequencing.DUST_HOURS ? 0 : overrunWeight * (1 + hours);
    }
}

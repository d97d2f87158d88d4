package dev.forecut.anticipation.anneal;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Stops;
import dev.forecut.anticipation.work.RoundTiming;
import dev.forecut.anticipation.work.WorkSharing;
import java.util.DoubleSummaryStatistics;

/** Measures how far one period is from feasible, in machine hours. */
final class Violations {
    /** So that a tiny target is not cheaper to skip than to move to. */
    private static final double SKIPPED_JOB_HOURS = 3;

    private static final double CROWD_HOURS = 5;
    private static final double PROHIBITIVE_HOURS = 1e5;

    private final Sequencing problem;
    private final Aim aim;
    private final WorkSharing sharing;
    private final double hoursPerM3;

    Violations(Sequencing problem, Aim aim) {
        this.problem = problem;
        this.aim = aim;
        sharing = new WorkSharing(problem);
        DoubleSummaryStatistics rates = new DoubleSummaryStatistics();
        for (int machine = 0; machine < problem.machines(); machine++) {
            for (int period = 0; period < problem.periods(); period++) {
                for (Job job : problem.jobs(period, problem.systemOf(machine))) {
                    rates.accept(problem.m3PerHour(machine, job));
                }
            }
        }
        hoursPerM3 = rates.getAverage() > 0 ? 1 / rates.getAverage() : 1;
    }

    /** [5] and [6]. */
    double ofWork(int period, int system, int[][] stops, double[] moveHours) {
        sharing.share(period, system, stops, moveHours);
        return aim == Aim.LEAST_UNCUT
                ? hoursPerM3 * (sharing.uncutM3() + 0.1 * sharing.belowQuotaM3())
                : hoursPerM3 * (sharing.uncutM3() + sharing.belowQuotaM3())
                        + SKIPPED_JOB_HOURS * sharing.unvisitedJobs();
    }

    /** A quick floor under {@link #ofWork}: the targets that no machine stops on. */
    double leastOfWork(int period, int system, int[][] stops) {
        double m3 = 0;
        for (Job job : problem.jobs(period, system)) {
            boolean visited = false;
            for (int machine : problem.fleet(system)) {
                visited = visited || Stops.indexOf(stops[machine], job.block()) >= 0;
            }
            m3 += visited ? 0 : job.m3();
        }
        return m3 > Sequencing.DUST_M3 ? hoursPerM3 * m3 : 0;
    }

    /** [3], [4], and [2] for the moves alone. */
    double ofMoves(int period, int[] starts, int[][] stops, double[] moveHours, double[] lowbedHours) {
        double excess = 0;
        double lowbedLeft = problem.lowbedHours(period);
        for (int machine = 0; machine < starts.length; machine++) {
            excess += Math.max(0, moveHours[machine] - problem.hours(machine, period));
            lowbedLeft -= lowbedHours[machine];
        }
        excess += Math.max(0, -lowbedLeft);
        double overHours = excess > Sequencing.DUST_HOURS ? 1 + excess : 0;
        int crowds = new RoundTiming(problem, period, starts, stops).crowdedBlocks();
        return aim != Aim.FEASIBILITY
                ? PROHIBITIVE_HOURS * (100 * overHours + crowds)
                : overHours + CROWD_HOURS * crowds;
    }
}

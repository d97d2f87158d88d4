package dev.forecut.anticipation.work;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import java.util.Arrays;

/** Shares work again so that the machines come as near to their quotas as they can, by one {@link SmallLp} for those that share jobs. */
final class QuotaSharing {
    /** A m³ of quota never outweighs a m³ cut. */
    private static final double QUOTA_WEIGHT = 1e-4;

    private final Sequencing problem;
    private final Visits visits;
    private final SmallLp lp = new SmallLp();
    private final int[] sharers;
    private int[] rowOfJob = new int[0];
    private double[] solution = new double[0];

    QuotaSharing(Sequencing problem, Visits visits) {
        this.problem = problem;
        this.visits = visits;
        sharers = new int[problem.machines()];
    }

    /** Takes each machine's standard hours for work and what it cuts now. False if no machine below its quota shares a job. */
    boolean share(int period, int system, double[] freeHours, double[] cutM3) {
        int count = 0;
        boolean mayGain = false;
        for (int machine : problem.fleet(system)) {
            boolean shares = false;
            for (int visit = visits.firstOf[machine]; visit < visits.endOf[machine]; visit++) {
                shares |= visits.isShared(visit);
            }
            if (shares) {
                sharers[count++] = machine;
                mayGain |= cutM3[machine] < problem.quotaM3(machine, period) - 1e-9;
            }
        }
        if (mayGain) {
            solve(period, problem.jobs(period, system), count, freeHours);
        }
        return mayGain;
    }

    /** Three rows for each machine, then one for each job. A column for each machine's quota, then one for each visit's m³. */
    private void solve(int period, Job[] jobs, int machines, double[] freeHours) {
        if (rowOfJob.length < visits.job.length) {
            rowOfJob = new int[visits.job.length];
            solution = new double[visits.job.length];
        }
        Arrays.fill(rowOfJob, 0, jobs.length, -1);
        int rows = 3 * machines;
        int columns = machines;
        for (int member = 0; member < machines; member++) {
            for (int visit = visits.firstOf[sharers[member]]; visit < visits.endOf[sharers[member]]; visit++) {
                rowOfJob[visits.job[visit]] = rowOfJob[visits.job[visit]] < 0 ? rows++ : rowOfJob[visits.job[visit]];
                columns++;
            }
        }
        lp.reset(rows, columns);
        int column = machines;
        for (int member = 0; member < machines; member++) {
            int machine = sharers[member];
            double quotaM3 = problem.quotaM3(machine, period);
            lp.setLimit(3 * member, freeHours[machine]);
            // The part of the quota that is met is at most what the machine cuts, and at most the quota.
            lp.setGain(member, quotaM3 > 0 ? QUOTA_WEIGHT : 0);
            lp.setCoefficient(3 * member + 1, member, 1);
            lp.setCoefficient(3 * member + 2, member, 1);
            lp.setLimit(3 * member + 2, quotaM3);
            for (int visit = visits.firstOf[machine]; visit < visits.endOf[machine]; visit++) {
                Job job = jobs[visits.job[visit]];
                lp.setLimit(rowOfJob[job.index()], job.m3());
                lp.setGain(column, 1);
                lp.setCoefficient(rowOfJob[job.index()], column, 1);
                lp.setCoefficient(3 * member, column, 1 / job.m3PerHour());
                lp.setCoefficient(3 * member + 1, column++, -1);
            }
        }
        lp.solve(solution);
        column = machines;
        for (int member = 0; member < machines; member++) {
            for (int visit = visits.firstOf[sharers[member]]; visit < visits.endOf[sharers[member]]; visit++) {
                visits.standardHours[visit] = solution[column++] / jobs[visits.job[visit]].m3PerHour();
            }
        }
    }
}

package dev.forecut.anticipation.work;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import java.util.Arrays;

/**
 * Shares one system's targets of one period among the machines that stop on them, under [2], [5] and [6]. It cuts as much as it can, and
 * then comes as near to each machine's quota as it can. Each call replaces the results of the last. It is exact, and takes one {@link
 * SmallLp} where machines share a job or lack hours.
 */
public final class WorkSharing {
    /** A m³ of quota never outweighs a m³ cut. */
    private static final double QUOTA_WEIGHT = 1e-4;

    private final Sequencing problem;
    private final SmallLp lp = new SmallLp();
    /** By machine: where its visits start and end in the arrays below, and its hours left for work. */
    private final int[] firstVisit;

    private final int[] endVisit;
    private final double[] freeHours;
    private final int[] sharers;
    /** By visit. */
    private int[] jobOf = new int[0];

    private double[] m3 = new double[0];
    private double[] solution = new double[0];
    /** By job. */
    private int[] visitors = new int[0];

    private int[] rowOf = new int[0];
    private double uncutM3;
    private double belowQuotaM3;
    private int unvisitedJobs;

    public WorkSharing(Sequencing problem) {
        this.problem = problem;
        firstVisit = new int[problem.machines()];
        endVisit = new int[problem.machines()];
        freeHours = new double[problem.machines()];
        sharers = new int[problem.machines()];
    }

    /** Takes each machine's stops, and the hours that its moves take. */
    public void share(int period, int system, int[][] stops, double[] moveHours) {
        Job[] jobs = problem.jobs(period, system);
        int[] fleet = problem.fleet(system);
        listVisits(period, jobs, fleet, stops);
        int count = 0;
        for (int machine : fleet) {
            freeHours[machine] = Math.max(0, problem.hours(machine, period) - moveHours[machine]);
            if (!cutsAllAlone(machine, jobs)) {
                sharers[count++] = machine;
            }
        }
        if (count > 0) {
            solve(period, jobs, count);
        }
        uncutM3 = problem.targetM3(period, system);
        belowQuotaM3 = 0;
        for (int machine : fleet) {
            double cutM3 = 0;
            for (int visit = firstVisit[machine]; visit < endVisit[machine]; visit++) {
                cutM3 += m3[visit];
            }
            uncutM3 -= cutM3;
            belowQuotaM3 += Math.max(0, problem.quotaM3(machine, period) - cutM3);
        }
    }

    private void listVisits(int period, Job[] jobs, int[] fleet, int[][] stops) {
        int most = (jobs.length + 1) * (fleet.length + 1);
        if (m3.length < most) {
            jobOf = new int[most];
            m3 = new double[most];
            solution = new double[most];
            visitors = new int[most];
            rowOf = new int[most];
        }
        Arrays.fill(visitors, 0, jobs.length, 0);
        unvisitedJobs = jobs.length;
        int visits = 0;
        for (int machine : fleet) {
            firstVisit[machine] = visits;
            endVisit[machine] = visits;
            for (int block : problem.canCut(machine, period) ? stops[machine] : Routes.NO_STOPS) {
                Job job = problem.jobAt(period, problem.systemOf(machine), block);
                if (job != null && visitOf(machine, job) < 0) {
                    jobOf[visits++] = job.index();
                    endVisit[machine] = visits;
                    unvisitedJobs -= visitors[job.index()]++ == 0 ? 1 : 0;
                }
            }
        }
    }

    /** Most machines have their jobs to themselves and the hours for them, and need no linear program. */
    private boolean cutsAllAlone(int machine, Job[] jobs) {
        double hours = 0;
        for (int visit = firstVisit[machine]; visit < endVisit[machine]; visit++) {
            Job job = jobs[jobOf[visit]];
            m3[visit] = job.m3();
            hours += visitors[job.index()] == 1 ? job.m3() / problem.m3PerHour(machine, job) : Double.POSITIVE_INFINITY;
        }
        return hours <= freeHours[machine];
    }

    /** Three rows for each machine, then one for each job. A column for each machine's quota, then one for each visit. */
    private void solve(int period, Job[] jobs, int machines) {
        Arrays.fill(rowOf, 0, jobs.length, -1);
        int rows = 3 * machines;
        int columns = machines;
        for (int member = 0; member < machines; member++) {
            for (int visit = firstVisit[sharers[member]]; visit < endVisit[sharers[member]]; visit++) {
                rowOf[jobOf[visit]] = rowOf[jobOf[visit]] < 0 ? rows++ : rowOf[jobOf[visit]];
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
            for (int visit = firstVisit[machine]; visit < endVisit[machine]; visit++) {
                Job job = jobs[jobOf[visit]];
                lp.setLimit(rowOf[job.index()], job.m3());
                lp.setGain(column, 1);
                lp.setCoefficient(rowOf[job.index()], column, 1);
                lp.setCoefficient(3 * member, column, 1 / problem.m3PerHour(machine, job));
                lp.setCoefficient(3 * member + 1, column++, -1);
            }
        }
        lp.solve(solution);
        column = machines;
        for (int member = 0; member < machines; member++) {
            for (int visit = firstVisit[sharers[member]]; visit < endVisit[sharers[member]]; visit++) {
                m3[visit] = solution[column++];
            }
        }
    }

    private int visitOf(int machine, Job job) {
        for (int visit = firstVisit[machine]; visit < endVisit[machine]; visit++) {
            if (jobOf[visit] == job.index()) {
                return visit;
            }
        }
        return -1;
    }

    /** 0 if it is only rounding. */
    public double uncutM3() {
        return uncutM3 > Sequencing.DUST_M3 ? uncutM3 : 0;
    }

    /** Summed over the machines; 0 if it is only rounding. */
    public double belowQuotaM3() {
        return belowQuotaM3 > Sequencing.DUST_M3 ? belowQuotaM3 : 0;
    }

    public int unvisitedJobs() {
        return unvisitedJobs;
    }

    public boolean fits() {
        return uncutM3() == 0 && belowQuotaM3() == 0;
    }

    public double cutM3(int machine, Job job) {
        return visitOf(machine, job) < 0 ? 0 : m3[visitOf(machine, job)];
    }
}

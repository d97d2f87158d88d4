package dev.forecut.anticipation.work;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Worksites;
import dev.forecut.core.model.Tolerance;

/**
 * Shares one system's targets of one period among the machines that stop on them, under [2], [5] and [6]. It cuts as much as it can, and
 * then comes as near to each machine's quota as it can. Each call replaces the results of the last.
 *
 * <p>It is exact. In standard hours the work is a flow from jobs to machines, so serving the quickest jobs first, by augmenting paths, cuts
 * the most. That takes time linear in the stops if no job is shared. {@link QuotaSharing} takes over where the flow misses a quota.
 */
public final class WorkSharing {
    private static final double ZERO_HOURS = 1e-10;

    private final Sequencing problem;
    private final Visits visits;
    private final QuotaSharing quotas;
    /** By machine, in standard hours. */
    private final double[] freeHours;

    private final double[] spareHours;
    private final double[] cutM3;
    /** By machine, on the paths from a job: the visit that would work more, or -1 if none leads to it, and the one that would pass it on. */
    private final int[] taking;

    private final int[] giving;
    private final int[] queue;

    private double uncutM3;
    private double belowQuotaM3;

    public WorkSharing(Sequencing problem) {
        this.problem = problem;
        visits = new Visits(problem);
        quotas = new QuotaSharing(problem, visits);
        freeHours = new double[problem.machines()];
        spareHours = new double[problem.machines()];
        cutM3 = new double[problem.machines()];
        taking = new int[problem.machines()];
        giving = new int[problem.machines()];
        queue = new int[problem.machines()];
    }

    /** Takes each machine's stops, and the hours that its moves take. */
    public void share(int period, int system, int[][] stops, double[] moveHours) {
        shareForVolume(period, system, stops, moveHours);
        if (belowQuotaM3 > Tolerance.FIT_M3 && visits.sharesAnyJob()) {
            evenOut(period, system);
            if (belowQuotaM3 > Tolerance.FIT_M3 && quotas.share(period, system, freeHours, cutM3)) {
                addUp(period, system);
            }
        }
    }

    /** The same without regard to the quotas, so {@link #belowQuotaM3} may be more than it need be. */
    public void shareForVolume(int period, int system, int[][] stops, double[] moveHours) {
        Worksites sites = problem.sites(period, system);
        visits.list(period, system, stops);
        for (int machine : problem.fleet(system)) {
            freeHours[machine] = problem.standardHours(machine, period, moveHours[machine]);
            spareHours[machine] = freeHours[machine];
            taking[machine] = -1;
        }
        for (int job : sites.quickestFirst()) {
            double left = sites.jobs()[job].standardHours();
            for (int visit = visits.firstTo[job]; visit >= 0; visit = visits.nextTo[visit]) {
                double taken = Math.min(left, spareHours[visits.machine[visit]]);
                spareHours[visits.machine[visit]] -= taken;
                visits.standardHours[visit] = taken;
                left -= taken;
            }
            for (double placed = 1; left > ZERO_HOURS && placed > 0 && visits.sharesAnyJob(); left -= placed) {
                placed = place(job, left);
            }
        }
        addUp(period, system);
    }

    /**
     * Finds room for some of a job's hours along a shortest path, on which machines pass other work on, and gives how many. The machines of
     * a search that fails stay marked, since no later one can find room through them.
     */
    private double place(int job, double hours) {
        int queued = enqueue(job, -1, 0);
        for (int index = 0; index < queued; index++) {
            int machine = queue[index];
            if (spareHours[machine] > ZERO_HOURS) {
                double placed = shift(machine, hours);
                for (int marked = 0; marked < queued; marked++) {
                    taking[queue[marked]] = -1;
                }
                return placed;
            }
            for (int visit = visits.firstOf[machine]; visit < visits.endOf[machine]; visit++) {
                queued = visits.standardHours[visit] > ZERO_HOURS ? enqueue(visits.job[visit], visit, queued) : queued;
            }
        }
        return 0;
    }

    private int enqueue(int job, int giver, int known) {
        int queued = known;
        for (int visit = visits.firstTo[job]; visit >= 0; visit = visits.nextTo[visit]) {
            int machine = visits.machine[visit];
            if (taking[machine] < 0) {
                taking[machine] = visit;
                giving[machine] = giver;
                queue[queued++] = machine;
            }
        }
        return queued;
    }

    /** Moves as much work as it can along the path that ends at a machine with hours to spare. */
    private double shift(int last, double most) {
        double hours = Math.min(most, spareHours[last]);
        for (int giver = giving[last]; giver >= 0; giver = giving[visits.machine[giver]]) {
            hours = Math.min(hours, visits.standardHours[giver]);
        }
        spareHours[last] -= hours;
        visits.standardHours[taking[last]] += hours;
        for (int giver = giving[last]; giver >= 0; giver = giving[visits.machine[giver]]) {
            visits.standardHours[giver] -= hours;
            visits.standardHours[taking[visits.machine[giver]]] += hours;
        }
        return hours;
    }

    /** A machine below its quota takes work on its jobs from those above theirs. That mostly spares the linear program. */
    private void evenOut(int period, int system) {
        Job[] jobs = problem.jobs(period, system);
        for (int visit = 0; visit < visits.count; visit++) {
            int taker = visits.machine[visit];
            double rate = jobs[visits.job[visit]].m3PerHour();
            for (int other = visits.firstTo[visits.job[visit]]; other >= 0; other = visits.nextTo[other]) {
                int giver = visits.machine[other];
                double m3 = Math.min(
                        problem.quotaM3(taker, period) - cutM3[taker], cutM3[giver] - problem.quotaM3(giver, period));
                double hours = Math.min(m3 / rate, Math.min(spareHours[taker], visits.standardHours[other]));
                if (hours > 0) {
                    visits.standardHours[other] -= hours;
                    visits.standardHours[visit] += hours;
                    spareHours[taker] -= hours;
                    spareHours[giver] += hours;
                    cutM3[taker] += hours * rate;
                    cutM3[giver] -= hours * rate;
                }
            }
        }
        addUp(period, system);
    }

    private void addUp(int period, int system) {
        Job[] jobs = problem.jobs(period, system);
        uncutM3 = problem.targetM3(period, system);
        belowQuotaM3 = 0;
        for (int machine : problem.fleet(system)) {
            double m3 = 0;
            double hours = 0;
            for (int visit = visits.firstOf[machine]; visit < visits.endOf[machine]; visit++) {
                hours += visits.standardHours[visit];
                m3 += visits.standardHours[visit] * jobs[visits.job[visit]].m3PerHour();
            }
            cutM3[machine] = m3;
            spareHours[machine] = Math.max(0, freeHours[machine] - hours);
            uncutM3 -= m3;
            belowQuotaM3 += Math.max(0, problem.quotaM3(machine, period) - m3);
        }
    }

    /** 0 if it is only rounding. */
    public double uncutM3() {
        return uncutM3 > Tolerance.FIT_M3 ? uncutM3 : 0;
    }

    /** Summed over the machines; 0 if it is only rounding. */
    public double belowQuotaM3() {
        return belowQuotaM3 > Tolerance.FIT_M3 ? belowQuotaM3 : 0;
    }

    public int unvisitedJobs() {
        return visits.unvisitedJobs();
    }

    public boolean fits() {
        return uncutM3() == 0 && belowQuotaM3() == 0;
    }

    /** Whether any machine that can cut stops on the job. */
    public boolean isVisited(Job job) {
        return visits.firstTo[job.index()] >= 0;
    }

    public double cutM3(int machine, Job job) {
        int visit = visits.of(machine, job.index());
        return visit < 0 ? 0 : visits.standardHours[visit] * job.m3PerHour();
    }

    public double cutM3(int machine) {
        return cutM3[machine];
    }

    public double uncutStandardHours(Job job) {
        double hours = job.standardHours();
        for (int visit = visits.firstTo[job.index()]; visit >= 0; visit = visits.nextTo[visit]) {
            hours -= visits.standardHours[visit];
        }
        return hours;
    }

    public double spareStandardHours(int machine) {
        return spareHours[machine];
    }
}

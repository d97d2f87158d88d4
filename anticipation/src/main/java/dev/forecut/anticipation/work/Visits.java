package dev.forecut.anticipation.work;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.anticipation.problem.Worksites;
import java.util.Arrays;

/** Which machines of one system stop on which of a period's jobs, and how long each works there. Each listing replaces the last. */
final class Visits {
    /** By machine: the range of its visits. */
    final int[] firstOf;

    final int[] endOf;
    /** By job: the first of a chain of its visits, or -1. */
    int[] firstTo = new int[0];
    /** By visit. */
    int[] nextTo = new int[0];

    int[] machine = new int[0];
    int[] job = new int[0];
    double[] standardHours = new double[0];
    int count;

    private final Sequencing problem;
    private int jobs;
    private int visitedJobs;

    Visits(Sequencing problem) {
        this.problem = problem;
        firstOf = new int[problem.machines()];
        endOf = new int[problem.machines()];
    }

    void list(int period, int system, int[][] stops) {
        Worksites sites = problem.sites(period, system);
        int[] fleet = problem.fleet(system);
        jobs = sites.jobs().length;
        int most = (jobs + 1) * (fleet.length + 1);
        if (job.length < most) {
            firstTo = new int[most];
            nextTo = new int[most];
            machine = new int[most];
            job = new int[most];
            standardHours = new double[most];
        }
        Arrays.fill(firstTo, 0, jobs, -1);
        count = 0;
        visitedJobs = 0;
        for (int visitor : fleet) {
            firstOf[visitor] = count;
            for (int block : problem.canCut(visitor, period) ? stops[visitor] : Routes.NO_STOPS) {
                int place = sites.placeOf(block);
                if (place >= 0
                        && place < jobs
                        && firstTo[place] < firstOf[visitor]
                        && problem.mayWork(visitor, block)) {
                    visitedJobs += firstTo[place] < 0 ? 1 : 0;
                    nextTo[count] = firstTo[place];
                    machine[count] = visitor;
                    job[count] = place;
                    standardHours[count] = 0;
                    firstTo[place] = count++;
                }
            }
            endOf[visitor] = count;
        }
    }

    /** The machine's visit to the job, or -1. */
    int of(int visitor, int jobIndex) {
        int visit = firstTo[jobIndex];
        while (visit >= 0 && machine[visit] != visitor) {
            visit = nextTo[visit];
        }
        return visit;
    }

    boolean isShared(int visit) {
        return nextTo[firstTo[job[visit]]] >= 0;
    }

    boolean sharesAnyJob() {
        return count > visitedJobs;
    }

    int unvisitedJobs() {
        return jobs - visitedJobs;
    }
}

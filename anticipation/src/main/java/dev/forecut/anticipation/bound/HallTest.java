package dev.forecut.anticipation.bound;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/**
 * Hall's conditions on one period's sharing of work, which any workable choice of job sets meets. For every group of machines, the jobs
 * that only they visit fit their hours, and the jobs that they visit hold their quotas. Machines are counted within the team, and a set
 * of jobs is a bit mask within the machine's system. Its tables take 2^jobs steps to make, and a test 2^machines.
 */
public final class HallTest {
    private final int size;
    private final int[] shift;
    /** By set of the team's jobs. */
    private final double[] workHours;

    private final double[] workM3;
    /** By group of machines. */
    private final double[] quotaM3;

    private final int[] visited;
    private final double[] groupHours;

    HallTest(Sequencing problem, int[] team, int period) {
        size = team.length;
        shift = new int[size];
        List<Job> jobs = new ArrayList<>();
        Map<Integer, Integer> shiftOfSystem = new HashMap<>();
        for (int member = 0; member < size; member++) {
            int system = problem.systemOf(team[member]);
            if (shiftOfSystem.putIfAbsent(system, jobs.size()) == null) {
                jobs.addAll(List.of(problem.jobs(period, system)));
            }
            shift[member] = shiftOfSystem.getOrDefault(system, 0);
        }
        workHours = subsetSums(jobs.size(), job -> jobs.get(job).standardHours());
        workM3 = subsetSums(jobs.size(), job -> jobs.get(job).m3());
        quotaM3 = subsetSums(size, member -> problem.quotaM3(team[member], period));
        visited = new int[1 << size];
        groupHours = new double[1 << size];
        // The work sharing forgives this much volume, so this test must too.
        groupHours[0] = size
                * Tolerance.FIT_M3
                / jobs.stream().mapToDouble(Job::m3PerHour).min().orElse(1);
    }

    private static double[] subsetSums(int count, IntToDoubleFunction value) {
        double[] sums = new double[1 << count];
        for (int item = 0; item < count; item++) {
            double added = value.applyAsDouble(item);
            for (int set = 0; set < 1 << item; set++) {
                sums[set | 1 << item] = sums[set] + added;
            }
        }
        return sums;
    }

    /** Takes each member's set of jobs, and the standard hours that it has for them. */
    public boolean passes(int[] sets, double[] standardHours) {
        int everyone = (1 << size) - 1;
        for (int group = 1; group <= everyone; group++) {
            int member = Integer.numberOfTrailingZeros(group);
            visited[group] = visited[group & (group - 1)] | sets[member] << shift[member];
            groupHours[group] = groupHours[group & (group - 1)] + standardHours[member];
            if (workM3[visited[group]] < quotaM3[group] - 2 * size * Tolerance.FIT_M3) {
                return false;
            }
        }
        int allJobs = workHours.length - 1;
        for (int group = 0; group <= everyone; group++) {
            if (workHours[allJobs & ~visited[everyone & ~group]] > groupHours[group]) {
                return false;
            }
        }
        return true;
    }
}

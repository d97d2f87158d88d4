package dev.forecut.anticipation.bound;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One machine's states in the relaxations. Its state at the start of a period is the next job that it will work on: one of this
 * period's or, if it may stay idle, a later one. Only the nearest later jobs are told apart. The rest, and having no more work,
 * are one last state, "later", which pays for a job the least that any block of departure would.
 */
final class Lookahead {
    private final Sequencing problem;
    private final int machine;
    private final Legs legs;
    /** By period, with one more for the end of the horizon: the jobs that are states. The period's own come first. */
    private final List<List<Job>> next = new ArrayList<>();

    private final boolean[] hasLater;

    Lookahead(Sequencing problem, int machine, Legs legs, int mostStates) {
        this.problem = problem;
        this.machine = machine;
        this.legs = legs;
        hasLater = new boolean[problem.periods() + 1];
        hasLater[problem.periods()] = true;
        next.add(List.of());
        for (int period = problem.periods() - 1; period >= 0; period--) {
            List<Job> jobs = new ArrayList<>(List.of(workable(period)));
            if (mayIdle(period)) {
                List<Job> after = next.get(0);
                int room =
                        jobs.isEmpty() ? after.size() : Math.min(after.size(), Math.max(0, mostStates - jobs.size()));
                jobs.addAll(after.subList(0, room));
                hasLater[period] = hasLater[period + 1] || room < after.size();
            }
            next.add(0, jobs);
        }
    }

    Job[] workable(int period) {
        return problem.canCut(machine, period) ? problem.jobs(period, problem.systemOf(machine)) : new Job[0];
    }

    boolean mayIdle(int period) {
        return problem.quotaM3(machine, period) <= Tolerance.FIT_M3;
    }

    int states(int period) {
        return next.get(period).size() + (hasLater[period] ? 1 : 0);
    }

    /** The cost from a block at the start of a period to each state. */
    double[] from(int period, int block) {
        return reach(period, block, period);
    }

    /**
     * The costs from the end of one period to the next period's states. Rows are numbered like this period's states. One of its
     * own jobs stands for having worked there last; any other state for having been idle.
     */
    double[][] links(int period) {
        List<Job> now = next.get(period);
        List<Job> then = next.get(period + 1);
        int own = workable(period).length;
        double[][] links = new double[states(period)][states(period + 1)];
        for (int state = 0; state < links.length; state++) {
            if (state < own) {
                links[state] = reach(period, now.get(state).block(), period + 1);
            } else if (state < now.size()) {
                Arrays.fill(links[state], Double.POSITIVE_INFINITY);
                links[state][state - own] = 0;
            } else {
                for (int job = 0; job < then.size(); job++) {
                    links[state][job] = job < now.size() - own
                            ? Double.POSITIVE_INFINITY
                            : leastFromAnywhere(period + 1, then.get(job));
                }
            }
        }
        return links;
    }

    private double[] reach(int period, int block, int statesOfPeriod) {
        List<Job> jobs = next.get(statesOfPeriod);
        double[] costs = new double[states(statesOfPeriod)];
        for (int state = 0; state < jobs.size(); state++) {
            costs[state] = ownFactor() * legs.cost(period, block, jobs.get(state));
        }
        return costs;
    }

    private double leastFromAnywhere(int period, Job job) {
        // Most often the machine could have been brought to the job's own block already.
        boolean couldBeThere =
                IntStream.of(problem.destinations(period - 1, job.system())).anyMatch(block -> block == job.block());
        return couldBeThere
                ? 0
                : ownFactor()
                        * IntStream.of(problem.placesBefore(machine, period))
                                .mapToDouble(block -> legs.cost(period, block, job))
                                .min()
                                .orElseThrow();
    }

    double ownFactor() {
        return problem.forest().machine(machine).moveFactor();
    }
}

package dev.forecut.anticipation.anneal;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Stops;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Builds first routes for one system in one period, greedily. */
record Construction(Draft draft, int period, int system) {
    /** A job is offered to this many of the nearest machines, and as many of those with the most hours to spare. */
    private static final int CANDIDATES = 2;

    /** Gives each job one more stop, if that gains: first those that a machine stands on, then the largest. True if any did. */
    boolean addStops() {
        List<Job> jobs = Stream.of(draft.problem.jobs(period, system))
                .sorted(Comparator.comparing((Job job) ->
                                machines().noneMatch(machine -> draft.start(machine, period) == job.block()))
                        .thenComparingDouble(job -> -job.m3()))
                .toList();
        boolean gained = false;
        for (Job job : jobs) {
            gained |= draft.violation(period, system) > 0 && addStop(job);
        }
        return gained;
    }

    private boolean addStop(Job job) {
        double bestDelta = -1e-6;
        int bestMachine = -1;
        for (int machine : Stream.concat(
                        firstBy(job, machine -> hoursAway(machine, job)), firstBy(job, machine -> -spareHours(machine)))
                .distinct()
                .toList()) {
            double delta = draft.set(machine, period, with(machine, job)) ? draft.delta(system, bestDelta) : 0;
            draft.undo();
            if (delta < bestDelta) {
                bestDelta = delta;
                bestMachine = machine;
            }
        }
        return bestMachine >= 0
                && draft.set(bestMachine, period, with(bestMachine, job))
                && draft.keepIfBelow(system, 0);
    }

    private Stream<Integer> firstBy(Job job, ToDoubleFunction<Integer> order) {
        return machines()
                .filter(machine -> draft.stops(machine, period).length < draft.problem.rounds(period)
                        && Stops.indexOf(draft.stops(machine, period), job.block()) < 0)
                .boxed()
                .sorted(Comparator.comparingDouble(order))
                .limit(CANDIDATES);
    }

    private IntStream machines() {
        return IntStream.of(draft.problem.cutters(period, system));
    }

    private int[] with(int machine, Job job) {
        int[] stops = draft.stops(machine, period);
        return Stops.insert(stops, job.block() == draft.start(machine, period) ? 0 : stops.length, job.block());
    }

    private double hoursAway(int machine, Job job) {
        int start = draft.start(machine, period);
        return start == job.block()
                ? 0
                : draft.problem
                        .plainMove(Routes.endOf(draft.stops(machine, period), start), job.block())
                        .hours();
    }

    /** In standard hours, if it cut all of every job that it stops on. */
    private double spareHours(int machine) {
        double hours = draft.problem.standardHours(machine, period, 0);
        for (int block : draft.stops(machine, period)) {
            Job job = draft.problem.jobAt(period, system, block);
            hours -= job == null ? 0 : job.standardHours();
        }
        return hours;
    }
}

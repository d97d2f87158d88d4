package dev.forecut.anticipation.fast;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What simple counting proves about each period, wherever the machines start it. */
public final class Counting {
    private Counting() {}

    /** No schedule leaves less uncut. */
    public static double leastUncutM3(Sequencing problem) {
        double m3 = 0;
        for (int period = 0; period < problem.periods(); period++) {
            for (int system = 0; system < problem.systems(); system++) {
                m3 += leastUncutM3(problem, period, system);
            }
        }
        return m3;
    }

    /** If k jobs are visited, the smallest of the others are uncut, and the hours left after the moves among k cut at most so much. */
    private static double leastUncutM3(Sequencing problem, int period, int system) {
        Job[] jobs = problem.jobs(period, system).clone();
        int[] cutters = IntStream.of(problem.fleet(system))
                .filter(machine -> problem.canCut(machine, period))
                .toArray();
        if (jobs.length == 0 || cutters.length == 0) {
            return problem.targetM3(period, system);
        }
        double standardHours = IntStream.of(cutters)
                .mapToDouble(machine -> problem.hours(machine, period) * problem.pace(machine, period))
                .sum();
        double lossPerHour = IntStream.of(cutters)
                .mapToDouble(machine -> problem.moveFactor(machine, period) * problem.pace(machine, period))
                .min()
                .orElseThrow();
        double[] entryHours = Stream.of(jobs)
                .mapToDouble(job -> quickestEntryHours(problem, job))
                .sorted()
                .toArray();
        double[] sizes = Stream.of(jobs).mapToDouble(Job::m3).sorted().toArray();
        Arrays.sort(jobs, Comparator.comparingDouble(job -> -job.m3PerHour()));
        double least = Double.POSITIVE_INFINITY;
        for (int visited = 0; visited <= Math.min(jobs.length, cutters.length * problem.rounds(period)); visited++) {
            double hoursLeft = Math.max(
                    0,
                    standardHours
                            - lossPerHour
                                    * DoubleStream.of(entryHours)
                                            .limit(Math.max(0, visited - cutters.length))
                                            .sum());
            double beyondHoursM3 = 0;
            for (Job job : jobs) {
                beyondHoursM3 += Math.max(0, job.m3() - hoursLeft * job.m3PerHour());
                hoursLeft = Math.max(0, hoursLeft - job.standardHours());
            }
            least = Math.min(
                    least,
                    Math.max(
                            beyondHoursM3,
                            DoubleStream.of(sizes).limit(jobs.length - visited).sum()));
        }
        return least > 2 * Sequencing.DUST_M3 ? least : 0;
    }

    /** Every job but a machine's first is entered from another of the period's destinations. */
    private static double quickestEntryHours(Sequencing problem, Job job) {
        return IntStream.of(problem.destinations(job.period(), job.system()))
                .filter(block -> block != job.block())
                .mapToDouble(block -> problem.plainMove(block, job.block()).hours())
                .min()
                .orElse(0);
    }
}

package dev.forecut.anticipation.fast;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What simple counting proves about each period, wherever the machines start it. It takes time quadratic in a period's jobs. */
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

    public static double leastUncutM3(Sequencing problem, int period, int system) {
        return leastUncutM3(problem, period, system, problem.cutters(period, system).length);
    }

    /** No smaller team cuts the system's targets. One more than there are if all are too few. */
    public static int fewestMachines(Sequencing problem, int period, int system) {
        int machines = 0;
        while (machines <= problem.cutters(period, system).length
                && leastUncutM3(problem, period, system, machines) > 0) {
            machines++;
        }
        return machines;
    }

    /** The least work that is lost to a move from one of the period's destinations to a job. */
    public static double leastMoveStandardHours(Sequencing problem, int period, int system) {
        return lossPerMoveHour(problem, period, system)
                * Stream.of(problem.jobs(period, system))
                        .mapToDouble(job -> quickestEntryHours(problem, job))
                        .min()
                        .orElse(0);
    }

    private static double lossPerMoveHour(Sequencing problem, int period, int system) {
        return IntStream.of(problem.cutters(period, system))
                .mapToDouble(machine -> problem.moveFactor(machine, period) * problem.pace(machine, period))
                .min()
                .orElse(0);
    }

    /** For the strongest team of a size. If k jobs are visited, the smallest of the others are uncut, and the hours left after the moves among k cut at most so much. */
    private static double leastUncutM3(Sequencing problem, int period, int system, int machines) {
        Job[] jobs = problem.jobs(period, system).clone();
        if (jobs.length == 0 || machines == 0) {
            return problem.targetM3(period, system);
        }
        double standardHours = problem.standardHoursOfStrongest(machines, period, system);
        double lossPerHour = lossPerMoveHour(problem, period, system);
        double[] entryHours = Stream.of(jobs)
                .mapToDouble(job -> quickestEntryHours(problem, job))
                .sorted()
                .toArray();
        double[] sizes = Stream.of(jobs).mapToDouble(Job::m3).sorted().toArray();
        Arrays.sort(jobs, Comparator.comparingDouble(job -> -job.m3PerHour()));
        double least = Double.POSITIVE_INFINITY;
        for (int visited = 0; visited <= Math.min(jobs.length, machines * problem.rounds(period)); visited++) {
            double hoursLeft = Math.max(
                    0,
                    standardHours
                            - lossPerHour
                                    * DoubleStream.of(entryHours)
                                            .limit(Math.max(0, visited - machines))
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
                .mapToDouble(block -> problem.moves().hours(block, job.block()))
                .min()
                .orElse(0);
    }
}

package dev.forecut.anticipation.portfolio;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What simple counting proves about each period, wherever the machines start it. It takes time quadratic in a period's jobs. */
public final class Counting {
    private Counting() {}

    /** Whether it proves that no schedule meets every target and quota. */
    public static boolean rulesOut(Sequencing problem) {
        for (int period = 0; period < problem.periods(); period++) {
            for (int system = 0; system < problem.systems(); system++) {
                if (lacksMachines(problem, period, system) || barsAQuota(problem, period, system)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the system's machines are too few for the period's targets, if every later target is met too. */
    public static boolean lacksMachines(Sequencing problem, int period, int system) {
        return leastUncutM3(problem, period, system, EligibleMachines.underRules(problem, period, system)) > 0;
    }

    /** Whether its bans or its hold leave some machine less than its quota to cut. */
    private static boolean barsAQuota(Sequencing problem, int period, int system) {
        return (problem.hasBans() || problem.holds().bindIn(period))
                && IntStream.of(problem.fleet(system))
                        .anyMatch(machine -> allowedM3(problem, machine, period)
                                < problem.quotaM3(machine, period) - 2 * Tolerance.FIT_M3);
    }

    /** The volume of the period's targets that the machine may stop on. */
    public static double allowedM3(Sequencing problem, int machine, int period) {
        return Stream.of(problem.jobs(period, problem.systemOf(machine)))
                .filter(job -> problem.mayStop(machine, period, job.block()))
                .mapToDouble(Job::m3)
                .sum();
    }

    /** Gives a lower bound on the uncut volume. It holds even if a held machine gives up its block. */
    public static double leastUncutM3(Sequencing problem) {
        double m3 = 0;
        for (int period = 0; period < problem.periods(); period++) {
            for (int system = 0; system < problem.systems(); system++) {
                m3 += leastUncutM3(problem, period, system, EligibleMachines.underBans(problem, period, system));
            }
        }
        return m3;
    }

    private static double leastUncutM3(Sequencing problem, int period, int system, List<EligibleMachines> parts) {
        return Stream.concat(Stream.of(EligibleMachines.whole(problem, period, system)), parts.stream())
                .mapToDouble(crew -> leastUncutM3(problem, period, crew, crew.machines().length))
                .max()
                .orElseThrow();
    }

    /**
     * Gives a lower bound on the number of machines that can cut these jobs. It is one more than there are if all
     * together are too few.
     */
    public static int fewestMachines(Sequencing problem, int period, EligibleMachines crew) {
        int machines = 0;
        while (machines <= crew.machines().length && leastUncutM3(problem, period, crew, machines) > 0) {
            machines++;
        }
        return machines;
    }

    /** The least work that is lost to a move from one of the period's destinations to a job. */
    public static double leastMoveStandardHours(Sequencing problem, int period, EligibleMachines crew) {
        return lossPerMoveHour(problem, period, crew)
                * Stream.of(crew.jobs())
                        .mapToDouble(job -> quickestEntryHours(problem, job))
                        .min()
                        .orElse(0);
    }

    private static double lossPerMoveHour(Sequencing problem, int period, EligibleMachines crew) {
        return IntStream.of(crew.machines())
                .mapToDouble(machine -> problem.moveFactor(machine, period) * problem.pace(machine, period))
                .min()
                .orElse(0);
    }

    /**
     * Bounds the volume that the strongest team of a given size leaves uncut. If it visits k jobs, it leaves at least
     * the volume of the smallest others, and at least what does not fit the hours that remain after the moves. The
     * bound is the least over all k.
     */
    private static double leastUncutM3(Sequencing problem, int period, EligibleMachines crew, int machines) {
        Job[] jobs = crew.jobs().clone();
        if (jobs.length == 0 || machines == 0) {
            return Stream.of(jobs).mapToDouble(Job::m3).sum();
        }
        double standardHours = problem.standardHoursOfStrongest(machines, period, crew.machines());
        double lossPerHour = lossPerMoveHour(problem, period, crew);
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
        return least > 2 * Tolerance.FIT_M3 ? least : 0;
    }

    /** Every job but a machine's first is entered from another of the period's destinations. */
    private static double quickestEntryHours(Sequencing problem, Job job) {
        return IntStream.of(problem.destinations(job.period(), job.system()))
                .filter(block -> block != job.block())
                .mapToDouble(block -> problem.operations().moveHours(block, job.block()))
                .min()
                .orElse(0);
    }
}

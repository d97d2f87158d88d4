package dev.forecut.anticipation.portfolio;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.CrewPools;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Some of a system's jobs in a period, and all the machines that could cut any of them. Its arrays must not be changed. */
public final class EligibleMachines {
    private final int[] machines;
    private final Job[] jobs;

    private EligibleMachines(int[] machines, Job[] jobs) {
        this.machines = machines;
        this.jobs = jobs;
    }

    public static EligibleMachines whole(Sequencing problem, int period, int system) {
        return new EligibleMachines(problem.cutters(period, system), problem.jobs(period, system));
    }

    /** The parts of the system's jobs that bans leave to fewer machines. */
    static List<EligibleMachines> underBans(Sequencing problem, int period, int system) {
        return problem.hasBans()
                ? of(problem, period, system, pooled(problem, period, system), problem::mayWork)
                : List.of();
    }

    /**
     * The parts of the jobs that bans and holds together leave to fewer machines. Holds bind only a schedule that meets
     * every target.
     */
    public static List<EligibleMachines> underRules(Sequencing problem, int period, int system) {
        if (!problem.holds().bindIn(period + 1)) {
            return underBans(problem, period, system);
        }
        Stream<List<Job>> parts = pooled(problem, period, system)
                .flatMap(jobs -> Stream.of(
                        jobs,
                        jobs.stream()
                                .filter(job -> heldStandardHours(problem, job) < job.standardHours())
                                .toList(),
                        jobs.stream()
                                .filter(job -> heldStandardHours(problem, job) == 0)
                                .toList()));
        return of(problem, period, system, parts, (machine, block) -> problem.mayStop(machine, period, block));
    }

    private static Stream<List<Job>> pooled(Sequencing problem, int period, int system) {
        CrewPools pools = problem.crewPools();
        return IntStream.of(pools.of(system))
                .mapToObj(pool -> Stream.of(problem.jobs(period, system))
                        .filter(job -> pools.counts(pool, job.block()))
                        .toList());
    }

    /** Gives the standard hours of the machines that are held on the job's block for the whole period. */
    private static double heldStandardHours(Sequencing problem, Job job) {
        return IntStream.of(problem.fleet(job.system()))
                .filter(machine -> problem.holds().pins(machine, job.period())
                        && problem.holds().block(machine) == job.block())
                .mapToDouble(machine -> problem.standardHours(machine, job.period(), 0))
                .sum();
    }

    private static List<EligibleMachines> of(
            Sequencing problem, int period, int system, Stream<List<Job>> parts, BiPredicate<Integer, Integer> mayCut) {
        int[] cutters = problem.cutters(period, system);
        return parts.filter(jobs -> !jobs.isEmpty())
                .distinct()
                .map(jobs -> new EligibleMachines(
                        IntStream.of(cutters)
                                .filter(machine -> jobs.stream().anyMatch(job -> mayCut.test(machine, job.block())))
                                .toArray(),
                        jobs.toArray(Job[]::new)))
                .filter(crew -> crew.machines.length < cutters.length)
                .filter(crew -> Stream.of(crew.jobs).mapToDouble(Job::m3).sum() > 2 * Tolerance.FIT_M3)
                .toList();
    }

    public int[] machines() {
        return machines;
    }

    public Job[] jobs() {
        return jobs;
    }
}

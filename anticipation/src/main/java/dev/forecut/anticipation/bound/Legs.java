package dev.forecut.anticipation.bound;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.schedule.Move;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The least that it can cost one system's machine to reach a job, over any chain of allowed moves in any of the periods up to the job's,
 * with no limit on rounds or hours. Distances need not obey the triangle inequality, but these costs do. They include the periods' move
 * factors and not the machine's. Each job and period takes one run of Dijkstra's method, quadratic in the destinations.
 */
public final class Legs {
    private final Sequencing problem;
    private final int system;
    /** By period, job and how many periods ahead of the job: the costs from that earlier period's destinations. */
    private final List<List<List<double[]>>> fromDestinations = new ArrayList<>();

    private final double[] @Nullable [][] hoursBetweenJobs;

    private Legs(Sequencing problem, int system) {
        this.problem = problem;
        this.system = system;
        hoursBetweenJobs = new double[problem.periods()][][];
        for (int period = 0; period < problem.periods(); period++) {
            fromDestinations.add(Stream.of(problem.jobs(period, system))
                    .<List<double[]>>map(job -> new ArrayList<>())
                    .toList());
        }
    }

    public static List<Legs> ofEachSystem(Sequencing problem) {
        return IntStream.range(0, problem.systems())
                .mapToObj(system -> new Legs(problem, system))
                .toList();
    }

    /** From a block on which the machine stands at some time in the given period. */
    public double cost(int period, int block, Job job) {
        double least = block == job.block() ? 0 : Double.POSITIVE_INFINITY;
        for (int leaving = period; leaving <= job.period() && least > 0; leaving++) {
            int[] destinations = problem.destinations(leaving, system);
            double[] onward = fromDestinations(leaving, job);
            double factor = problem.forest().period(leaving).moveFactor();
            for (int via = 0; via < destinations.length; via++) {
                least = Math.min(
                        least,
                        factor * problem.plainMove(block, destinations[via]).cost() + onward[via]);
            }
        }
        return least;
    }

    /** Between the jobs of one period, by their indexes. */
    double[][] costsBetweenJobs(int period) {
        return betweenJobs(period, job -> fromDestinations(period, job));
    }

    /** The same for the quickest chain, which may be another. */
    double[][] hoursBetweenJobs(int period) {
        double[][] known = hoursBetweenJobs[period];
        if (known == null) {
            known = betweenJobs(
                    period,
                    job -> shortest(period, Move::hours, block -> block == job.block() ? 0 : Double.POSITIVE_INFINITY));
            hoursBetweenJobs[period] = known;
        }
        return known;
    }

    private double[][] betweenJobs(int period, Function<Job, double[]> toJob) {
        Job[] jobs = problem.jobs(period, system);
        double[][] between = new double[jobs.length][jobs.length];
        for (Job to : jobs) {
            double[] fromEach = toJob.apply(to);
            for (Job from : jobs) {
                between[from.index()][to.index()] = fromEach[from.index()];
            }
        }
        return between;
    }

    private double[] fromDestinations(int period, Job job) {
        List<double[]> known = fromDestinations.get(job.period()).get(job.index());
        while (known.size() <= job.period() - period) {
            int earlier = job.period() - known.size();
            known.add(shortest(earlier, Move::cost, block -> cost(earlier + 1, block, job)));
        }
        return known.get(job.period() - period);
    }

    /** Dijkstra's method over a period's destinations, given what it takes from each without moving in this period. */
    private double[] shortest(int period, ToDoubleFunction<Move> measure, IntToDoubleFunction withoutMoving) {
        int[] blocks = problem.destinations(period, system);
        double factor = problem.forest().period(period).moveFactor();
        double[] least = new double[blocks.length];
        for (int index = 0; index < blocks.length; index++) {
            least[index] = withoutMoving.applyAsDouble(blocks[index]);
        }
        boolean[] settled = new boolean[blocks.length];
        for (int step = 0; step < blocks.length; step++) {
            int nearest = -1;
            for (int index = 0; index < blocks.length; index++) {
                nearest = !settled[index] && (nearest < 0 || least[index] < least[nearest]) ? index : nearest;
            }
            settled[nearest] = true;
            for (int index = 0; index < blocks.length; index++) {
                if (!settled[index]) {
                    least[index] = Math.min(
                            least[index],
                            factor * measure.applyAsDouble(problem.plainMove(blocks[index], blocks[nearest]))
                                    + least[nearest]);
                }
            }
        }
        return least;
    }
}

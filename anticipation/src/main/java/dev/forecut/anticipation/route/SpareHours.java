package dev.forecut.anticipation.route;

import dev.forecut.anticipation.problem.Job;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Workload;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Estimates how much work a period has room for. */
final class SpareHours {
    private SpareHours() {}

    /** What a system has left after moves. Under the workload rule the machine with least can hold the others back. */
    static double standardHours(Sequencing problem, int system, int period, IntToDoubleFunction moveHours) {
        double total = 0;
        double byWorkload = Double.POSITIVE_INFINITY;
        for (int machine : problem.fleet(system)) {
            double hours = problem.standardHours(machine, period, moveHours.applyAsDouble(machine));

            total += hours;
            byWorkload = Math.min(
                    byWorkload, Workload.mostOfSystem(hours, Workload.share(problem.conditions(), machine, period)));
        }
        return Math.min(total, byWorkload);
    }

    /** The targets, scaled down in each period that has no room for them and for {@code caution} times their likely moves. */
    static List<Target> shrink(Sequencing problem, double caution) {
        double[][] shares = new double[problem.periods()][problem.systems()];
        for (int period = 0; period < shares.length; period++) {
            int now = period;
            Arrays.setAll(shares[period], system -> share(problem, now, system, caution));
        }
        return problem.targets().stream()
                .map(target -> target.withM3(target.m3() * shares[target.period()][target.system()]))
                .toList();
    }

    private static double share(Sequencing problem, int period, int system, double caution) {
        Job[] jobs = problem.jobs(period, system);
        int machines = problem.cutters(period, system).length;
        if (jobs.length == 0 || machines == 0) {
            return 1;
        }
        int[] near = period == problem.conditions().start().period()
                ? IntStream.of(problem.fleet(system)).map(problem::startBlock).toArray()
                : problem.destinations(period - 1, system);
        double hoursPerMove = Stream.of(jobs)
                .flatMapToDouble(job -> IntStream.of(near)
                        .mapToDouble(
                                block -> problem.plainMove(block, job.block()).hours()))
                .average()
                .orElse(0);
        double hoursEach =
                caution * hoursPerMove * Math.min(problem.rounds(period), (jobs.length + machines - 1.0) / machines);
        double room =
                standardHours(problem, system, period, machine -> hoursEach * problem.moveFactor(machine, period));
        return Math.max(0.1, Math.min(1, room / problem.targetStandardHours(period, system)));
    }
}

package dev.forecut.anticipation.flow;

import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Machines of one system that the relaxation takes as alike, with the best figures of any of them. */
final class Pool {

    final int[] machines;
    private final Sequencing problem;

    private Pool(Sequencing problem, int[] machines) {
        this.problem = problem;
        this.machines = machines;
    }

    /** The system's machines, in as few pools as tell the main differences between them. */
    static List<Pool> of(Sequencing problem, int system, FlowTuning tuning) {
        for (double tolerance = tuning.alike(); ; tolerance *= 2) {
            List<List<Integer>> groups = new ArrayList<>();
            for (int machine : problem.fleet(system)) {
                double most = tolerance;
                groups.stream()
                        .filter(group -> difference(problem, group.get(0), machine, tuning) <= most)
                        .findFirst()
                        .ifPresentOrElse(
                                group -> group.add(machine), () -> groups.add(new ArrayList<>(List.of(machine))));
            }
            if (groups.size() <= tuning.mostPools()) {
                return groups.stream()
                        .map(group -> new Pool(
                                problem,
                                group.stream().mapToInt(Integer::intValue).toArray()))
                        .toList();
            }
        }
    }

    /**
     * Measures from 0 to 1 how much two machines differ in the cost of moves, in hours, or in the jobs that their bans
     * allow.
     */
    private static double difference(Sequencing problem, int one, int other, FlowTuning tuning) {
        double most = IntStream.range(0, problem.periods())
                .mapToDouble(period -> Math.max(
                        share(problem.moveFactor(one, period), problem.moveFactor(other, period)),
                        share(problem.standardHours(one, period, 0), problem.standardHours(other, period, 0))
                                / tuning.hoursDiscount()))
                .max()
                .orElse(0);
        return problem.hasBans() ? Math.max(most, shareBannedForOne(problem, one, other)) : most;
    }

    private static double shareBannedForOne(Sequencing problem, int one, int other) {
        return problem.targets().stream()
                .filter(target -> target.system() == problem.systemOf(one))
                .mapToInt(target ->
                        problem.mayWork(one, target.block()) == problem.mayWork(other, target.block()) ? 0 : 1)
                .average()
                .orElse(0);
    }

    private static double share(double one, double other) {
        return one == other ? 0 : Math.abs(one - other) / Math.max(one, other);
    }

    /** Whether the bans and the holds let any of them stop on the block. */
    boolean mayStop(int period, int block) {
        for (int machine : machines) {
            if (problem.mayStop(machine, period, block)) {
                return true;
            }
        }
        return false;
    }

    double moveFactor(int period) {
        return IntStream.of(machines)
                .mapToDouble(machine -> problem.moveFactor(machine, period))
                .min()
                .orElseThrow();
    }

    /** The standard hours of work that an hour of plain moving takes. A machine that cannot cut loses none. */
    double lossPerMoveHour(int period) {
        return IntStream.of(machines)
                .filter(machine -> problem.isHired(machine, period))
                .mapToDouble(machine -> problem.moveFactor(machine, period) * problem.pace(machine, period))
                .min()
                .orElse(0);
    }

    double standardHours(int period) {
        return IntStream.of(machines)
                .mapToDouble(machine -> problem.standardHours(machine, period, 0))
                .sum();
    }

    double mostStandardHours(int period) {
        return IntStream.of(machines)
                .mapToDouble(machine -> problem.standardHours(machine, period, 0))
                .max()
                .orElseThrow();
    }

    double mostHours(int period) {
        return IntStream.of(machines)
                .mapToDouble(machine -> problem.hours(machine, period))
                .max()
                .orElseThrow();
    }

    /** Counts the machines that have a quota, and so must work. */
    int workers(int period) {
        return (int) IntStream.of(machines)
                .filter(machine -> problem.quotaM3(machine, period) > 2 * Tolerance.FIT_M3)
                .count();
    }

    double quotaM3(int period) {
        return IntStream.of(machines)
                .mapToDouble(machine -> problem.quotaM3(machine, period))
                .sum();
    }
}

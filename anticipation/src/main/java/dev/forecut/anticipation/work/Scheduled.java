package dev.forecut.anticipation.work;

import dev.forecut.anticipation.problem.Routes;
import dev.forecut.anticipation.problem.Sequencing;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.schedule.Schedule;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The schedule that follows from a set of routes, and what it lacks. Nothing is cut on a block that its held machine has left.
 *
 * @param keepsMoveLimits whether the moves fit the machines' and the lowbed's hours, and none ends on a banned block
 * @param crowded the block-rounds with more machines than [4] allows; nothing is cut in them
 */
public record Scheduled(
        Routes routes,
        Schedule schedule,
        double uncutM3,
        double belowQuotaM3,
        boolean keepsMoveLimits,
        List<Crowd> crowded) {
    /** Too many machines on a block in a round. */
    public record Crowd(int period, int block, int machines) {}

    public static Scheduled of(Sequencing problem, Routes routes) {
        return of(problem, routes, 0, problem.periods(), problem.startBlocks());
    }

    /** For the periods from {@code first} up to {@code end} alone. */
    public static Scheduled of(Sequencing problem, Routes routes, int first, int end, int[] starts) {
        ScheduleBuilder builder = new ScheduleBuilder(problem);
        int[] blocks = starts;
        for (int period = first; period < end; period++) {
            builder.add(period, blocks, routes.in(period), problem.holds().blocksLeft(routes, period, blocks));
            blocks = routes.after(period, blocks);
        }
        return builder.build(routes);
    }

    public boolean isFeasible() {
        return uncutM3 == 0 && belowQuotaM3 == 0 && keepsMoveLimits && crowded.isEmpty();
    }

    public double cost() {
        return schedule.moveCost();
    }

    public Stream<Schedule.Step> stepsIn(int period) {
        return schedule.steps().stream().filter(step -> step.period() == period);
    }

    public double cutM3(int period, int... machines) {
        return stepsIn(period)
                .filter(step -> IntStream.of(machines).anyMatch(machine -> machine == step.machine()))
                .mapToDouble(Schedule.Step::m3)
                .sum();
    }

    /** Fewer crowds first, then less uncut, then cheaper. */
    public boolean isBetterThan(Scheduled other) {
        if (keepsMoveLimits != other.keepsMoveLimits) {
            return keepsMoveLimits;
        }
        if (crowded.size() != other.crowded.size()) {
            return crowded.size() < other.crowded.size();
        }
        return Math.abs(uncutM3 - other.uncutM3) > Tolerance.FIT_M3 ? uncutM3 < other.uncutM3 : cost() < other.cost();
    }
}

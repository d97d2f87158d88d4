package dev.forecut.simulator.cutting;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Clearing;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A block that the schedule sends a crew to in one round of a period, with the work that is due there.
 *
 * @param m3 0 if it only passes through or arrives early
 * @param clears whether it is the last work on a block that the plan takes whole
 * @param heir the next stop of its system that works on the block, which gets what this one leaves; or -1
 */
record ScheduledStop(int machine, int period, int round, int block, double m3, boolean clears, int heir) {
    /** By machine and then by time. The schedule says who goes where, and the targets say how much is to be cut. */
    static List<ScheduledStop> of(Conditions expected, List<Target> targets, Schedule schedule) {
        ForestCase forest = expected.forest();
        List<Schedule.Step> steps = schedule.steps().stream()
                .filter(step -> !expected.isPast(step.period()))
                .toList();
        Map<Integer, List<Integer>> byBlock = IntStream.range(0, steps.size())
                .boxed()
                .sorted(Comparator.comparing(
                        steps::get,
                        Comparator.comparingInt(Schedule.Step::period).thenComparingInt(Schedule.Step::round)))
                .collect(Collectors.groupingBy(index -> steps.get(index).block()));
        IntUnaryOperator systemOf =
                index -> forest.machine(steps.get(index).machine()).system();
        double[] m3 = new double[steps.size()];
        int[] lastPeriod = new int[forest.blocks().size()];
        for (Target target : targets) {
            if (!expected.isPast(target.period())) {
                lastPeriod[target.block()] = Math.max(lastPeriod[target.block()], target.period());
                share(
                        target,
                        steps,
                        m3,
                        byBlock.getOrDefault(target.block(), List.of()).stream()
                                .filter(index -> systemOf.applyAsInt(index) == target.system()
                                        && forest.rules()
                                                .mayWork(steps.get(index).machine(), target.block())
                                        && steps.get(index).period() >= target.period())
                                .toList());
            }
        }
        Clearing clearing = new Clearing(expected, targets);
        List<ScheduledStop> stops = new ArrayList<>();
        for (Schedule.Step step : steps) {
            int index = stops.size();
            List<Integer> there = byBlock.getOrDefault(step.block(), List.of());
            List<Integer> later = there.stream()
                    .skip(there.indexOf(index) + 1L)
                    .filter(other -> m3[other] > 0)
                    .toList();
            boolean clears = m3[index] > 0
                    && later.isEmpty()
                    && step.period() >= lastPeriod[step.block()]
                    && clearing.takesWhole(step.block());
            int heir = later.stream()
                    .filter(other -> systemOf.applyAsInt(other) == systemOf.applyAsInt(index))
                    .findFirst()
                    .orElse(-1);
            stops.add(new ScheduledStop(
                    step.machine(), step.period(), step.round(), step.block(), m3[index], clears, heir));
        }
        return stops;
    }

    /** By period and machine: the hours that the schedule's moves take. */
    static double[][] moveHours(ForestCase forest, Schedule schedule) {
        double[][] hours = new double[forest.periods().size()][forest.machines().size()];
        schedule.steps()
                .forEach(step ->
                        hours[step.period()][step.machine()] += step.move().hours());
        return hours;
    }

    /** Among the steps that work on it, as the schedule does. If none does, the machines that are there share alike, or it goes to the next that comes. */
    private static void share(Target target, List<Schedule.Step> steps, double[] m3, List<Integer> there) {
        List<Integer> inTime = there.stream()
                .filter(index -> steps.get(index).period() == target.period())
                .toList();
        double scheduledM3 =
                inTime.stream().mapToDouble(index -> steps.get(index).m3()).sum();
        if (scheduledM3 > 0) {
            inTime.forEach(index -> m3[index] += target.m3() * steps.get(index).m3() / scheduledM3);
        } else if (!inTime.isEmpty()) {
            Map<Integer, Integer> firstOfMachine = new TreeMap<>();
            inTime.forEach(index -> firstOfMachine.putIfAbsent(steps.get(index).machine(), index));
            firstOfMachine.values().forEach(index -> m3[index] += target.m3() / firstOfMachine.size());
        } else if (!there.isEmpty()) {
            m3[there.get(0)] += target.m3();
        }
    }
}

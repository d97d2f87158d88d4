package dev.forecut.simulator.cutting;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.replan.Replanner;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The visits of a plan with a schedule. A job is a stop with work, and a crew is a machine. */
final class RouteVisits implements PlanVisits {
    final Conditions expected;
    final BitSet toBeCleared;

    /** By machine and then by time. One clears only if it is the last work on a block that a rule has cleared. */
    private final List<ScheduledStop> stops = new ArrayList<>();

    /** By stop: its job, or -1. */
    final int[] jobAt;

    private final List<Target> jobs = new ArrayList<>();
    private final List<Integer> machineOfJob = new ArrayList<>();

    /** By period and machine. */
    private final double[][] moveHours;

    RouteVisits(Conditions expected, Unchanged year) {
        this.expected = expected;
        ForestCase forest = expected.forest();
        toBeCleared = year.toBeCleared();
        List<Schedule.Step> steps = year.steps().steps();
        Set<CutKey> visits = year.cuts().stream().map(Target::key).collect(Collectors.toSet());
        Function<Schedule.Step, Target> cutOf = step -> new Target(
                step.block(), step.period(), forest.machine(step.machine()).system(), step.m3());
        Predicate<Schedule.Step> isJob =
                step -> step.m3() > 0 && visits.contains(cutOf.apply(step).key());
        Map<Integer, Schedule.Step> lastOn = new HashMap<>();
        steps.stream()
                .filter(isJob)
                .sorted(Comparator.comparingInt(Schedule.Step::period).thenComparingInt(Schedule.Step::round))
                .forEach(step -> lastOn.put(step.block(), step));
        jobAt = new int[steps.size()];
        moveHours = ScheduledStop.moveHours(forest, year.steps());
        for (Schedule.Step step : steps) {
            jobAt[stops.size()] = isJob.test(step) ? jobs.size() : -1;
            if (isJob.test(step)) {
                jobs.add(cutOf.apply(step));
                machineOfJob.add(step.machine());
            }
            boolean clears = toBeCleared.get(step.block()) && step.equals(lastOn.get(step.block()));
            stops.add(new ScheduledStop(
                    step.machine(), step.period(), step.round(), step.block(), step.m3(), clears, -1));
        }
    }

    @Override
    public List<Target> all() {
        return jobs;
    }

    @Override
    public int[] crewsOf(int job) {
        return new int[] {machineOfJob.get(job)};
    }

    @Override
    public double[] standardHours(Conditions conditions, int period) {
        return IntStream.range(0, moveHours[period].length)
                .mapToDouble(
                        machine -> Math.max(0, conditions.machineHours(machine, period) - moveHours[period][machine])
                                * conditions.pace(machine, period))
                .toArray();
    }

    @Override
    public double netCostPerM3(int job, Conditions conditions) {
        Target cut = jobs.get(job);
        double m3PerHour = conditions.forest().m3PerHour(cut) * conditions.pace(machineOfJob.get(job), cut.period());
        return conditions.cutCostPerM3(cut.block(), cut.system(), cut.period())
                - (m3PerHour > 0 ? new Standby(conditions).cost(1 / m3PerHour) : 0);
    }

    @Override
    public boolean areOnRoutes() {
        return true;
    }

    @Override
    public Cutter cutter(Replanner planner) {
        return new CrewCutter(expected, stops, new CrewReplanning(this, planner));
    }
}

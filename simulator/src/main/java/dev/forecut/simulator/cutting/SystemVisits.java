package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.replan.Replanner;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The visits of a plan without a schedule. A job is a system's cut, and a crew is one of the {@link CrewPools}. */
final class SystemVisits implements PlanVisits {
    final Conditions expected;
    private final CrewPools pools;

    /** The last job on each block that a rule has cleared. */
    final List<Target> clearings;

    private final List<Target> jobs;

    SystemVisits(Conditions expected, Unchanged year) {
        this.expected = expected;
        pools = new CrewPools(expected.forest());
        jobs = year.cuts();
        Map<Integer, Target> lastOn = new LinkedHashMap<>();
        jobs.stream().filter(job -> year.toBeCleared().get(job.block())).forEach(job -> lastOn.put(job.block(), job));
        clearings = List.copyOf(lastOn.values());
    }

    @Override
    public List<Target> all() {
        return jobs;
    }

    @Override
    public int[] crewsOf(int job) {
        return pools.of(jobs.get(job).system(), jobs.get(job).block());
    }

    @Override
    public double[] standardHours(Conditions conditions, int period) {
        return pools.standardHours(conditions, period, machine -> 0);
    }

    @Override
    public double netCostPerM3(int job, Conditions conditions) {
        Target cut = jobs.get(job);
        return new Standby(conditions).netCutCostPerM3(cut.block(), cut.system(), cut.period());
    }

    @Override
    public boolean areOnRoutes() {
        return false;
    }

    @Override
    public Cutter cutter(Replanner planner) {
        return new SystemCutter(expected, pools, Schedule.IDLE, new SystemReplanning(this, planner));
    }
}

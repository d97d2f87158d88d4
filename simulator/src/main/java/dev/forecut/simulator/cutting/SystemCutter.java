package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;

/**
 * Simulates cutting by harvesting system, without tracking where the machines are. Each system cuts wherever its
 * {@link VolumePolicy} asks, within the caps and the hours of its {@link CrewPools}, including the reserve.
 */
final class SystemCutter extends Cutter {
    private final CrewPools pools;
    private final VolumePolicy<SystemCutter> policy;

    /** By period and machine. */
    private final double[][] moveHours;

    /** By pool: the standard hours left in this period. */
    double[] standardHours = {};

    SystemCutter(Conditions expected, CrewPools pools, Schedule moves, VolumePolicy<SystemCutter> policy) {
        super(expected);
        this.pools = pools;
        this.policy = policy;
        moveHours = ScheduledStop.moveHours(expected.forest(), moves);
    }

    private SystemCutter(SystemCutter other, VolumePolicy<SystemCutter> policy) {
        super(other);
        pools = other.pools;
        moveHours = other.moveHours;
        this.policy = policy;
    }

    @Override
    public Optional<Cutter> copy() {
        return policy.copy().map(same -> new SystemCutter(this, same));
    }

    @Override
    void cutPeriod(Consumer<Schedule.Step> steps) {
        IntToDoubleFunction lostHours = machine -> moveHours[period][machine];
        standardHours = pools.standardHours(conditions, period, lostHours);
        policy.direct(this);
        for (int system = 0; system < forest().systems().size(); system++) {
            idleHours += new Standby(conditions).idleHours(system, period, standardHours[system], lostHours);
        }
    }

    /** What the caps and the hours let a target's system cut on its block in this period. */
    double roomM3(Target where) {
        double m3 = quotas.roomM3(usedM3, where.block(), period, where.system());
        for (int pool : pools.of(where.system(), where.block())) {
            m3 = Math.min(m3, standardHours[pool] * forest().m3PerHour(where));
        }
        return m3;
    }

    /**
     * Cuts up to {@code m3} with a target's system on its block, as far as the wood lasts. The volume must be within
     * {@link #roomM3}.
     */
    Target work(Target where, double m3) {
        int block = where.block();
        Target cut = new Target(block, period, where.system(), Math.min(m3, standingM3[block]));
        standingM3[block] -= cut.m3();
        for (int pool : pools.of(where.system(), block)) {
            standardHours[pool] = Math.max(0, standardHours[pool] - cut.m3() / forest().m3PerHour(where));
        }
        take(cut);
        return cut;
    }

    /** Records a cut whose wood and hours have already been subtracted. */
    void take(Target cut) {
        foundEmpty.set(cut.block(), standingM3[cut.block()] <= Tolerance.EMPTY_M3);
        count(cut);
    }
}

package dev.forecut.simulator.cutting;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Cuts one year period by period, and keeps track of how far it has come. */
public abstract sealed class Cutter permits CrewCutter, SystemCutter {
    final CutQuotas quotas;

    /** By quota. */
    final double[] usedM3;

    final BitSet foundEmpty = new BitSet();
    double idleHours;

    /** The period that is being cut. The fields below it are that period's too. */
    int period;

    Conditions conditions;
    double[] standingM3 = {};
    private List<Target> cuts = List.of();

    Cutter(Conditions expected) {
        conditions = expected;
        quotas = new CutQuotas(expected);
        usedM3 = new double[quotas.all().size()];
    }

    Cutter(Cutter other) {
        conditions = other.conditions;
        quotas = other.quotas;
        usedM3 = other.usedM3.clone();
        foundEmpty.or(other.foundEmpty);
        idleHours = other.idleHours;
    }

    /** One that follows the targets: by crew if there is a schedule, and otherwise by system. */
    public static Cutter following(Conditions expected, List<Target> targets, @Nullable Schedule schedule) {
        return schedule == null
                ? bySystem(expected, targets, Schedule.IDLE)
                : CrewTargets.cutter(expected, ScheduledStop.of(expected, targets, schedule));
    }

    /** One that follows the targets by system, after each machine has lost its hours of moving in the schedule. */
    public static Cutter bySystem(Conditions expected, List<Target> targets, Schedule moves) {
        SystemTargets policy = new SystemTargets(expected, targets);
        return new SystemCutter(expected, policy.pools(), moves, policy);
    }

    /**
     * Cuts a period, and takes that off the standing volume of each block.
     *
     * @param steps is told what each machine does, if machines cut
     * @return what is cut; a block and system may come more than once
     */
    public final List<Target> cut(
            int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
        this.period = period;
        this.conditions = conditions;
        this.standingM3 = standingM3;
        cuts = new ArrayList<>();
        cutPeriod(steps);
        return cuts;
    }

    abstract void cutPeriod(Consumer<Schedule.Step> steps);

    /** One that goes on from the same point, and so can tell what will be cut later. It is empty if a replanner decides that. */
    public abstract Optional<Cutter> copy();

    /** The hours so far that machines had, and spent neither working nor moving. */
    public final double idleHours() {
        return idleHours;
    }

    /** Whether cutting has come to the block and found that nothing is left there. */
    public final boolean hasFoundEmpty(int block) {
        return foundEmpty.get(block);
    }

    final ForestCase forest() {
        return conditions.forest();
    }

    final boolean isOpen(int block) {
        return forest().block(block).isOpen(period);
    }

    /** Counts a cut among the period's, and against the caps. */
    final void count(Target cut) {
        if (cut.m3() > 0) {
            cuts.add(cut);
            quotas.add(usedM3, cut);
        }
    }
}

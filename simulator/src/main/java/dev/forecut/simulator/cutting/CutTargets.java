package dev.forecut.simulator.cutting;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.rules.Cutting;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Rule 1. Cut each target as far as standing volume and hours allow; when hours are short, all of a system's targets give
 * way alike. Then catch up on the backlog, oldest first, with spare hours, the reserve included, on open blocks.
 */
public final class CutTargets implements Cutter {
    private static final double DUST_M3 = 1e-5;

    private final List<Target> targets;
    private final Cutting cutting;

    /** By period and machine. */
    private final double[][] moveHours;

    /** By target: what is asked for until its period, and then what was cut of it. */
    private final double[] targetM3;

    /** By block: the period of its first target. */
    private final int[] firstPeriod;

    /** What is still to be cut of earlier targets, oldest first. */
    private List<Target> backlog = List.of();

    /** Each machine loses its hours of moving in the schedule. */
    public CutTargets(ForestCase forest, List<Target> targets, Schedule moves) {
        this.targets = targets;
        cutting = new Cutting(forest, targets);
        firstPeriod = new int[forest.blocks().size()];
        Arrays.fill(firstPeriod, Integer.MAX_VALUE);
        targets.forEach(target -> firstPeriod[target.block()] = Math.min(firstPeriod[target.block()], target.period()));
        targetM3 = targets.stream().mapToDouble(Target::m3).toArray();
        moveHours = new double[forest.periods().size()][forest.machines().size()];
        moves.steps()
                .forEach(step ->
                        moveHours[step.period()][step.machine()] += step.move().hours());
    }

    private CutTargets(CutTargets other) {
        targets = other.targets;
        cutting = other.cutting;
        firstPeriod = other.firstPeriod;
        moveHours = other.moveHours;
        targetM3 = other.targetM3.clone();
        backlog = other.backlog;
    }

    @Override
    public Cutter copy() {
        return new CutTargets(this);
    }

    @Override
    public List<Target> cut(int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
        ForestCase forest = conditions.forest();
        List<Target> cuts = new ArrayList<>();
        List<Target> arrears = new ArrayList<>();
        double[] spareHours = new double[forest.systems().size()];
        for (int system = 0; system < spareHours.length; system++) {
            double hours = conditions.standardHours(system, period, machine -> moveHours[period][machine]);
            spareHours[system] = cutting.cut(period, system, hours, targetM3, standingM3);
            for (int index : cutting.of(period, system)) {
                Target target = targets.get(index);
                if (targetM3[index] > 0) {
                    cuts.add(target.withM3(targetM3[index]));
                }
                arrears.add(target.withM3(target.m3() - targetM3[index]));
            }
        }
        List<Target> left = new ArrayList<>();
        for (Target late : backlog) {
            double m3 = Math.min(
                    Math.min(late.m3(), standingM3[late.block()]), spareHours[late.system()] * forest.m3PerHour(late));
            boolean catchesUp = m3 > DUST_M3 && forest.block(late.block()).isOpen(period);
            if (catchesUp) {
                standingM3[late.block()] -= m3;
                spareHours[late.system()] -= m3 / forest.m3PerHour(late);
                cuts.add(new Target(late.block(), period, late.system(), m3));
            }
            left.add(catchesUp ? late.withM3(late.m3() - m3) : late);
        }
        left.addAll(arrears);
        left.removeIf(late -> late.m3() <= DUST_M3 || standingM3[late.block()] <= DUST_M3);
        backlog = left;
        return cuts;
    }

    @Override
    public boolean hasReached(int block, int period) {
        return firstPeriod[block] <= period;
    }
}

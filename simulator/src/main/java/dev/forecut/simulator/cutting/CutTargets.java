package dev.forecut.simulator.cutting;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.Clearing;
import dev.forecut.core.rules.CutQuotas;
import dev.forecut.core.rules.Cutting;
import dev.forecut.core.rules.Standby;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.scenario.Scenario;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Rule 1. Cut each target as far as standing volume and hours allow; when hours are short, all of a system's targets give
 * way alike. Then catch up on the backlog, oldest first, with spare hours, the reserve included, on open blocks. A block that a rule has cleared, and that
 * the targets take whole, is cleared of whatever stands. No cut goes past a cap.
 */
public final class CutTargets implements Follower {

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

    /** The indexes of the targets after which a block is cleared. */
    private final BitSet clearing;

    private final CutQuotas quotas;

    /** By quota. */
    private final double[] usedM3;

    private double idleHours;

    /** Each machine loses its hours of moving in the schedule. */
    public CutTargets(ForestCase forest, List<Target> targets, Schedule moves) {
        this.targets = targets;
        cutting = new Cutting(forest, targets);
        Conditions expected = new Conditions(forest, Scenario.expected(forest));
        quotas = new CutQuotas(expected);
        usedM3 = new double[quotas.all().size()];
        clearing = clearing(expected, targets);
        firstPeriod = new int[forest.blocks().size()];
        Arrays.fill(firstPeriod, Integer.MAX_VALUE);
        targets.forEach(target -> firstPeriod[target.block()] = Math.min(firstPeriod[target.block()], target.period()));
        targetM3 = targets.stream().mapToDouble(Target::m3).toArray();
        moveHours = new double[forest.periods().size()][forest.machines().size()];
        moves.steps()
                .forEach(step ->
                        moveHours[step.period()][step.machine()] += step.move().hours());
    }

    private static BitSet clearing(Conditions expected, List<Target> targets) {
        Map<Integer, Integer> lastOn = new HashMap<>();
        IntStream.range(0, targets.size())
                .forEach(index -> lastOn.merge(
                        targets.get(index).block(),
                        index,
                        (known, other) -> targets.get(other).period()
                                        >= targets.get(known).period()
                                ? other
                                : known));
        Clearing whole = new Clearing(expected, targets);
        VisitLimits limits = new VisitLimits(expected);
        lastOn.entrySet()
                .removeIf(last -> !whole.takesWhole(last.getKey())
                        || !limits.mustBeCleared(
                                last.getKey(), targets.get(last.getValue()).period()));
        return lastOn.values().stream().collect(BitSet::new, BitSet::set, BitSet::or);
    }

    private CutTargets(CutTargets other) {
        clearing = other.clearing;
        quotas = other.quotas;
        usedM3 = other.usedM3.clone();
        idleHours = other.idleHours;
        targets = other.targets;
        cutting = other.cutting;
        firstPeriod = other.firstPeriod;
        moveHours = other.moveHours;
        targetM3 = other.targetM3.clone();
        backlog = other.backlog;
    }

    @Override
    public Follower copy() {
        return new CutTargets(this);
    }

    @Override
    public List<Target> cut(int period, Conditions conditions, double[] standingM3, Consumer<Schedule.Step> steps) {
        ForestCase forest = conditions.forest();
        List<Target> cuts = new ArrayList<>();
        List<Target> arrears = new ArrayList<>();
        List<Target> due = new ArrayList<>(backlog);
        IntToDoubleFunction lostHours = machine -> moveHours[period][machine];
        double[] spareHours = cutting.pools().standardHours(conditions, period, lostHours);
        for (int system = 0; system < forest.systems().size(); system++) {
            keepWithinCaps(period, system);
            cutting.cut(period, system, spareHours, targetM3, standingM3);
            for (int index : cutting.of(period, system)) {
                Target target = targets.get(index);
                take(target.withM3(targetM3[index]), cuts);
                if (clearing.get(index)) {
                    due.add(target.withM3(Double.POSITIVE_INFINITY));
                } else {
                    arrears.add(target.withM3(target.m3() - targetM3[index]));
                }
            }
        }
        List<Target> left = new ArrayList<>();
        for (Target late : due) {
            left.add(catchUp(late, period, forest, spareHours, standingM3, cuts));
        }
        left.addAll(arrears);
        left.removeIf(late -> late.m3() <= Tolerance.ZERO_M3 || standingM3[late.block()] <= Tolerance.ZERO_M3);
        backlog = left;
        for (int system = 0; system < forest.systems().size(); system++) {
            idleHours += new Standby(conditions).idleHours(system, period, spareHours[system], lostHours);
        }
        return cuts;
    }

    private void keepWithinCaps(int period, int system) {
        double[] askedM3 = usedM3.clone();
        for (int index : cutting.of(period, system)) {
            Target target = targets.get(index);
            targetM3[index] = Math.min(targetM3[index], quotas.roomM3(askedM3, target.block(), period, system));
            quotas.add(askedM3, target.withM3(targetM3[index]));
        }
    }

    private void take(Target cut, List<Target> cuts) {
        if (cut.m3() > 0) {
            cuts.add(cut);
            quotas.add(usedM3, cut);
        }
    }

    /** Gives what is still to be cut of it. */
    private Target catchUp(
            Target late, int period, ForestCase forest, double[] spareHours, double[] standingM3, List<Target> cuts) {
        int[] pools = cutting.pools().of(late.system(), late.block());
        double m3 = Math.min(
                Math.min(late.m3(), standingM3[late.block()]),
                quotas.roomM3(usedM3, late.block(), period, late.system()));
        for (int pool : pools) {
            m3 = Math.min(m3, spareHours[pool] * forest.m3PerHour(late));
        }
        if (m3 <= Tolerance.ZERO_M3 || !forest.block(late.block()).isOpen(period)) {
            return late;
        }
        standingM3[late.block()] -= m3;
        for (int pool : pools) {
            spareHours[pool] -= m3 / forest.m3PerHour(late);
        }
        take(new Target(late.block(), period, late.system(), m3), cuts);
        return late.withM3(late.m3() - m3);
    }

    @Override
    public double idleHours() {
        return idleHours;
    }

    @Override
    public boolean hasReached(int block, int period) {
        return firstPeriod[block] <= period;
    }
}

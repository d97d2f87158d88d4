package dev.forecut.simulator.cutting;

import dev.forecut.core.model.Target;
import dev.forecut.core.model.Tolerance;
import dev.forecut.core.rules.Clearing;
import dev.forecut.core.rules.CrewPools;
import dev.forecut.core.rules.Cutting;
import dev.forecut.core.rules.VisitLimits;
import dev.forecut.core.scenario.Conditions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The volume policy of the simulator's rule 1. Each target is cut as far as the standing volume and the hours allow.
 * When hours are short, all of a system's targets are reduced alike. Spare hours then go to the backlog on open
 * blocks, oldest first. If a rule requires a block to be cleared and the targets cover all of it, whatever actually
 * stands there is cut.
 */
final class SystemTargets implements VolumePolicy<SystemCutter> {
    private final List<Target> targets;
    private final Cutting cutting;
    private final BitSet clearing;

    /** By target: what is asked for until its period, and then what was cut of it. */
    private final double[] targetM3;

    /** What is still to be cut of earlier targets, oldest first. */
    private List<Target> backlog = List.of();

    SystemTargets(Conditions expected, List<Target> targets) {
        this.targets = targets;
        cutting = new Cutting(expected.forest(), targets);
        clearing = clearing(expected, targets);
        targetM3 = targets.stream().mapToDouble(Target::m3).toArray();
    }

    private SystemTargets(SystemTargets other) {
        targets = other.targets;
        cutting = other.cutting;
        clearing = other.clearing;
        targetM3 = other.targetM3.clone();
        backlog = other.backlog;
    }

    /**
     * The index of the last target on each block that the targets cut completely and that a rule requires to be
     * cleared.
     */
    static BitSet clearing(Conditions expected, List<Target> targets) {
        Map<Integer, Integer> lastOn = new HashMap<>();
        for (int index = 0; index < targets.size(); index++) {
            lastOn.merge(
                    targets.get(index).block(),
                    index,
                    (known, other) ->
                            targets.get(other).period() >= targets.get(known).period() ? other : known);
        }
        Clearing whole = new Clearing(expected, targets);
        VisitLimits limits = new VisitLimits(expected);
        BitSet clearing = new BitSet();
        lastOn.forEach((block, last) -> clearing.set(
                last,
                whole.takesWhole(block)
                        && limits.mustBeCleared(block, targets.get(last).period())));
        return clearing;
    }

    CrewPools pools() {
        return cutting.pools();
    }

    @Override
    public Optional<VolumePolicy<SystemCutter>> copy() {
        return Optional.of(new SystemTargets(this));
    }

    @Override
    public void direct(SystemCutter systems) {
        List<Target> arrears = new ArrayList<>();
        List<Target> due = new ArrayList<>(backlog);
        for (int system = 0; system < systems.forest().systems().size(); system++) {
            keepWithinCaps(systems, system);
            cutting.cut(systems.period, system, systems.standardHours, targetM3, systems.standingM3);
            for (int index : cutting.of(systems.period, system)) {
                Target target = targets.get(index);
                systems.take(target.withM3(targetM3[index]));
                if (clearing.get(index)) {
                    due.add(target.withM3(Double.POSITIVE_INFINITY));
                } else {
                    arrears.add(target.withM3(target.m3() - targetM3[index]));
                }
            }
        }
        due.replaceAll(late -> catchUp(systems, late));
        due.addAll(arrears);
        due.removeIf(late -> late.m3() <= Tolerance.ZERO_M3 || systems.standingM3[late.block()] <= Tolerance.ZERO_M3);
        backlog = due;
    }

    private void keepWithinCaps(SystemCutter systems, int system) {
        double[] askedM3 = systems.usedM3.clone();
        for (int index : cutting.of(systems.period, system)) {
            Target target = targets.get(index);
            targetM3[index] =
                    Math.min(targetM3[index], systems.quotas.roomM3(askedM3, target.block(), systems.period, system));
            systems.quotas.add(askedM3, target.withM3(targetM3[index]));
        }
    }

    /** Cuts as much of an overdue target as possible, and returns what remains of it. */
    private static Target catchUp(SystemCutter systems, Target late) {
        double m3 = Math.min(Math.min(late.m3(), systems.standingM3[late.block()]), systems.roomM3(late));
        return m3 > Tolerance.ZERO_M3 && systems.isOpen(late.block())
                ? late.withM3(late.m3() - systems.work(late, m3).m3())
                : late;
    }
}

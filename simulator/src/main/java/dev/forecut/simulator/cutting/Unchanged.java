package dev.forecut.simulator.cutting;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What is cut when the year is as expected and the targets are followed. For a plan that fits that is the plan itself, and for one that
 * does not it has the visits on which the crews catch up. Resizing starts from here, so following the targets is always among its choices.
 *
 * @param cuts one for each block, period and system
 * @param toBeCleared the blocks that the plan takes whole and that a rule has cleared
 */
record Unchanged(List<Target> cuts, Schedule steps, BitSet toBeCleared) {
    static Unchanged play(Conditions expected, List<Target> targets, Cutter cutter) {
        double[] standingM3 = new double[expected.forest().blocks().size()];
        Arrays.setAll(standingM3, expected::standingM3);
        Map<CutKey, Double> cutM3 = new LinkedHashMap<>();
        List<Schedule.Step> steps = new ArrayList<>();
        for (int period = expected.start().period();
                period < expected.forest().periods().size();
                period++) {
            cutter.cut(period, expected, standingM3, steps::add)
                    .forEach(cut -> cutM3.merge(cut.key(), cut.m3(), Double::sum));
        }
        // What rounding leaves over for a later period makes no visit.
        Set<CutKey> planned = targets.stream().map(Target::key).collect(Collectors.toSet());
        cutM3.entrySet().removeIf(cut -> cut.getValue() < Target.TOKEN_M3 && !planned.contains(cut.getKey()));

        BitSet toBeCleared = new BitSet();
        SystemTargets.clearing(expected, targets).stream()
                .forEach(last -> toBeCleared.set(targets.get(last).block()));
        return new Unchanged(
                cutM3.entrySet().stream()
                        .map(cut -> cut.getKey().withM3(cut.getValue()))
                        .toList(),
                new Schedule(steps),
                toBeCleared);
    }
}

package dev.forecut.core.rules;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Target;
import dev.forecut.core.scenario.Conditions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The rule {@code finishes_start_block}. The block is wholly cut within the horizon, and once such a machine has moved off it, no
 * machine cuts there in that round or later. Other machines may help until then.
 */
public final class StartBlocks {
    private StartBlocks() {}

    /** The block that the machine clears before it leaves, or -1. */
    public static int toClear(Conditions conditions, int machine) {
        return conditions.forest().rules().finishingMachines().contains(machine)
                ? conditions.start().machineBlocks().get(machine)
                : -1;
    }

    /** By block: the machines that stay until it is cleared. */
    public static Map<Integer, List<Integer>> of(Conditions conditions) {
        return conditions.forest().rules().finishingMachines().stream()
                .collect(Collectors.groupingBy(
                        machine -> toClear(conditions, machine), TreeMap::new, Collectors.toList()));
    }

    /** What targets cut on a machine's start block after the first period whose other work needs more hours than the machines that are free have. */
    public static double cutAfterLeavingM3(Conditions conditions, int machine, List<Target> targets) {
        ForestCase forest = conditions.forest();
        int block = toClear(conditions, machine);
        int system = forest.machine(machine).system();
        double[] hoursElsewhere = new double[forest.periods().size()];
        targets.stream()
                .filter(target -> target.system() == system && target.block() != block)
                .forEach(target -> hoursElsewhere[target.period()] += target.m3() / forest.m3PerHour(target));
        int leaves = IntStream.range(conditions.start().period(), hoursElsewhere.length)
                .filter(period -> hoursElsewhere[period]
                        > 1e-3
                                + conditions.standardHours(
                                        system,
                                        period,
                                        other -> toClear(conditions, other) == block ? Double.POSITIVE_INFINITY : 0))
                .findFirst()
                .orElse(hoursElsewhere.length);
        return targets.stream()
                .filter(target -> target.block() == block && target.period() > leaves)
                .mapToDouble(Target::m3)
                .sum();
    }
}

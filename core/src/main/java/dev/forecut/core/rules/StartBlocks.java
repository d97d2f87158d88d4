package dev.forecut.core.rules;

import dev.forecut.core.scenario.Conditions;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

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
}

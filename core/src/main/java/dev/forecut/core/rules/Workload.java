package dev.forecut.core.rules;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.scenario.Conditions;

/** The paper's [6]: each machine that has hours cuts at least (1 − α) of an even share of its system's volume. */
public final class Workload {
    private Workload() {}

    /** The part of a system's volume that is shared evenly: 1 − α. */
    public static double evenPart(ForestCase forest) {
        return 1 - forest.settings().moves().workloadTolerance();
    }

    /** The least share of its system's volume that the machine cuts. */
    public static double share(Conditions conditions, int machine, int period) {
        ForestCase forest = conditions.forest();
        int hired = 0;
        for (int other : forest.machinesOf(forest.machine(machine).system())) {
            hired += conditions.machineHours(other, period) > 0 ? 1 : 0;
        }
        return conditions.machineHours(machine, period) > 0 ? evenPart(forest) / hired : 0;
    }
}

package dev.forecut.core.rules;

import dev.forecut.core.model.Parameter;
import dev.forecut.core.scenario.Conditions;
import dev.forecut.core.schedule.Move;

/** What limits where machines go: the paper's [3] and [4], and the factor on each move. */
public record MoveLimits(Conditions conditions) {
    /** The lowbed hours that are left for moving machines: (1 − δ) L. */
    public double lowbedHours(int period) {
        return Conditions.limit(
                conditions.forest().period(period).lowbedHours(),
                conditions.scenario().factor(Parameter.LOWBED_HOURS, 0, period)
                        * (1 - conditions.forest().settings().moves().lowbedUnavailableShare()));
    }

    /** How many of the machines that {@link #crowds count} may be on the block at once: N. */
    public int mostMachinesOn(int block) {
        return conditions.forest().block(block).maxMachines();
    }

    /** How many lowbed moves can go on at once. Only a calendar can tell. */
    public int lowbeds() {
        return conditions.forest().calendar().lowbeds();
    }

    /** Whether a machine on a block counts there, working or not. */
    public static boolean crowds(double machineHours, boolean systemHasTargetThere) {
        return machineHours > 0 && systemHasTargetThere;
    }

    /** What multiplies the hours and the cost of the machine's moves. */
    public double factor(int machine, int period) {
        return conditions.forest().machine(machine).moveFactor()
                * conditions.forest().period(period).moveFactor();
    }

    public Move move(int machine, int period, int fromBlock, int toBlock) {
        return Move.between(conditions.forest(), fromBlock, toBlock).times(factor(machine, period));
    }
}

package dev.forecut.tactical.model;

import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;

/**
 * The decision to cut on a block in a period: z.
 *
 * @param cutM3 what all systems cut then
 * @param leastM3 the least that a visit cuts
 * @param mostM3 the most that it can
 */
public record Visit(int block, int period, int variable, Sum cutM3, double leastM3, double mostM3) {
    public boolean cuts(Solution solution) {
        return solution.value(cutM3) > TacticalModel.DUST;
    }
}

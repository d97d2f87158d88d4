package dev.forecut.tactical.model;

import dev.forecut.core.model.Tolerance;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;

/**
 * The decision to cut on a block in a period: z.
 *
 * @param cutM3 what all systems cut then
 */
public record Visit(Opening opening, int variable, Sum cutM3) {
    public boolean cuts(Solution solution) {
        return solution.value(cutM3) > Tolerance.NOISE;
    }
}

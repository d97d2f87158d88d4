package dev.forecut.evaluation.accounts;

import dev.forecut.core.model.CutKey;
import dev.forecut.core.plan.WoodValues;
import dev.forecut.core.scenario.Conditions;

/**
 * What the next m³ of a block would earn a plan: its worth at the mills, less its stumpage, harvesting, travel and hauling. That leaves
 * out what the crews' hours could earn elsewhere, and what a move, a visit or a road costs.
 */
public record BlockMargins(Conditions expected, WoodValues values) {
    /** The system must be able to cut the block. */
    public double perM3(CutKey cut) {
        return values.perM3(cut.block(), cut.period()) - expected.cutCostPerM3(cut.block(), cut.system(), cut.period());
    }

    /** NaN if no crew can cut it. */
    double bestPerM3(int block) {
        return new BlockAccess(expected)
                .ways(block).stream().mapToDouble(this::perM3).max().orElse(Double.NaN);
    }
}

package dev.forecut.tactical.model;

import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;

/** The best end for one product of a cut under a solution's duals: a haul, or none. */
final class BestHaul implements Hauling.Choice {
    private final TacticalModel base;
    private final int lot;
    private final Solution duals;
    /** For a m³. */
    double gain;

    private double cost;
    private int yardRow = LinearModel.NO_CONSTRAINT;
    private int trucksRow = LinearModel.NO_CONSTRAINT;

    BestHaul(TacticalModel base, int block, int period, int lot, Solution duals) {
        this.base = base;
        this.lot = lot;
        this.duals = duals;
        cost = base.hauling().remainderCostPerM3(block, period, lot);
        gain = -cost;
        base.hauling().forEachHaul(block, period, lot, this);
    }

    @Override
    public void consider(int mill, int period, double costPerM3) {
        int yard = base.yards().balanceRow(period, mill, lot);
        int trucks = base.roadside().capacityRow(period);
        double offered = duals.dual(yard) - costPerM3 - (trucks == LinearModel.NO_CONSTRAINT ? 0 : duals.dual(trucks));
        if (offered > gain) {
            gain = offered;
            cost = costPerM3;
            yardRow = yard;
            trucksRow = trucks;
        }
    }

    /** Gives what it adds to the column's cost. */
    double addTo(Sum terms, double share) {
        terms.plus(yardRow == LinearModel.NO_CONSTRAINT ? 0 : -share, yardRow)
                .plus(trucksRow == LinearModel.NO_CONSTRAINT ? 0 : share, trucksRow);
        return share * cost;
    }
}

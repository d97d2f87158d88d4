package dev.forecut.core.model;

import java.io.Serializable;

/** One step of the horizon, with its limits and seasonal factors. */
public record Period(
        String name,
        double days,
        double lowbedHours,
        double haulCapacityM3,
        int rounds,
        double productivityFactor,
        double harvestCostFactor,
        double haulCostFactor,
        double moveFactor,
        double decayFactor)
        implements Serializable {
    /** How much older wood is in the next period. */
    public double agingDays() {
        return days * decayFactor;
    }
}

package dev.forecut.core.model;

import java.io.Serializable;

/**
 * One step of the horizon, with its limits and seasonal factors.
 *
 * @param drawPlace which draw of a series is its own, from 0: its place in the case, or in the case that this one is a variant of
 */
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
        double decayFactor,
        int drawPlace)
        implements Serializable {
    /** How much older wood is in the next period. */
    public double agingDays() {
        return days * decayFactor;
    }

    Period withMoveLimits(double hoursOfLowbed, int stops) {
        return new Period(
                name,
                days,
                hoursOfLowbed,
                haulCapacityM3,
                stops,
                productivityFactor,
                harvestCostFactor,
                haulCostFactor,
                moveFactor,
                decayFactor,
                drawPlace);
    }

    public Period withDrawPlace(int place) {
        return new Period(
                name,
                days,
                lowbedHours,
                haulCapacityM3,
                rounds,
                productivityFactor,
                harvestCostFactor,
                haulCostFactor,
                moveFactor,
                decayFactor,
                place);
    }
}

package dev.forecut.core.model;

import java.io.Serializable;

/**
 * Where a crew lives, and what it costs to get it to work. On each shift it drives there and back, or stays in camp if that is cheaper.
 *
 * @param campCostPerShift infinity if it never camps
 * @param maxKm it is banned from blocks that are further away; infinity for no limit
 */
public record Home(Site site, double travelCostPerKm, double campCostPerShift, double shiftHours, double maxKm)
        implements Serializable {
    public boolean isTooFar(double km) {
        return km > maxKm + Tolerance.NOISE;
    }

    /** Takes how far the block is from home. */
    public boolean campsAt(double km) {
        return campCostPerShift < drivingCostPerShift(km);
    }

    /** For each hour of work on a block that is so far from home. */
    public double costPerHour(double km) {
        return Math.min(drivingCostPerShift(km), campCostPerShift) / shiftHours;
    }

    private double drivingCostPerShift(double km) {
        return 2 * km * travelCostPerKm;
    }

    Home at(Site other) {
        return new Home(other, travelCostPerKm, campCostPerShift, shiftHours, maxKm);
    }
}

package dev.forecut.core.model;

import java.io.Serializable;

/**
 * Demand for a good at a mill in one period.
 *
 * @param number the line's place in the markets table, from 1
 */
public record MarketLine(
        int number,
        int mill,
        int good,
        int period,
        Kind kind,
        double quantity,
        double price,
        double shortageCost,
        double maxAgeDays)
        implements Serializable {
    /** A contract pulls its quantity and charges for a shortage; a spot market takes up to its quantity. */
    public enum Kind {
        CONTRACT,
        SPOT
    }

    public MarketLine withPrice(double changed) {
        return new MarketLine(number, mill, good, period, kind, quantity, changed, shortageCost, maxAgeDays);
    }

    public boolean isContract() {
        return kind == Kind.CONTRACT;
    }

    public boolean accepts(double ageDays) {
        return ageDays <= maxAgeDays + Freshness.SAME_AGE_DAYS;
    }

    /** Whether a price would be lost in rounding beside its shortage cost. */
    public boolean hasDwarfingPenalty() {
        return isContract() && shortageCost > 1e3 * Math.max(1, price);
    }

    /** What a contract costs if it gets less than is owed. A dwarfing penalty is not paid on rounding. */
    public double penalty(double owed, double delivered) {
        boolean isRounding = hasDwarfingPenalty() && owed - delivered <= 1e-9 * Math.max(1, owed);
        return isContract() && !isRounding ? (owed - delivered) * shortageCost : 0;
    }
}

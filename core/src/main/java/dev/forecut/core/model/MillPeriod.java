package dev.forecut.core.model;

import java.io.Serializable;

/**
 * A row of the mill calendar. What it leaves empty is the mill's own.
 *
 * @param row its number in the table, as a spreadsheet shows it
 * @param minStockM3 the least in the yard at the period's end
 */
public record MillPeriod(int row, int mill, int period, double capacityM3PerDay, double yardM3, double minStockM3)
        implements Serializable {}

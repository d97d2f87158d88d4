package dev.forecut.core.model;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A row of the mill calendar. What it leaves empty is the mill's own.
 *
 * @param row its number in the table, as a spreadsheet shows it, or 0 if it has none there and only holds a least stock in days
 * @param minStockM3 the least in the yard at the period's end
 * @param daysRow the mill's row in its own table if that least stock comes from {@code min_stock_days}, and else 0
 */
public record MillPeriod(
        int row, int mill, int period, double capacityM3PerDay, double yardM3, double minStockM3, int daysRow)
        implements Serializable {

    /** Whether the least stock comes from the mill's {@code min_stock_days}. */
    public boolean isInDays() {
        return daysRow > 0;
    }

    /** The row that states the least stock, in the mills table if it {@link #isInDays is in days}. */
    public int minStockRow() {
        return isInDays() ? daysRow : row;
    }

    /** What a row is for. */
    public record Key(int mill, int period) implements Serializable {}

    /** A map that keeps the rows in their order. */
    public static Map<Key, MillPeriod> byKey(List<MillPeriod> rows) {
        Map<Key, MillPeriod> calendar = new LinkedHashMap<>();
        rows.forEach(row -> calendar.put(new Key(row.mill, row.period), row));
        return calendar;
    }
}

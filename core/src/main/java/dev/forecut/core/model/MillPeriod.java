package dev.forecut.core.model;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A row of the mill calendar. What it leaves empty is the mill's own.
 *
 * @param row its number in the table, as a spreadsheet shows it
 * @param minStockM3 the least in the yard at the period's end
 * @param isInDays whether that comes from the mill's {@code min_stock_days}. The row is then the mill's, in its own table.
 */
public record MillPeriod(
        int row, int mill, int period, double capacityM3PerDay, double yardM3, double minStockM3, boolean isInDays)
        implements Serializable {

    /** What a row is for. */
    public record Key(int mill, int period) implements Serializable {}

    /** A map that keeps the rows in their order. */
    public static Map<Key, MillPeriod> byKey(List<MillPeriod> rows) {
        Map<Key, MillPeriod> calendar = new LinkedHashMap<>();
        rows.forEach(row -> calendar.put(new Key(row.mill, row.period), row));
        return calendar;
    }
}

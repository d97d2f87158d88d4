package dev.forecut.io.read;

import dev.forecut.core.model.ForestCase;
import dev.forecut.core.model.Mill;
import dev.forecut.core.model.MillPeriod;
import dev.forecut.core.rules.RuleRow;
import dev.forecut.io.table.Keys;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reads the table {@code mill_calendar}, and each mill's {@code min_stock_days} for the periods in which that states no least stock.
 *
 * @param duties is told which row states each least stock
 */
record MillCalendarReader(ForestCase forest, CaseNames names, Map<RuleRow, Row> duties) {
    /** Takes the calendar's rows, and those that define the mills. */
    Map<MillPeriod.Key, MillPeriod> read(List<Row> rows, List<Row> millRows) {
        Set<MillPeriod.Key> withLeastStock = new HashSet<>();
        Map<MillPeriod.Key, MillPeriod> calendar = MillPeriod.byKey(ofRows(rows, withLeastStock));
        for (int index = 0; index < millRows.size(); index++) {
            Row row = millRows.get(index);
            Mill mill = forest.mill(index);
            double leastM3 = daysOfStockM3(row, mill);
            for (int period = 0; period < forest.periods().size() && leastM3 > 0; period++) {
                MillPeriod.Key key = new MillPeriod.Key(index, period);
                if (!withLeastStock.contains(key)) {
                    MillPeriod own = calendar.getOrDefault(
                            key, new MillPeriod(0, index, period, mill.capacityM3PerDay(), mill.yardM3(), 0, 0));
                    calendar.put(
                            key,
                            new MillPeriod(
                                    own.row(),
                                    index,
                                    period,
                                    own.capacityM3PerDay(),
                                    own.yardM3(),
                                    leastM3,
                                    row.rowNumber()));
                    duties.put(new RuleRow(RuleRow.Kind.MIN_STOCK_M3, index, period), row);
                }
            }
        }
        return calendar;
    }

    private static double daysOfStockM3(Row row, Mill mill) {
        double days = row.number("min_stock_days", Range.AMOUNT, 0);
        if (days > 0 && Double.isInfinite(mill.capacityM3PerDay())) {
            row.error(
                    "min_stock_days",
                    "days of stock are counted from capacity_m3_per_day, which is empty for this mill. Write its capacity, or give it min_stock_m3 in the mill calendar.");
        } else if (days > 0 && mill.capacityM3PerDay() == 0) {
            row.warn(
                    "min_stock_days",
                    "the mill's capacity_m3_per_day is 0, so this asks for no stock. Give it min_stock_m3 in the mill calendar.");
        }
        return days > 0 && row.isSound() ? days * mill.capacityM3PerDay() : 0;
    }

    private List<MillPeriod> ofRows(List<Row> rows, Set<MillPeriod.Key> withLeastStock) {
        List<MillPeriod> calendar = new ArrayList<>();
        Keys keys = new Keys("mill", "period");
        for (Row row : rows) {
            int mill = row.reference("mill", names.mills());
            MillPeriod stated = new MillPeriod(
                    row.rowNumber(),
                    mill,
                    row.reference("period", names.periods()),
                    row.number(
                            "capacity_m3_per_day",
                            Range.AMOUNT,
                            mill < 0 ? 0 : forest.mill(mill).capacityM3PerDay()),
                    row.number(
                            "yard_m3",
                            Range.AMOUNT,
                            mill < 0 ? 0 : forest.mill(mill).yardM3()),
                    row.number("min_stock_m3", Range.AMOUNT, 0),
                    0);
            if (keys.isNew(row) && row.isSound()) {
                calendar.add(stated);
                if (row.has("min_stock_m3")) {
                    withLeastStock.add(new MillPeriod.Key(mill, stated.period()));
                }
                if (stated.minStockM3() > 0) {
                    duties.put(new RuleRow(RuleRow.Kind.MIN_STOCK_M3, mill, stated.period()), row);
                }
                if (Stream.of("capacity_m3_per_day", "yard_m3", "min_stock_m3").noneMatch(row::has)) {
                    row.warn("mill", "the row changes nothing. For a shutdown, write 0 under capacity_m3_per_day.");
                }
            }
        }
        return calendar;
    }
}

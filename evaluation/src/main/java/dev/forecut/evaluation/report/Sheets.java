package dev.forecut.evaluation.report;

import dev.forecut.core.model.ForestCase;
import dev.forecut.io.files.ResultTable;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** A workbook that is written a table at a time. Numbers are numbers, names are text, and no cell is a formula. */
final class Sheets implements AutoCloseable {
    static final String TEXT = "@";
    static final String WHOLE = "#,##0";
    static final String DECIMAL = "#,##0.00";
    private static final String TIME = "yyyy-mm-dd hh:mm";
    private static final int WIDEST = 40;

    record Column<T>(String title, String format, Function<T, Object> value) {}

    private final Workbook book;
    private final ForestCase forest;

    Sheets(ForestCase forest, OutputStream out) {
        this.forest = forest;
        book = new Workbook(out, "Forecut", null);
    }

    /** A title has its unit in brackets. */
    <T> List<Column<T>> columns(ResultTable<T> table) {
        List<Column<T>> columns = new ArrayList<>();
        for (ResultTable.Column<T> column : table.columnsFor(forest)) {
            String name = column.name();
            Function<T, Object> value = row -> column.value().apply(forest, row);
            columns.add(
                    switch (column.unit()) {
                        case NAME -> new Column<>(name, TEXT, value);
                        case TIME -> new Column<>(name, TIME, value);
                        case COUNT -> new Column<>(name, WHOLE, value);
                        case AMOUNT -> new Column<>(name, DECIMAL, value);
                        case M3 -> new Column<>(name.replace("_m3", " (m³)"), WHOLE, value);
                        case HOURS -> new Column<>(name.replace("_hours", " (hours)"), DECIMAL, value);
                        case MONEY_PER_M3 ->
                            new Column<>(
                                    name.replace(
                                            "_per_m3", " (" + forest.settings().currency() + "/m³)"),
                                    DECIMAL,
                                    value);
                        case MONEY ->
                            new Column<>(name + " (" + forest.settings().currency() + ")", WHOLE, value);
                    });
        }
        return columns;
    }

    <T> void add(String name, List<Column<T>> columns, List<T> rows) {
        Worksheet sheet = book.newWorksheet(name);
        sheet.freezePane(1, 1);
        for (int place = 0; place < columns.size(); place++) {
            Column<T> column = columns.get(place);
            int width = Math.max(12, column.title().length());
            sheet.value(0, place, column.title());
            sheet.style(0, place)
                    .bold()
                    .fillColor("E7EFE9")
                    .format(TEXT)
                    .horizontalAlignment(column.format().equals(TEXT) ? "left" : "right")
                    .set();
            for (int row = 0; row < rows.size(); row++) {
                Object value = column.value().apply(rows.get(row));
                if (value instanceof Number number) {
                    sheet.value(row + 1, place, number);
                } else if (value instanceof LocalDateTime time) {
                    sheet.value(row + 1, place, time);
                    width = Math.max(width, TIME.length());
                } else {
                    sheet.value(row + 1, place, value.toString());
                    width = Math.max(width, value.toString().length());
                }
            }
            if (!rows.isEmpty()) {
                sheet.range(1, place, rows.size(), place)
                        .style()
                        .format(column.format())
                        .set();
            }
            sheet.width(place, Math.min(WIDEST, width + 2));
        }
    }

    @Override
    public void close() throws IOException {
        book.close();
    }
}

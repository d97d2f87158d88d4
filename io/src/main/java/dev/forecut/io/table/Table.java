package dev.forecut.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * The rows of one file or sheet.
 *
 * @param isWhole false if the file or a required column could not be read
 */
public record Table(List<Row> rows, boolean isWhole) {
    public static final Table EMPTY = new Table(List.of(), true);
    public static final Table UNREADABLE = new Table(List.of(), false);

    /** The rows that each define a new name in the given column. The names are added in the same order. */
    public List<Row> define(String column, Names names) {
        if (!isWhole && rows.stream().noneMatch(row -> row.has(column))) {
            names.markIncomplete();
        }
        Keys keys = new Keys(column);
        List<Row> defining = new ArrayList<>();
        for (Row row : rows) {
            if (Totals.isRow(row, column, rows)) {
                row.error(column, Totals.MESSAGE);
            } else if (!row.name(column).isEmpty() && keys.isNew(row)) {
                names.add(row.text(column));
                defining.add(row);
            }
        }
        return defining;
    }

    public Table without(Predicate<Row> isDropped) {
        return new Table(rows.stream().filter(isDropped.negate()).toList(), isWhole);
    }
}

package dev.forecut.core.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The rows of one file.
 *
 * @param isWhole false if the file or a required column could not be read
 */
public record Table(List<Row> rows, boolean isWhole) {
    public static final Table EMPTY = new Table(List.of(), true);
    public static final Table UNREADABLE = new Table(List.of(), false);

    private static final Pattern TOTALS = Pattern.compile("(?i)(grand )?(totals?|sum):?");

    /** The rows that each define a new name in the given column. The names are added in the same order. */
    public List<Row> define(String column, Names names) {
        if (!isWhole && rows.stream().noneMatch(row -> row.has(column))) {
            names.markIncomplete();
        }
        Keys keys = new Keys(column);
        List<Row> defining = new ArrayList<>();
        for (Row row : rows) {
            if (row.equals(rows.get(rows.size() - 1))
                    && TOTALS.matcher(row.text(column)).matches()) {
                row.error(column, "this looks like a row of totals. Remove it, or rename it if it is not one.");
            } else if (!row.name(column).isEmpty() && keys.isNew(row)) {
                names.add(row.text(column));
                defining.add(row);
            }
        }
        return defining;
    }
}

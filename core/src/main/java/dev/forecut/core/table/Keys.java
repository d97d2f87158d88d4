package dev.forecut.core.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Refuses a row whose key an earlier row of its table has. */
public final class Keys {
    private final List<String> columns;
    private final Map<List<?>, Integer> firstRow = new HashMap<>();

    public Keys(String... columns) {
        this.columns = List.of(columns);
    }

    /** Whether the row's key cells are all filled and are not those of an earlier row. */
    public boolean isNew(Row row) {
        return columns.stream().allMatch(row::has)
                && isNew(row, columns.stream().map(row::text).toList());
    }

    /** The same, for a key that is not just the text of its cells. */
    public boolean isNew(Row row, List<?> key) {
        Integer earlier = firstRow.putIfAbsent(key, row.rowNumber());
        if (earlier != null) {
            String cells = columns.stream()
                    .filter(row::has)
                    .map(column -> column + " \"" + row.text(column) + "\"")
                    .collect(Collectors.joining(", "));
            row.error(
                    columns.get(0),
                    cells + " is a duplicate of row " + earlier + ". Remove one of the rows, or correct its name.");
        }
        return earlier == null;
    }
}

package dev.forecut.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Refuses a row whose key an earlier row of its table has. */
public final class Keys {
    private final List<String> columns;
    private final Map<Key, Integer> firstRow = new HashMap<>();

    /** A list's own hash would put most pairs of numbered names in a few buckets. */
    private record Key(List<?> parts) {
        @Override
        public int hashCode() {
            int hash = 0;
            for (Object part : parts) {
                hash = hash * 1_000_003 + part.hashCode();
            }
            return hash;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && parts.equals(key.parts);
        }
    }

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
        Integer earlier = firstRow.putIfAbsent(new Key(key), row.rowNumber());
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

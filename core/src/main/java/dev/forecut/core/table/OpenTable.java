package dev.forecut.core.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A table whose columns are not known beforehand. The first one holds names, and its header may be empty. */
public final class OpenTable {
    private final List<String> columns;
    private final List<Row> rows;

    OpenTable(List<String> columns, List<Row> rows) {
        this.columns = List.copyOf(columns);
        this.rows = List.copyOf(rows);
    }

    /** A file that cannot be read gives no columns and no rows, and an error in {@code faults}. */
    public static OpenTable read(Path file, Faults faults) {
        return CsvReader.readOpen(file, faults);
    }

    /** The headers as they are written, in order. */
    public List<String> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The header that is this name in any letter case or spacing. */
    public Optional<String> column(String name) {
        return columns.stream()
                .filter(column -> Spelling.canonical(column).equals(Spelling.canonical(name)))
                .findFirst();
    }

    /** Whether the column has a number, and nothing else but empty cells. The first column never has. */
    public boolean isNumeric(String column) {
        List<Row> filled = rows.stream().filter(row -> row.has(column)).toList();
        return columns.indexOf(column) > 0
                && !filled.isEmpty()
                && filled.stream().noneMatch(row -> Double.isNaN(Range.ANY.parse(row.text(column), message -> {})));
    }
}

package dev.forecut.io.batch;

import dev.forecut.core.model.Keyword;
import dev.forecut.io.read.CaseChanges;
import dev.forecut.io.read.CaseTable;
import dev.forecut.io.yaml.YamlSection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Adds rows at the end of a table. Each is read as the table's own are, once the variant is made. */
record Add(CaseTable table, List<CaseChanges.NewRow> rows) {
    static Optional<Add> read(YamlSection keys) {
        Optional<CaseTable> table = Changes.table(keys);
        List<YamlSection> rows = keys.oneOrMore("rows");
        if (rows.isEmpty()) {
            keys.error("rows", "there is no row to add. List each as {column: value, column: value}.");
        }
        keys.refuseOtherKeys();
        return table.map(known -> new Add(
                known,
                rows.stream().map(row -> row(known, row, keys.place("rows"))).toList()));
    }

    private static CaseChanges.NewRow row(CaseTable table, YamlSection row, String placeOfAll) {
        Map<String, String> cells = new LinkedHashMap<>();
        for (String key : row.keys()) {
            String text = row.text(key).orElse("");
            RowFilter.column(key, table, message -> row.error(key, message)).ifPresent(column -> {
                if (cells.put(column, text) != null) {
                    row.error(key, "this row has the column " + column + " twice. Remove one.");
                }
            });
        }
        return new CaseChanges.NewRow(
                table, row.keys().isEmpty() ? placeOfAll : row.place(row.keys().get(0)), cells);
    }

    String words() {
        return rows.stream()
                .map(row -> row.cells().entrySet().stream()
                        .map(cell -> cell.getKey() + " " + cell.getValue())
                        .collect(Collectors.joining(", ", "(", ")")))
                .collect(Collectors.joining(" and ", Keyword.of(table) + " with ", ""));
    }
}

package dev.forecut.io.batch;

import dev.forecut.core.model.Keyword;
import dev.forecut.io.read.CaseNames;
import dev.forecut.io.read.CaseTable;
import dev.forecut.io.table.Faults;
import dev.forecut.io.table.Layout;
import dev.forecut.io.table.NumberStyle;
import dev.forecut.io.table.Range;
import dev.forecut.io.table.Row;
import dev.forecut.io.table.Spelling;
import dev.forecut.io.table.Table;
import dev.forecut.io.yaml.YamlSection;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The {@code where} of a change: a row matches if each named column has one of the values given for it. */
final class RowFilter {
    private final YamlSection where;
    private final CaseTable table;
    private final List<Condition> conditions = new ArrayList<>();
    private boolean sound = true;

    private record Condition(String key, String column, List<String> values) {}

    RowFilter(YamlSection where, CaseTable table) {
        this.where = where;
        this.table = table;
        for (String key : where.keys()) {
            Optional<String> column = column(key, table, message -> where.error(key, message));
            List<String> values = where.names(key);
            if (!where.has(key)) {
                where.error(key, "the value is missing. Write one or a list, or \"\" for an empty cell.");
            }
            column.ifPresent(known -> conditions.add(new Condition(key, known, values)));
            sound &= column.isPresent() && !values.isEmpty();
        }
    }

    /** The table's column of this name, in any letter case or spacing. */
    static Optional<String> column(String name, CaseTable table, Consumer<String> complain) {
        List<String> columns = table.layout().columns();
        Optional<String> column = columns.stream()
                .filter(known -> Spelling.key(known).equals(Spelling.key(name)))
                .findFirst();
        if (column.isEmpty()) {
            complain.accept(Keyword.of(table) + " has no column \"" + name + "\". " + Spelling.suggest(name, columns));
        }
        return column;
    }

    List<String> columns() {
        return conditions.stream().map(Condition::column).toList();
    }

    boolean isSound() {
        return sound;
    }

    /** Such as " (mill North, kind spot)", or nothing if every row matches. */
    String words() {
        return conditions.isEmpty()
                ? ""
                : conditions.stream()
                        .map(condition -> condition.column() + " " + String.join(" or ", condition.values()))
                        .collect(Collectors.joining(", ", " (", ")"));
    }

    /** A value that selects nothing is a fault, as it would leave the variant silently unchanged. */
    Set<Row> select(Table rows, CaseNames names, Faults faults) {
        Set<Row> selected = new HashSet<>(rows.rows());
        int errorsBefore = faults.errorCount();
        for (Condition condition : conditions) {
            Set<Row> matching = new HashSet<>();
            for (String value : condition.values()) {
                List<Row> found = rows.rows().stream()
                        .filter(row -> matches(row, condition.column(), value, names))
                        .toList();
                if (found.isEmpty() && !isAPeriodOfEveryRow(condition.column(), value, rows, names)) {
                    faults.error(where.place(condition.key()), noRowHas(condition.column(), value, rows));
                }
                matching.addAll(found);
            }
            selected.removeIf(row -> !matching.contains(row) && !isForEveryPeriod(row, condition.column()));
        }
        for (Condition condition : conditions) {
            rows.rows().stream()
                    .filter(row -> selected.contains(row) && isForEveryPeriod(row, condition.column()))
                    .filter(row -> !condition.values().contains(""))
                    .findFirst()
                    .ifPresent(
                            row -> faults.error(
                                    where.place(condition.key()),
                                    "row " + row.rowNumber() + " of " + Keyword.of(table)
                                            + " holds for every period, so it cannot be changed for some. Give it a row for each period, or narrow the other conditions."));
        }
        if (selected.isEmpty() && !conditions.isEmpty() && faults.errorCount() == errorsBefore) {
            faults.error(
                    where.place(conditions.get(0).key()),
                    "no row of " + Keyword.of(table) + " meets all these conditions at once. Remove or correct one.");
        }
        return selected;
    }

    private static boolean isForEveryPeriod(Row row, String column) {
        return column.equals("period") && !row.has(column);
    }

    private static boolean isAPeriodOfEveryRow(String column, String value, Table rows, CaseNames names) {
        return names.periods().match(value) >= 0 && rows.rows().stream().anyMatch(row -> isForEveryPeriod(row, column));
    }

    private String noRowHas(String column, String value, Table rows) {
        List<String> present = rows.rows().stream()
                .filter(row -> row.has(column))
                .map(row -> row.text(column))
                .distinct()
                .toList();
        return "no row of " + Keyword.of(table) + " has " + column + " \"" + value + "\". "
                + Spelling.suggest(value, present);
    }

    private static boolean matches(Row row, String column, String value, CaseNames names) {
        if (value.isEmpty() || !row.has(column)) {
            return value.isEmpty() && !row.has(column);
        }
        if (!Layout.holdsNames(column)) {
            return row.peek(column)
                    == NumberStyle.read(value, Range.ANY, () -> NumberStyle.DECIMAL_POINTS, message -> {});
        }
        String cell = row.text(column);
        return Spelling.fold(cell).equals(Spelling.fold(value))
                && names.inColumn(column)
                        .map(known -> known.match(cell) == known.match(value))
                        .orElse(true);
    }
}

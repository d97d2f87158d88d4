package dev.forecut.io.table;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A table whose columns are not known beforehand. The first one holds names, and its header may be empty. */
public final class OpenTable {
    private static final OpenTable UNREADABLE = new OpenTable(List.of(), List.of());

    private final List<String> columns;
    private final List<Row> rows;

    private OpenTable(List<String> columns, List<Row> rows) {
        this.columns = columns;
        this.rows = rows;
    }

    /** A file that cannot be read gives no columns and no rows, and an error in {@code faults}. */
    public static OpenTable read(Path file, Faults faults) {
        String name = file.toString();
        Optional<Grid> grid = Spelling.isWorkbookName(file)
                ? WorkbookFile.open(file, name, faults).flatMap(book -> book.readOne("criteria", faults))
                // Commas come last, because they also split the decimal commas of a file that has another separator.
                : TextFile.read(file, name, Limit.FILE_MB, faults)
                        .flatMap(text -> CsvSplitter.split(text, name, "\t;,", OpenTable::rowsWithNumbers, faults));
        return grid.map(cells -> read(cells, faults)).orElse(UNREADABLE);
    }

    private static OpenTable read(Grid grid, Faults faults) {
        if (grid.lines().isEmpty()) {
            faults.error(grid.place(1), "the table is empty. Write a header, and a row for each alternative.");
            return UNREADABLE;
        }
        Line header = header(grid);
        List<Line> lines = grid.below(header);
        int first = Stream.concat(Stream.of(header), lines.stream())
                .mapToInt(OpenTable::firstFilled)
                .min()
                .orElse(0);
        Map<String, Integer> indexes = new LinkedHashMap<>();
        for (int index = first; index < header.size(); index++) {
            String column = header.cell(index);
            if ((index == first || !column.isEmpty()) && indexes.putIfAbsent(column, index) != null) {
                faults.error(grid.place(header.number(), column), "the column is there twice. Rename or remove one.");
            }
        }
        if (header.size() > first + 1
                && header.cells().stream().skip(first + 1L).allMatch(Numeral::isNumber)) {
            faults.warn(
                    grid.place(header.number()),
                    "this row of numbers is read as the header. If it is an alternative, put the column names above it.");
        }
        StrayCells.check(grid, header, lines, first + 1, faults);
        String names = header.cell(first);
        Columns columns = new Columns(grid, lines, indexes, column -> !column.equals(names), faults);
        return new OpenTable(
                List.copyOf(indexes.keySet()),
                new SumRows(List.of(names), List.of(names), name -> !Totals.isLabel(name))
                        .skipIn(lines.stream()
                                .map(line -> new Row(columns, line))
                                .toList()));
    }

    /** The first row that spans the table and is no narrower than the next. A title leaves cells empty. */
    private static Line header(Grid grid) {
        List<Line> top = grid.top();
        long usual = top.stream()
                .filter(OpenTable::hasNumber)
                .mapToLong(OpenTable::filled)
                .reduce((earlier, later) -> later)
                .orElse(0);
        for (int index = 0; index + 1 < top.size(); index++) {
            Line line = top.get(index);
            Line next = top.get(index + 1);
            boolean lacksOnlyTheCorner = firstFilled(line) > firstFilled(next) && line.size() >= next.size();
            long width = filled(line) + (lacksOnlyTheCorner ? 1 : 0);
            boolean opensData = !hasNumber(line) && hasNumber(next) && filled(line) > 1 && filled(next) >= usual;
            if (opensData || (width >= Math.max(2, usual) && !isTitleOver(line, width, next))) {
                return line;
            }
        }
        return top.get(0);
    }

    /** A row of words is the header if it is wider than the row above, or if that is a label and its value. */
    private static boolean isTitleOver(Line line, long width, Line next) {
        boolean isLabel = width == 2 && (hasNumber(line) || next.number() > line.number() + 1);
        return !hasNumber(next) && (filled(next) > width || (isLabel && filled(next) > 1));
    }

    private static int rowsWithNumbers(Grid grid) {
        return (int) grid.top().stream().filter(OpenTable::hasNumber).count();
    }

    private static boolean hasNumber(Line line) {
        return line.cells().stream().skip(1).anyMatch(Numeral::isNumber);
    }

    private static long filled(Line line) {
        return line.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    private static int firstFilled(Line line) {
        return (int) line.cells().stream().takeWhile(String::isEmpty).count();
    }

    /** The headers as they are written, in order. */
    public List<String> columns() {
        return columns;
    }

    public List<Row> rows() {
        return rows;
    }

    /** The header that is this name, or else the only one that is so in another letter case or spacing. */
    public Optional<String> column(String name) {
        if (columns.contains(name)) {
            return Optional.of(name);
        }
        List<String> alike = columns.stream()
                .filter(column -> Spelling.key(column).equals(Spelling.key(name)))
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }

    /** Whether the column has a number, and nothing else but empty cells. The first column never has. */
    public boolean isNumeric(String column) {
        List<Row> filled = rows.stream().filter(row -> row.has(column)).toList();
        return columns.indexOf(column) > 0
                && !filled.isEmpty()
                && filled.stream().allMatch(row -> Numeral.isNumber(row.numeral(column)));
    }
}

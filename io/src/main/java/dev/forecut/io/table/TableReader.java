package dev.forecut.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The one reader of tables: a case's, a targets file and a plan folder's. Every cell is text until a {@link Row} is asked. */
public final class TableReader {
    /** A row above the header with this many cells of data is no title. */
    private static final int SURELY_DATA = 3;

    private TableReader() {}

    /** Reads a CSV file, or the sheet of a workbook that has the table's name or is its only one. */
    public static Table read(Path path, String shownName, Layout layout, Faults faults) {
        return read(path, shownName, layout, name -> true, faults);
    }

    /** The same where the names are known, so that a label such as "Total" can be told from one. */
    public static Table read(Path path, String shownName, Layout layout, Predicate<String> isName, Faults faults) {
        return grid(path, shownName, layout, faults)
                .map(grid -> read(grid, layout, isName, faults))
                .orElse(Table.UNREADABLE);
    }

    /** Which of a layout's columns a file has. It reports no fault, and is empty if the file has no header that can be read. */
    public static Optional<Set<String>> columnsIn(Path path, Layout layout) {
        Faults ignored = new Faults();
        return grid(path, path.toString(), layout, ignored)
                .flatMap(grid -> Header.find(grid, layout)
                        .map(header ->
                                Header.columns(grid, header, layout, ignored).keySet()));
    }

    public static Optional<Grid> grid(Path path, String shownName, Layout layout, Faults faults) {
        if (Spelling.isWorkbookName(path)) {
            return WorkbookFile.open(path, shownName, faults).flatMap(book -> book.readOne(layout.name(), faults));
        }
        return TextFile.read(path, shownName, Limit.FILE_MB, faults)
                .flatMap(text -> CsvSplitter.split(text, shownName, ",;\t", grid -> Header.fit(grid, layout), faults));
    }

    public static Table read(Grid grid, Layout layout, Predicate<String> isName, Faults faults) {
        Line header = Header.find(grid, layout).orElse(null);
        if (header == null) {
            faults.error(
                    grid.place(grid.lines().isEmpty() ? 1 : grid.lines().get(0).number()),
                    (grid.lines().isEmpty()
                                    ? "the table is empty. Start it with the header: "
                                    : "this is not the header, and no row below is. Put the column names above the rows, separated by commas, semicolons or tabs: ")
                            + layout.leastHeader());
            return Table.UNREADABLE;
        }
        Map<String, Integer> indexes = Header.columns(grid, header, layout, faults);
        grid.lines()
                .subList(0, grid.lines().indexOf(header))
                .forEach(line -> questionTitle(grid, line, indexes, layout, faults));
        List<Line> lines = grid.below(header).stream()
                .filter(line -> !repeats(header, line))
                .toList();
        StrayCells.check(grid, header, lines, 0, faults);
        Columns columns = new Columns(grid, lines, indexes, column -> !Layout.holdsNames(column), faults);
        List<String> names = layout.columns().stream()
                .filter(column -> Layout.holdsNames(column) && indexes.containsKey(column))
                .toList();
        List<String> required =
                names.stream().filter(layout.required()::contains).toList();
        List<Row> all = lines.stream().map(line -> new Row(columns, line)).toList();
        List<Row> rows = new ArrayList<>();
        for (Row row : required.isEmpty() ? all : new SumRows(names, required, isName).skipIn(all)) {
            if (!required.stream().allMatch(row::has) && row.mentionsTotals()) {
                row.error(layout.required().get(0), Totals.MESSAGE);
            } else {
                rows.add(row);
            }
        }
        return new Table(rows, indexes.keySet().containsAll(layout.required()));
    }

    /** A row that is stated elsewhere than in a table, by the text of some cells. Its numbers have decimal points. */
    public static Row row(String place, int number, Map<String, String> cells, Layout layout, Faults faults) {
        Grid grid = new Grid(place, ',');
        Map<String, Integer> indexes = new LinkedHashMap<>();
        layout.columns().forEach(column -> indexes.put(column, indexes.size()));
        Line line = new Line(
                number,
                indexes.keySet().stream()
                        .map(column -> grid.cell(cells.getOrDefault(column, ""), number))
                        .toList());
        return new Row(new Columns(grid, List.of(line), indexes, column -> !Layout.holdsNames(column), faults), line);
    }

    /** Files that were joined, or printed in pages, have their header again. */
    private static boolean repeats(Line header, Line line) {
        return line.cell(0).equals(header.cell(0)) && line.cells().equals(header.cells());
    }

    /** Sorting a table with its header leaves rows of data above it. */
    private static void questionTitle(
            Grid grid, Line line, Map<String, Integer> indexes, Layout layout, Faults faults) {
        List<String> filled = indexes.keySet().stream()
                .filter(column -> !Numeral.isBlank(line.cell(indexes.getOrDefault(column, 0))))
                .toList();
        List<String> numbers = filled.stream()
                .filter(column -> !Layout.holdsNames(column))
                .map(column -> Units.strip(column, line.cell(indexes.getOrDefault(column, 0))))
                .toList();
        if (filled.size() < 2
                || !filled.containsAll(layout.required())
                || !numbers.stream().allMatch(Numeral::isNumber)) {
            return;
        }
        if (filled.size() >= SURELY_DATA && !numbers.isEmpty()) {
            faults.error(
                    grid.place(line.number()), "this row of data is above the header. Move it below, or remove it.");
        } else {
            faults.warn(
                    grid.place(line.number()),
                    "this row is above the header, so it is ignored as a title. Move it below if it is data.");
        }
    }
}

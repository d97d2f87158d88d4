package dev.forecut.core.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.FormatSchema;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvSchema;

/** The one reader of tables: a case's, a targets file and a plan folder's. Every cell is text until a {@link Row} is asked. */
public final class CsvReader {
    private static final CsvFactory CSV = new CsvFactory();
    private static final Pattern DECIMAL = Pattern.compile("-?\\d*\\.\\d+");

    private final String file;
    private final Layout layout;
    private final Faults faults;
    private char separator;

    private CsvReader(String file, Layout layout, Faults faults) {
        this.file = file;
        this.layout = layout;
        this.faults = faults;
    }

    public static Table read(Path path, String shownName, Layout layout, Faults faults) {
        CsvReader reader = new CsvReader(shownName, layout, faults);
        return TextFile.read(path, shownName, faults)
                .flatMap(reader::split)
                .map(reader::toTable)
                .orElse(Table.UNREADABLE);
    }

    static OpenTable readOpen(Path path, Faults faults) {
        String file = path.toString();
        List<List<String>> lines = TextFile.read(path, file, faults)
                .flatMap(new CsvReader(file, Layout.of(file, "", ""), faults)::split)
                .orElse(List.of());
        List<String> header = List.of();
        Map<String, Integer> columns = new HashMap<>();
        List<Row> rows = new ArrayList<>();
        for (int line = 0; line < lines.size(); line++) {
            if (header.isEmpty() && !isBlank(lines.get(line))) {
                header = lines.get(line);
                header.forEach(column -> columns.put(column, columns.size()));
            } else if (!isBlank(lines.get(line))) {
                rows.add(new Row(file, line + 1, columns, lines.get(line), false, faults));
            }
        }
        return new OpenTable(header, rows);
    }

    private Optional<List<List<String>>> split(String text) {
        List<List<String>> lines = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        separator = separatorOf(text);
        ObjectReadContext dialect = new ObjectReadContext.Base() {
            @Override
            public FormatSchema getSchema() {
                return CsvSchema.emptySchema().withColumnSeparator(separator);
            }
        };
        try (JsonParser parser = CSV.createParser(dialect, text)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY) {
                    lines.add(cells);
                    cells = new ArrayList<>();
                } else if (token != JsonToken.START_ARRAY) {
                    cells.add(FormulaGuard.remove(
                            parser.getString().replace('\u00A0', ' ').strip()));
                }
            }
        } catch (JacksonException malformed) {
            faults.error(
                    file + ", row " + (lines.size() + 1) + ", column " + (cells.size() + 1),
                    "a quotation mark is not closed, or text follows it. Put the whole cell in quotes, and double any quote inside it.");
            return Optional.empty();
        }
        return Optional.of(lines);
    }

    private static char separatorOf(String text) {
        String header = text.lines().filter(line -> !line.isBlank()).findFirst().orElse("");
        return Stream.of(',', ';', '\t')
                .max(Comparator.comparingLong(
                        mark -> header.chars().filter(c -> c == mark).count()))
                .orElseThrow();
    }

    private Table toTable(List<List<String>> lines) {
        int top = IntStream.range(0, lines.size())
                .filter(line -> !isBlank(lines.get(line)))
                .findFirst()
                .orElse(-1);
        if (top < 0) {
            faults.error(
                    file + ", row 1",
                    "the file is empty. Start it with the header: " + String.join(",", layout.required()));
            return Table.UNREADABLE;
        }
        List<String> header = lines.get(top).stream().map(Spelling::canonical).toList();
        if (Collections.disjoint(header, layout.columns())
                && Spelling.nearMiss(header.get(0), layout.columns()).isEmpty()) {
            faults.error(
                    file + ", row " + (top + 1),
                    "this is not the header. Make the first row the column names: "
                            + String.join(",", layout.required()));
            return Table.UNREADABLE;
        }
        Map<String, Integer> columns = columnsOf(header, file + ", row " + (top + 1) + ", column ");
        // Semicolons come from places where a point groups thousands, unless some number shows that it does not.
        boolean mayGroupByPoints = separator == ';'
                && lines.stream()
                        .flatMap(List::stream)
                        .noneMatch(cell -> DECIMAL.matcher(cell).matches()
                                && !Row.MAYBE_GROUPED.matcher(cell).matches());
        List<Row> rows = new ArrayList<>();
        for (int line = top + 1; line < lines.size(); line++) {
            if (!isBlank(lines.get(line))) {
                refuseCellsWithoutHeader(header, lines.get(line), line + 1);
                rows.add(new Row(file, line + 1, columns, lines.get(line), mayGroupByPoints, faults));
            }
        }
        return new Table(rows, columns.keySet().containsAll(layout.required()));
    }

    private Map<String, Integer> columnsOf(List<String> header, String place) {
        List<String> absent = new ArrayList<>(layout.columns());
        absent.removeAll(header);
        Map<String, Integer> columns = new HashMap<>();
        for (int index = 0; index < header.size(); index++) {
            String column = header.get(index);
            if (layout.columns().contains(column)) {
                if (columns.putIfAbsent(column, index) != null) {
                    faults.error(place + column, "the column is there twice. Remove one.");
                }
            } else if (!column.isEmpty()) {
                // Ignoring a misspelt optional column would silently drop a limit.
                Spelling.nearMiss(column, absent)
                        .ifPresentOrElse(
                                meant -> {
                                    faults.error(place + column, "no such column. Did you mean \"" + meant + "\"?");
                                    absent.remove(meant);
                                },
                                () -> faults.warn(
                                        place + column, "no such column in " + layout.name() + ", so it is ignored."));
            }
        }
        absent.retainAll(layout.required());
        absent.forEach(
                column -> faults.error(place + column, "this required column is missing. Add it to the header."));
        return columns;
    }

    private void refuseCellsWithoutHeader(List<String> header, List<String> cells, int row) {
        for (int index = 0; index < cells.size(); index++) {
            if (!cells.get(index).isEmpty()
                    && (index >= header.size() || header.get(index).isEmpty())) {
                faults.error(
                        file + ", row " + row + ", column " + (index + 1),
                        "\"" + cells.get(index)
                                + "\" is under no header. Write numbers without commas, put a name that has a comma in quotes, or name the column.");
                return;
            }
        }
    }

    private static boolean isBlank(List<String> cells) {
        return cells.stream().allMatch(String::isEmpty);
    }
}

package dev.forecut.io.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The filled rows of a CSV file or a sheet, within the limits on their size. */
public final class Grid {
    /** What the title of a table starts with while its figures are made up. */
    public static final String PLACEHOLDER_MARK = "PLACEHOLDERS:";

    /** The separator of a sheet, which has none. */
    static final char SHEET = '\0';

    /** A header is looked for among this many filled rows. */
    static final int TOP_ROWS = 100;

    /** The widest row of a spreadsheet, whose empty cells an export may all write out. */
    static final int WIDEST_ROW = 16_384;

    private static final int MOST_SHARED_TEXTS = 100_000;

    private final String name;
    private final char separator;
    private final List<Line> lines = new ArrayList<>();
    private final Map<String, String> texts = new HashMap<>();
    private long cells;

    Grid(String name, char separator) {
        this.name = name;
        this.separator = separator;
    }

    void add(Line line) {
        // A table that was copied from a chat or a README has its code fence.
        if (line.size() == 0 || (line.size() == 1 && line.cell(0).startsWith("```"))) {
            return;
        }
        if (line.size() > Limit.COLUMNS.most()) {
            throw Limit.COLUMNS.passedAt(place(line.number()));
        }
        lines.add(line);
        cells += line.size();
        Limit.ROWS.check(lines.size() - 1L, name);
        Limit.CELLS.check(cells, name);
    }

    /** A cell's text without the spaces around it. Long tables repeat a few names, so equal texts are held once. */
    String cell(String text, int row) {
        if (text.length() > Limit.CELL_LENGTH.most()) {
            throw Limit.CELL_LENGTH.passedAt(place(row));
        }
        String cell = text.strip();
        String held = texts.size() < MOST_SHARED_TEXTS ? texts.putIfAbsent(cell, cell) : texts.get(cell);
        return held == null ? cell : held;
    }

    /** The file, and the sheet if it is one. */
    String name() {
        return name;
    }

    public boolean isMarkedAsPlaceholder() {
        return !lines.isEmpty() && lines.get(0).cell(0).startsWith(PLACEHOLDER_MARK);
    }

    char separator() {
        return separator;
    }

    List<Line> lines() {
        return lines;
    }

    List<Line> top() {
        return lines.subList(0, Math.min(TOP_ROWS, lines.size()));
    }

    List<Line> below(Line header) {
        return lines.subList(lines.indexOf(header) + 1, lines.size());
    }

    String place(int row) {
        return name + ", row " + row;
    }

    String place(int row, Object column) {
        return place(row) + ", column " + column;
    }
}

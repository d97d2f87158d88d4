package dev.forecut.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** The cells of one row as text, before anything is known of its columns. */
final class Line {
    private static final BitSet NONE = new BitSet(0);

    private final int number;
    private final int width;
    private final String[] cells;
    private final BitSet stored;

    Line(int number, List<String> cells) {
        this(number, cells, NONE);
    }

    /** The cells in {@code stored} are numbers that a workbook holds as such, so their points are decimal. */
    Line(int number, List<String> cells, BitSet stored) {
        int size = cells.size();
        while (size > 0 && cells.get(size - 1).isEmpty()) {
            size--;
        }
        this.number = number;
        this.width = cells.size();
        this.cells = cells.subList(0, size).toArray(new String[0]);
        this.stored = stored.isEmpty() ? NONE : stored;
    }

    /** As a spreadsheet shows it. */
    int number() {
        return number;
    }

    /** The number of cells up to the last filled one. */
    int size() {
        return cells.length;
    }

    /** The number of cells that were written, empty or not. */
    int width() {
        return width;
    }

    String cell(int index) {
        return index < cells.length ? cells[index] : "";
    }

    List<String> cells() {
        return List.of(cells);
    }

    boolean isStoredNumber(int index) {
        return stored.get(index);
    }

    Line with(int index, String text) {
        List<String> changed = new ArrayList<>(cells());
        changed.set(index, text);
        return new Line(number, changed, stored);
    }
}

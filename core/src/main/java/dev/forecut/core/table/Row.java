package dev.forecut.core.table;

import dev.forecut.core.model.Keyword;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * One row of a table. A cell that cannot be used raises a fault, makes the row not {@link #isSound() sound} and yields a
 * stand-in (NaN, -1 or an empty name), so that reading can go on to the other faults.
 */
public final class Row {
    /** 1.250 is a fraction to some and a thousand to others. */
    static final Pattern MAYBE_GROUPED = Pattern.compile("-?[1-9]\\d{0,2}\\.\\d{3}");

    private final String file;
    private final boolean mayGroupByPoints;
    private final int number;
    private final Map<String, Integer> columns;
    private final List<String> cells;
    private final Faults faults;
    private boolean sound = true;

    Row(
            String file,
            int number,
            Map<String, Integer> columns,
            List<String> cells,
            boolean mayGroupByPoints,
            Faults faults) {
        this.mayGroupByPoints = mayGroupByPoints;
        this.file = file;
        this.number = number;
        this.columns = columns;
        this.cells = cells;
        this.faults = faults;
    }

    /** The row's number as a spreadsheet shows it. */
    public int rowNumber() {
        return number;
    }

    public boolean isSound() {
        return sound;
    }

    public boolean has(String column) {
        return !text(column).isEmpty();
    }

    /** Empty where the cell is empty or the column absent. */
    public String text(String column) {
        Integer index = columns.get(column);
        return index == null || index >= cells.size() ? "" : cells.get(index);
    }

    public String name(String column) {
        if (!has(column)) {
            complain(column, "the name is missing. Write one, or remove the row.");
        }
        return text(column);
    }

    /** The index of a name that another table defines. */
    public int reference(String column, Names names) {
        int index = name(column).isEmpty() ? -1 : names.find(text(column), message -> error(column, message));
        sound &= index >= 0;
        return index;
    }

    /** The index of a name that exists by being used. */
    public int introduce(String column, Names names) {
        return name(column).isEmpty() ? -1 : names.add(text(column));
    }

    public double number(String column, Range range) {
        if (mayGroupByPoints && MAYBE_GROUPED.matcher(text(column)).matches()) {
            error(
                    column,
                    "in a file with semicolons, the point in " + text(column) + " may mark thousands. Write "
                            + text(column).replace(".", "") + ", or " + text(column) + "0 if it is a decimal point.");
            return Double.NaN;
        }
        return range.parse(text(column), message -> complain(column, message));
    }

    public double number(String column, Range range, double ifEmpty) {
        return has(column) ? number(column, range) : ifEmpty;
    }

    public int count(String column, Range range, int ifEmpty) {
        return (int) number(column, range, ifEmpty);
    }

    public <E extends Enum<E>> Optional<E> keyword(String column, Class<E> type) {
        Optional<E> constant = Keyword.parse(type, text(column));
        if (constant.isEmpty()) {
            complain(
                    column,
                    "\"" + text(column) + "\" is not allowed here. Write " + String.join(" or ", Keyword.all(type))
                            + ".");
        }
        return constant;
    }

    public void error(String column, String message) {
        sound = false;
        faults.error(place(column), message);
    }

    public void warn(String column, String message) {
        faults.warn(place(column), message);
    }

    /** A required column that is absent is reported once, for the header. */
    private void complain(String column, String message) {
        sound = false;
        if (columns.containsKey(column)) {
            error(column, message);
        }
    }

    private String place(String column) {
        return file + ", row " + number + ", column " + column;
    }
}

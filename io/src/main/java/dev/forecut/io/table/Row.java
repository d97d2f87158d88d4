package dev.forecut.io.table;

import dev.forecut.core.model.Keyword;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One row of a table. A cell that cannot be used raises a fault, makes the row not {@link #isSound() sound} and yields a
 * stand-in (NaN, -1 or an empty name), so that reading can go on to the other faults.
 */
public final class Row {
    private static final int LONGEST_NAME = 200;

    private final Columns columns;
    private Line line;
    private List<Scaling> scalings = List.of();
    private boolean sound = true;

    Row(Columns columns, Line line) {
        this.columns = columns;
        this.line = line;
    }

    /** The row's number as a spreadsheet shows it. */
    public int rowNumber() {
        return line.number();
    }

    public boolean isSound() {
        return sound;
    }

    /** Whether the cell is filled. NA or a dash does not fill a cell for a number. */
    public boolean has(String column) {
        return columns.ofNumbers().contains(column)
                ? !Numeral.isBlank(text(column))
                : !text(column).isEmpty();
    }

    /** Empty where the cell is empty or the column absent. A name that was looked up is spelt as where it is defined. */
    public String text(String column) {
        int index = columns.indexOf(column);
        return index < 0 ? "" : line.cell(index);
    }

    public String name(String column) {
        String name = text(column);
        Optional<String> problem = CellError.in(name);
        if (name.isEmpty()) {
            problem = Optional.of("the name is missing. Write one, or remove the row if it holds totals or remarks.");
        } else if (name.length() > LONGEST_NAME) {
            problem = Optional.of("the name is over the limit of " + LONGEST_NAME + " characters. Shorten it.");
        }
        problem.ifPresent(message -> complain(column, message));
        return problem.isPresent() ? "" : name;
    }

    /** The index of a name that another table defines. */
    public int reference(String column, Names names) {
        int index = name(column).isEmpty() ? -1 : names.find(text(column), message -> error(column, message));
        sound &= index >= 0;
        return respell(column, names, index);
    }

    /** The index of a name that exists by being used. */
    public int introduce(String column, Names names) {
        if (name(column).isEmpty()) {
            return -1;
        }
        int index = names.match(text(column));
        return index < 0 ? names.add(text(column)) : respell(column, names, index);
    }

    /** Puts another name in a cell that has one. */
    public void rename(String column, String name) {
        line = line.with(columns.indexOf(column), name);
    }

    private int respell(String column, Names names, int index) {
        if (index >= 0 && !names.get(index).equals(text(column))) {
            rename(column, names.get(index));
        }
        return index;
    }

    public double number(String column, Range range) {
        return scaled(column, range, parse(column, range, message -> complain(column, message)));
    }

    public double number(String column, Range range, double ifEmpty) {
        return has(column) ? number(column, range) : scaled(column, range, ifEmpty);
    }

    public int count(String column, Range range, int ifEmpty) {
        return (int) number(column, range, ifEmpty);
    }

    /** The cell's text, without the column's own unit if that follows a number. */
    public String numeral(String column) {
        return Units.strip(column, text(column));
    }

    /** The cell's number as it is written, or NaN without a fault. */
    public double peek(String column) {
        return parse(column, Range.ANY, message -> {});
    }

    private double parse(String column, Range range, Consumer<String> complain) {
        String text = numeral(column);
        Optional<String> problem = CellError.in(text);
        if (problem.isPresent()) {
            complain.accept(problem.get());
            return Double.NaN;
        }
        return text.isEmpty() || line.isStoredNumber(columns.indexOf(column))
                ? range.parse(text, complain)
                : NumberStyle.read(text, range, () -> columns.styleOf(column, line), complain);
    }

    /** Multiplies the number that a column gives from now on, whether it is the cell's or the default. */
    public void scale(Scaling scaling) {
        scalings = Stream.concat(scalings.stream(), Stream.of(scaling)).toList();
    }

    private double scaled(String column, Range range, double stated) {
        double value = stated;
        for (Scaling scaling : scalings) {
            if (scaling.column().equals(column)) {
                value = scaling.apply(value, range);
            }
        }
        return Double.compare(value, stated) == 0
                ? stated
                : range.parse(String.valueOf(value), message -> error(column, "once it is scaled, " + message));
    }

    public <E extends Enum<E>> Optional<E> keyword(String column, Class<E> type) {
        Optional<E> constant = Spelling.keyword(type, text(column));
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
        columns.faults().error(place(column), message);
    }

    public void warn(String column, String message) {
        columns.faults().warn(place(column), message);
    }

    public String place(String column) {
        return columns.place(line, column);
    }

    boolean mentionsTotals() {
        return line.cells().stream().anyMatch(Totals::isMentionedIn);
    }

    Set<String> numberColumns() {
        return columns.ofNumbers();
    }

    /** A required column that is absent is reported once, for the header. */
    private void complain(String column, String message) {
        sound = false;
        if (columns.indexOf(column) >= 0) {
            error(column, message);
        }
    }
}

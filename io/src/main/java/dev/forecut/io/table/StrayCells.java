package dev.forecut.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Reports the cells and rows that a header does not account for, so that none is dropped or shifted unseen. */
final class StrayCells {
    private static final Pattern SPLIT_NUMBER = Pattern.compile("-?\\d+,\\d+(\\.\\d+)?");
    private static final Pattern SPLIT_THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2},\\d{3}(\\.\\d+)?");
    private static final String QUOTE = " Write numbers without commas, and put a name that has a comma in quotes.";

    private final Grid grid;
    private final Line header;
    private final Faults faults;
    private final Set<Integer> unnamed = new HashSet<>();

    private StrayCells(Grid grid, Line header, Faults faults) {
        this.grid = grid;
        this.header = header;
        this.faults = faults;
    }

    /** The columns before {@code first} need no header. */
    static void check(Grid grid, Line header, List<Line> lines, int first, Faults faults) {
        StrayCells strays = new StrayCells(grid, header, faults);
        int usualWidth = Math.max(
                header.width(), lines.stream().mapToInt(Line::width).min().orElse(0));
        for (Line line : lines) {
            if (strays.isUnderHeader(line, first) && grid.separator() == ',' && line.width() > usualWidth) {
                strays.questionSplitNumber(line);
            }
            if (grid.separator() != Grid.SHEET) {
                strays.questionSwallowedRow(line);
            }
        }
    }

    private boolean isUnderHeader(Line line, int first) {
        for (int index = first; index < line.size(); index++) {
            String cell = line.cell(index);
            if (cell.isEmpty() || !header.cell(index).isEmpty()) {
                continue;
            }
            boolean mayHaveSlipped =
                    grid.separator() == ',' || (grid.separator() != Grid.SHEET && Numeral.isNumber(cell));
            if (index >= header.size() && mayHaveSlipped) {
                faults.error(
                        grid.place(line.number(), index + 1),
                        "\"" + cell + "\" is under no header. Name the column."
                                + (grid.separator() == ',' ? QUOTE : ""));
                return false;
            }
            if (unnamed.add(index)) {
                faults.warn(grid.place(line.number(), index + 1), "this column has no header, so it is ignored.");
            }
        }
        return true;
    }

    /** A comma in a number pushes the rest of the row to the right, which hardly shows if the last cell is empty. */
    private void questionSplitNumber(Line line) {
        for (int index = 0; index + 1 < line.size(); index++) {
            String pair = line.cell(index) + "," + line.cell(index + 1);
            if (SPLIT_NUMBER.matcher(pair).matches()) {
                String place = grid.place(line.number(), header.cell(index));
                String message = "the row has more cells than the others, so " + pair
                        + " may be one number. Write it without a comma, or remove the commas at the end of the row.";
                if (SPLIT_THOUSANDS.matcher(pair).matches()) {
                    faults.error(place, message);
                } else {
                    faults.warn(place, message);
                }
                return;
            }
        }
    }

    /** Two stray quotation marks make one cell of the rows between them. */
    private void questionSwallowedRow(Line line) {
        for (int index = 0; index < line.size(); index++) {
            String cell = line.cell(index);
            if (cell.indexOf('\n') >= 0
                    && cell.chars().filter(mark -> mark == grid.separator()).count()
                            >= Math.max(1, header.size() - 1)) {
                faults.warn(
                        grid.place(line.number(), index + 1),
                        "this cell runs over several lines, and may have swallowed rows. Check its quotation marks.");
            }
        }
    }
}

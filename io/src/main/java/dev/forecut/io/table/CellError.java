package dev.forecut.io.table;

import java.util.Optional;
import java.util.regex.Pattern;

/** The texts that stand in a cell whose value a spreadsheet could not give. */
final class CellError {
    static final String UNSAVED = "#UNSAVED!";
    static final String MERGED = "#MERGED!";

    private static final Pattern SHOWN = Pattern.compile(
            "#(N/A|NAME\\?|NOM\\?|(REF|DIV/0|VALUE|VALEUR|NUM|NOMBRE|NULL|NUL|SPILL|CALC)!|##+)|Err ?:5\\d\\d");

    private CellError() {}

    /** What is wrong with the cell and how to mend it, if it is one of these. */
    static Optional<String> in(String cell) {
        if (!cell.startsWith("#") && !cell.startsWith("Err")) {
            return Optional.empty();
        }
        if (cell.equals(UNSAVED)) {
            return Optional.of(
                    "this formula has no saved value. Open the workbook in a spreadsheet program, recalculate it and save it.");
        }
        if (cell.equals(MERGED)) {
            return Optional.of(
                    "a number is merged over several rows, so it may be for each or for all. Unmerge it, and fill every row.");
        }
        return SHOWN.matcher(cell).matches()
                ? Optional.of(cell + " is a spreadsheet's error. Mend the formula, or type the value.")
                : Optional.empty();
    }
}

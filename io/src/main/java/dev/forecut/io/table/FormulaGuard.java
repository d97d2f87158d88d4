package dev.forecut.io.table;

/** Keeps a name from becoming a formula when a spreadsheet opens a CSV file. */
final class FormulaGuard {
    private static final String RISKY_STARTS = "=+-@'";

    private FormulaGuard() {}

    static String add(String text) {
        return isRisky(text, 0) ? "'" + text : text;
    }

    /** Also unwraps {@code ="007"}, by which exports keep a spreadsheet from dropping the zeros. */
    static String remove(String cell) {
        if (cell.startsWith("=\"") && cell.indexOf('"', 2) == cell.length() - 1) {
            return cell.substring(2, cell.length() - 1);
        }
        return cell.startsWith("'") && isRisky(cell, 1) ? cell.substring(1) : cell;
    }

    private static boolean isRisky(String text, int at) {
        return text.length() > at && RISKY_STARTS.indexOf(text.charAt(at)) >= 0;
    }
}

package dev.forecut.core.table;

/** Keeps a name from becoming a formula when a spreadsheet opens a CSV file. */
final class FormulaGuard {
    private static final String RISKY_STARTS = "=+-@'";

    private FormulaGuard() {}

    static String add(String text) {
        return isRisky(text, 0) ? "'" + text : text;
    }

    static String remove(String cell) {
        return cell.startsWith("'") && isRisky(cell, 1) ? cell.substring(1) : cell;
    }

    private static boolean isRisky(String text, int at) {
        return text.length() > at && RISKY_STARTS.indexOf(text.charAt(at)) >= 0;
    }
}

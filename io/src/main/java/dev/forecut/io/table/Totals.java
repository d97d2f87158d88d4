package dev.forecut.io.table;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;

/** Tells a row of totals from a row of data. */
final class Totals {
    static final String MESSAGE =
            "this looks like a row of totals. Remove it, or rename it if it is not one. Only totals that add up are skipped.";

    private static final String WORD = "((sub|sous)[- ]?)?(totals?|totaux|sum|somme)";
    private static final Pattern LABEL = Pattern.compile("(?iu)(grand )?" + WORD + "( g[ée]n[ée]ral)? ?(:|\\(.*\\))?");
    private static final Pattern MENTION = Pattern.compile("(?i)(^| )" + WORD + "($|[ :])");
    private static final Pattern SUBTOTAL = Pattern.compile("(?i)(sub|sous)[- ]?total");
    private static final int LONGEST_LABEL = 40;

    private Totals() {}

    static boolean isMentionedIn(String cell) {
        return cell.length() <= LONGEST_LABEL
                && mayMention(cell)
                && MENTION.matcher(cell).find();
    }

    /** Every name of every table comes here, and few have the start of one of the words. */
    private static boolean mayMention(String cell) {
        String lower = cell.toLowerCase(Locale.ROOT);
        return lower.contains("tota") || lower.contains("sum") || lower.contains("somme");
    }

    /** Whether the cell says "Total" or the like, and no more. */
    static boolean isLabel(String cell) {
        return cell.length() <= LONGEST_LABEL && LABEL.matcher(cell).matches();
    }

    /** "Sum" is not one, since it may be short for summer. */
    static boolean isPlainLabel(String cell) {
        return isLabel(cell) && cell.toLowerCase(Locale.ROOT).contains("tota");
    }

    /** In a table that defines names, "Total" may be a name, unless it comes last or its row adds the others up. */
    static boolean isRow(Row row, String column, List<Row> rows) {
        String name = row.text(column);
        return isMentionedIn(name)
                && (SUBTOTAL.matcher(name).lookingAt()
                        || (LABEL.matcher(name).matches() && row.equals(rows.get(rows.size() - 1)))
                        || (rows.size() > 2 && addsUp(row, rows)));
    }

    /** Only the ends of a table are tried, which is where totals stand. */
    private static boolean addsUp(Row row, List<Row> rows) {
        return (row.equals(rows.get(0)) || row.equals(rows.get(rows.size() - 1)))
                && row.numberColumns().stream().anyMatch(column -> {
                    double[] others = rows.stream()
                            .filter(other -> !other.equals(row))
                            .mapToDouble(other -> other.peek(column))
                            .filter(value -> value > 0)
                            .toArray();
                    double sum = DoubleStream.of(others).sum();
                    return others.length > 1 && Math.abs(row.peek(column) - sum) <= 1e-6 * sum;
                });
    }
}

package dev.forecut.io.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Skips the rows of totals that add up. One that does not may be data, or show that a row is missing, so it stays. */
final class SumRows {
    /** Under these a row of totals often has an average. */
    private static final Pattern RATE = Pattern.compile("per_|price|factor|share|cost|km|itude|age_days|rate|fill");

    private final List<String> nameColumns;
    private final List<String> required;
    private final Predicate<String> isName;
    private final List<Row> data = new ArrayList<>();
    private final Map<List<String>, Map<List<String>, Sums>> groups = new HashMap<>();

    /** The numbers of some rows, summed up for each column that is asked for. */
    private static final class Sums {
        private final List<Row> rows = new ArrayList<>();
        private final Map<String, DoubleSummaryStatistics> byColumn = new HashMap<>();

        DoubleSummaryStatistics of(String column) {
            return byColumn.computeIfAbsent(
                    column,
                    key -> rows.stream()
                            .filter(row -> row.has(column))
                            .mapToDouble(row -> row.peek(column))
                            .summaryStatistics());
        }
    }

    /**
     * @param required the columns of names that a row of data fills
     * @param isName whether a text is, or may be, the name of something, such as a block called Total
     */
    SumRows(List<String> nameColumns, List<String> required, Predicate<String> isName) {
        this.nameColumns = nameColumns;
        this.required = required;
        this.isName = isName;
    }

    /** The other rows. A total may be of the whole table, of the rows with its names, or of those since the last total. */
    List<Row> skipIn(List<Row> rows) {
        rows.stream().filter(row -> !mayBeTotal(row)).forEach(data::add);
        if (data.size() == rows.size()) {
            return rows;
        }
        List<Row> kept = new ArrayList<>();
        Sums above = new Sums();
        for (Row row : rows) {
            if (!mayBeTotal(row)) {
                above.rows.add(row);
                kept.add(row);
                continue;
            }
            List<String> named = nameColumns.stream()
                    .filter(column -> row.has(column) && !isLabel(row.text(column)))
                    .toList();
            if (addsUp(row, above) || addsUp(row, sharing(row, named))) {
                row.warn(
                        nameColumns.get(0),
                        "this row of totals adds up, so it is skipped. If it is data, give it another name.");
            } else {
                kept.add(row);
            }
            above = new Sums();
        }
        return kept;
    }

    private boolean isLabel(String cell) {
        return Totals.isMentionedIn(cell) && !isName.test(cell);
    }

    /** "Total Forestry" beside other names is a company, unless a name that data needs is missing. */
    private boolean mayBeTotal(Row row) {
        for (String column : required) {
            if (!row.has(column)) {
                return row.mentionsTotals() || nameColumns.stream().noneMatch(row::has);
            }
        }
        for (String column : nameColumns) {
            String cell = row.text(column);
            if (isLabel(cell) && (required.size() == 1 || Totals.isLabel(cell))) {
                return true;
            }
        }
        return false;
    }

    private Sums sharing(Row total, List<String> columns) {
        return groups.computeIfAbsent(columns, this::groupBy).getOrDefault(namesOf(total, columns), new Sums());
    }

    private Map<List<String>, Sums> groupBy(List<String> columns) {
        Map<List<String>, Sums> byNames = new HashMap<>();
        data.forEach(row -> byNames.computeIfAbsent(namesOf(row, columns), key -> new Sums())
                .rows
                .add(row));
        return byNames;
    }

    private static List<String> namesOf(Row row, List<String> columns) {
        return columns.stream().map(column -> Spelling.fold(row.text(column))).toList();
    }

    /** A row without a plain label must sum several, or it could be a row of data that equals the one above. */
    private boolean addsUp(Row total, Sums parts) {
        boolean hasSum = false;
        boolean isPlain = required.stream().allMatch(total::has)
                ? nameColumns.stream().map(total::text).anyMatch(Totals::isPlainLabel)
                : total.mentionsTotals();
        for (String column : total.numberColumns()) {
            if (!total.has(column) || Totals.isMentionedIn(total.text(column))) {
                continue;
            }
            double stated = total.peek(column);
            DoubleSummaryStatistics numbers = parts.of(column);
            if (isRounded(stated, numbers.getSum())) {
                hasSum |= stated != 0 && (numbers.getCount() > 1 || isPlain);
            } else if (!RATE.matcher(Spelling.words(column)).find()
                    || !(stated >= numbers.getMin() && stated <= numbers.getMax())) {
                return false;
            }
        }
        return hasSum;
    }

    private static boolean isRounded(double stated, double sum) {
        if (Double.isNaN(stated)) {
            return false;
        }
        int decimals =
                Math.max(0, BigDecimal.valueOf(stated).stripTrailingZeros().scale());
        double rounding = Math.min(0.5 * Math.pow(10, -decimals), 0.01 * Math.abs(sum));
        return Math.abs(stated - sum) <= rounding + 1e-9 * Math.abs(sum);
    }
}

package dev.forecut.tactical.dive;

import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Sum;
import dev.forecut.tactical.model.CutColumns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The variables that column generation has added to a model. Columns are dropped again when they are not needed, since the time of a simplex
 * step grows with their number. That renumbers the rest, so others hold an {@link Entry} and not a variable's number.
 */
final class ColumnPool {
    /** A column that gains less than this is no better than those in use. */
    static final double LEAST_GAIN_PER_M3 = 1e-6;

    private static final int NO_ROW = -1;

    /** A column of cutting on an opening, or without a column another variable of that opening, which is never dropped. */
    static final class Entry {
        final int opening;
        double gainPerM3;
        private final CutColumns.@Nullable Column column;
        private int variable;
        private boolean isKept;

        Entry(int opening, CutColumns.@Nullable Column column) {
            this.opening = opening;
            this.column = column;
        }

        int variable() {
            return variable;
        }
    }

    private final LoadedModel model;
    private final int baseVariables;
    private final List<List<Entry>> columnsOf;

    /** By opening: the row that sums what its columns cut, if it has one. */
    private final int[] sumRows;

    private List<Entry> entries = new ArrayList<>();
    private int constraints;

    ColumnPool(LoadedModel model, LinearModel base, int openings) {
        this.model = model;
        baseVariables = base.variables().size();
        constraints = base.constraints().size();
        columnsOf = Stream.<List<Entry>>generate(ArrayList::new).limit(openings).toList();
        sumRows = new int[openings];
        Arrays.fill(sumRows, NO_ROW);
    }

    /** The number of the model's variables. */
    int variables() {
        return baseVariables + entries.size();
    }

    /** Sets a column's gain to its reduced cost under some duals. */
    Entry priced(Entry offer, Solution duals) {
        CutColumns.Column column = Objects.requireNonNull(offer.column);
        int row = sumRows[offer.opening];
        offer.gainPerM3 = column.profitPerM3() - duals.dual(column.terms()) - (row == NO_ROW ? 0 : duals.dual(row));
        return offer;
    }

    void add(List<Entry> offers) {
        List<LinearModel.Variable> variables = new ArrayList<>();
        List<Sum> columns = new ArrayList<>();
        for (Entry offer : offers) {
            CutColumns.Column column = Objects.requireNonNull(offer.column);
            int row = sumRows[offer.opening];
            variables.add(new LinearModel.Variable("cut", 0, LinearModel.INFINITY, column.profitPerM3(), false));
            columns.add(row == NO_ROW ? column.terms() : Sum.of(row).plus(1, column.terms()));
            columnsOf.get(offer.opening).add(number(offer));
        }
        model.addVariables(variables, columns);
    }

    /** Adds columns that are never dropped. */
    void addForGood(int opening, List<CutColumns.Column> columns) {
        List<Entry> kept =
                columns.stream().map(column -> new Entry(opening, column)).toList();
        kept.forEach(entry -> entry.isKept = true);
        add(kept);
    }

    /** Adds a variable that cuts nothing. */
    Entry addOther(int opening, LinearModel.Variable variable, Sum terms) {
        model.addVariables(List.of(variable), List.of(terms));
        return number(new Entry(opening, null));
    }

    /** Adds a row that must come to 0, and in which each of an opening's columns counts, now and later. */
    int addSumRow(int opening, String name) {
        Sum cutM3 = new Sum();
        columnsOf.get(opening).forEach(column -> cutM3.plus(column.variable));
        model.addConstraint(new LinearModel.Constraint(name, cutM3, LinearModel.Relation.EQUAL, 0));
        sumRows[opening] = constraints++;
        return sumRows[opening];
    }

    void allow(int opening, boolean isAllowed) {
        columnsOf
                .get(opening)
                .forEach(column -> model.setBounds(column.variable, 0, isAllowed ? LinearModel.INFINITY : 0));
    }

    /** Keeps the columns in use, and as many of the next best under some duals, and some spare ones. Those of banned openings go first. */
    void dropWorst(Solution solution, Solution duals, IntPredicate isBanned, int spare) {
        List<Entry> unused = entries.stream()
                .filter(each -> each.column != null && !each.isKept && solution.value(each.variable) <= 0)
                .map(each -> priced(each, solution))
                .filter(each -> Math.abs(each.gainPerM3) > LEAST_GAIN_PER_M3)
                .map(each -> priced(each, duals))
                .sorted(Comparator.comparingDouble(
                        each -> isBanned.test(each.opening) ? Double.POSITIVE_INFINITY : -each.gainPerM3))
                .toList();
        int kept = entries.size() - unused.size() + spare;
        BitSet dropped = new BitSet();
        unused.stream().skip(kept).forEach(each -> {
            dropped.set(each.variable);
            columnsOf.get(each.opening).remove(each);
        });
        if (!dropped.isEmpty()) {
            model.removeVariables(dropped);
            List<Entry> before = entries;
            entries = new ArrayList<>();
            before.stream().filter(each -> !dropped.get(each.variable)).forEach(this::number);
        }
    }

    private Entry number(Entry entry) {
        entry.variable = variables();
        entries.add(entry);
        return entry;
    }

    /** What a solution cuts, by opening. */
    double[] cutM3(Solution solution) {
        double[] m3 = new double[sumRows.length];
        entries.forEach(each -> m3[each.opening] += each.column == null ? 0 : solution.value(each.variable));
        return m3;
    }
}

package dev.forecut.solver;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a solve found. One that a limit stopped still has its incumbent and its bound. */
public final class Solution {
    private final Status status;
    private final double @Nullable [] values;
    private final double @Nullable [] duals;
    private final double objective;
    private final double bound;

    /** The values are null without an incumbent, and the duals unless a model without integers was solved. Neither is copied. */
    public Solution(
            Status status, double @Nullable [] values, double @Nullable [] duals, double objective, double bound) {
        this.duals = duals;
        this.status = status;
        this.values = values;
        this.objective = values == null ? Double.NaN : objective;
        this.bound = bound;
    }

    public static Solution none(Status status, double bound) {
        return new Solution(status, null, null, Double.NaN, bound);
    }

    /** The distance from a value to its bound, relative to the value. */
    public static double gap(double objective, double bound) {
        return Math.abs(bound - objective) / Math.max(1, Math.abs(objective));
    }

    public Status status() {
        return status;
    }

    public boolean hasIncumbent() {
        return values != null;
    }

    /** NaN without an incumbent. */
    public double objective() {
        return objective;
    }

    /** No solution is better than this. Infinite if nothing was proved. */
    public double bound() {
        return bound;
    }

    public double gap() {
        return hasIncumbent() ? gap(objective, bound) : Double.POSITIVE_INFINITY;
    }

    public double value(int variable) {
        return incumbent()[variable];
    }

    public double value(Sum sum) {
        double total = 0;
        for (int term = 0; term < sum.size(); term++) {
            total += sum.coefficient(term) * value(sum.variable(term));
        }
        return total;
    }

    /** What the objective gains for each unit added to a constraint's limit. */
    public double dual(int constraint) {
        return Objects.requireNonNull(duals, "Only a solved model without integers has duals")[constraint];
    }

    /** What a column, whose terms name constraints, is charged at these duals. */
    public double dual(Sum column) {
        double total = 0;
        for (int term = 0; term < column.size(); term++) {
            total += column.coefficient(term) * dual(column.variable(term));
        }
        return total;
    }

    /** A weighted mean of the duals and objectives of two solves with the same constraints. It has no values of variables. */
    public Solution dualsMixedWith(Solution other, double otherShare) {
        double[] mixed = new double[Objects.requireNonNull(duals).length];
        Arrays.setAll(mixed, row -> (1 - otherShare) * dual(row) + otherShare * other.dual(row));
        double mean = (1 - otherShare) * objective + otherShare * other.objective;
        return new Solution(status, new double[0], mixed, mean, mean);
    }

    public boolean isChosen(int binary) {
        return value(binary) > 0.5;
    }

    /** A copy, to start another solve from. */
    public double[] values() {
        return incumbent().clone();
    }

    private double[] incumbent() {
        return Objects.requireNonNull(values, () -> "A solve that ended as " + status + " has no incumbent");
    }
}

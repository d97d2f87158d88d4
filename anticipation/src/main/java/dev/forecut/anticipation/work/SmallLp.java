package dev.forecut.anticipation.work;

import java.util.Arrays;

/**
 * Maximises c·x over Ax ≤ b and x ≥ 0, where b ≥ 0 and the optimum is finite, by the simplex method on a dense tableau. The searches
 * solve millions of these, of a dozen rows each, so a call into a solver library would cost far more than the solve. A pivot takes rows ×
 * columns steps.
 */
final class SmallLp {
    private static final double ZERO = 1e-11;

    private double[][] tableau = new double[0][0];
    private int[] basic = new int[0];
    private int[] nonBasic = new int[0];
    private int[] nonZeros = new int[0];
    private int rows;
    private int columns;

    /** Starts a problem in which every number is 0. */
    void reset(int rowCount, int columnCount) {
        rows = rowCount;
        columns = columnCount;
        if (basic.length <= rows || nonBasic.length <= columns) {
            basic = new int[Math.max(basic.length, 2 * rows + 1)];
            nonBasic = new int[Math.max(nonBasic.length, 2 * columns + 1)];
            nonZeros = new int[nonBasic.length];
            tableau = new double[basic.length][nonBasic.length];
        }
        for (int row = 0; row <= rows; row++) {
            Arrays.fill(tableau[row], 0, columns + 1, 0);
            basic[row] = columns + row;
        }
        for (int column = 0; column < columns; column++) {
            nonBasic[column] = column;
        }
    }

    void setCoefficient(int row, int column, double value) {
        tableau[row][column] = value;
    }

    void setLimit(int row, double value) {
        tableau[row][columns] = value;
    }

    void setGain(int column, double value) {
        tableau[rows][column] = -value;
    }

    /** Writes the optimum into {@code values}. */
    void solve(double[] values) {
        for (int pivots = 0; ; pivots++) {
            int entering = entering(pivots > 4 * (rows + columns));
            int leaving = entering < 0 ? -1 : leaving(entering);
            if (leaving < 0) {
                break;
            }
            pivot(leaving, entering);
        }
        Arrays.fill(values, 0, columns, 0);
        for (int row = 0; row < rows; row++) {
            if (basic[row] < columns) {
                values[basic[row]] = Math.max(0, tableau[row][columns]);
            }
        }
    }

    /** The steepest column, or by Bland's rule, which cannot cycle, once there have been many pivots. */
    private int entering(boolean bland) {
        double[] costs = tableau[rows];
        int best = -1;
        for (int column = 0; column < columns; column++) {
            if (costs[column] < -ZERO
                    && (best < 0 || (bland ? nonBasic[column] < nonBasic[best] : costs[column] < costs[best]))) {
                best = column;
            }
        }
        return best;
    }

    private int leaving(int column) {
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int row = 0; row < rows; row++) {
            if (tableau[row][column] > 1e-9) {
                double ratio = Math.max(0, tableau[row][columns]) / tableau[row][column];
                if (ratio < least || (ratio == least && basic[row] < basic[best])) {
                    least = ratio;
                    best = row;
                }
            }
        }
        return best;
    }

    private void pivot(int row, int column) {
        double[] pivotRow = tableau[row];
        double inverse = 1 / pivotRow[column];
        pivotRow[column] = 1;
        int count = 0;
        for (int other = 0; other <= columns; other++) {
            if (pivotRow[other] != 0) {
                pivotRow[other] *= inverse;
                nonZeros[count++] = other;
            }
        }
        for (int other = 0; other <= rows; other++) {
            double[] otherRow = tableau[other];
            double factor = otherRow[column];
            if (other != row && factor != 0) {
                otherRow[column] = 0;
                for (int term = 0; term < count; term++) {
                    otherRow[nonZeros[term]] -= factor * pivotRow[nonZeros[term]];
                }
            }
        }
        int entered = nonBasic[column];
        nonBasic[column] = basic[row];
        basic[row] = entered;
    }
}

package dev.forecut.solver.simplex;

import dev.forecut.solver.Sum;
import java.util.Arrays;

/**
 * A program that minimises c·x over Ax = 0 and bounds on x, with a basis. Each row has a slack, whose bounds are the row's limits, so a
 * large limit never enters a sum. A variable outside the basis is at a bound.
 */
final class Tableau {
    final Matrix matrix;
    final Etas inverse;

    /** By variable. */
    double[] cost = {};

    double[] lower = {};
    double[] upper = {};
    double[] value = {};
    double[] reducedCost = {};

    /** Which way it can leave its bound: 1 up, -1 down, and 0 if it is fixed or in the basis. */
    byte[] way = {};

    /** Its row, or -1. */
    int[] rowOf = {};

    /** By row. */
    int[] basic = {};

    int[] slack = {};
    double[] price = {};

    /** The entries of the inverse when it was last made afresh. */
    private int freshEntries;

    private int pivots;

    Tableau() {
        matrix = new Matrix();
        inverse = new Etas();
    }

    Tableau(Tableau other) {
        matrix = other.matrix.copy();
        inverse = other.inverse.copy();
        cost = other.cost.clone();
        lower = other.lower.clone();
        upper = other.upper.clone();
        value = other.value.clone();
        reducedCost = other.reducedCost.clone();
        way = other.way.clone();
        rowOf = other.rowOf.clone();
        basic = other.basic.clone();
        slack = other.slack.clone();
        price = other.price.clone();
        freshEntries = other.freshEntries;
        pivots = other.pivots;
    }

    /** It has no slack yet. */
    int addRow() {
        int row = matrix.addRow();
        if (row == basic.length) {
            basic = Arrays.copyOf(basic, row + row / 4 + 16);
            slack = Arrays.copyOf(slack, basic.length);
            price = Arrays.copyOf(price, basic.length);
        }
        return row;
    }

    void addSlack(int row, double least, double most) {
        slack[row] = addVariable(Sum.of(row), 0, -most, -least);
        basic[row] = slack[row];
        rowOf[slack[row]] = row;
        way[slack[row]] = 0;
    }

    int addVariable(Sum column, double costPerUnit, double least, double most) {
        int variable = matrix.addColumn(column);
        if (variable == cost.length) {
            cost = Arrays.copyOf(cost, variable + variable / 4 + 16);
            lower = Arrays.copyOf(lower, cost.length);
            upper = Arrays.copyOf(upper, cost.length);
            value = Arrays.copyOf(value, cost.length);
            reducedCost = Arrays.copyOf(reducedCost, cost.length);
            way = Arrays.copyOf(way, cost.length);
            rowOf = Arrays.copyOf(rowOf, cost.length);
        }
        cost[variable] = costPerUnit;
        reducedCost[variable] = costPerUnit - matrix.dot(price, variable);
        rowOf[variable] = -1;
        setBounds(variable, least, most);
        return variable;
    }

    void setBounds(int variable, double least, double most) {
        lower[variable] = least;
        upper[variable] = most;
        if (rowOf[variable] < 0) {
            rest(variable, way[variable] < 0);
        }
    }

    /** Puts a variable outside the basis, at the bound that is asked for if it is finite. */
    void rest(int variable, boolean atUpper) {
        boolean isUp =
                atUpper ? upper[variable] < Double.POSITIVE_INFINITY : lower[variable] == Double.NEGATIVE_INFINITY;
        rowOf[variable] = -1;
        value[variable] = isUp ? upper[variable] : lower[variable];
        way[variable] = (byte) (lower[variable] == upper[variable] ? 0 : isUp ? -1 : 1);
    }

    /** Takes the entering variable's column, as the inverse gives it, and its rows that are not 0. It is cleared. */
    void exchange(int entering, int row, boolean leavesAtUpper, double[] column, int[] rows, int count) {
        double pivot = column[row];
        for (int index = 0; index < count; index++) {
            if (rows[index] != row) {
                inverse.add(rows[index], column[rows[index]]);
            }
            column[rows[index]] = 0;
        }
        inverse.close(row, pivot);
        rest(basic[row], leavesAtUpper);
        basic[row] = entering;
        rowOf[entering] = row;
        way[entering] = 0;
        reducedCost[entering] = 0;
        pivots++;
    }

    /** Whether the inverse has grown so long that a fresh one pays. */
    boolean isWorn() {
        return pivots > 100 || inverse.entries() > 2 * freshEntries + matrix.rows;
    }

    /** Slacks replace any columns that depend on the others. */
    void invert() {
        int[] columns = Factoring.invert(matrix, basic, inverse);
        for (int row = 0; row < columns.length; row++) {
            rest(basic[row], false);
        }
        for (int row = 0; row < columns.length; row++) {
            basic[row] = columns[row] < 0 ? slack[row] : columns[row];
            rowOf[basic[row]] = row;
            way[basic[row]] = 0;
        }
        freshEntries = inverse.entries();
        pivots = 0;
    }

    /** Forgets the basis. */
    void startOver() {
        for (int row = 0; row < matrix.rows; row++) {
            rest(basic[row], false);
        }
        System.arraycopy(slack, 0, basic, 0, matrix.rows);
        invert();
        findPrices();
    }

    /** Works out the values in the basis from those outside it. */
    void findValues() {
        double[] rest = new double[matrix.rows];
        for (int variable = 0; variable < matrix.columns; variable++) {
            if (value[variable] != 0 && rowOf[variable] < 0) {
                matrix.addTo(rest, variable, -value[variable]);
            }
        }
        inverse.solve(rest, 0);
        for (int row = 0; row < rest.length; row++) {
            value[basic[row]] = rest[row];
        }
    }

    /** Works out the rows' prices, and the reduced cost of each variable that can move. Gives the largest price in size. */
    double findPrices() {
        for (int row = 0; row < matrix.rows; row++) {
            price[row] = cost[basic[row]];
        }
        inverse.solveTransposed(price);
        for (int variable = 0; variable < matrix.columns; variable++) {
            reducedCost[variable] = way[variable] == 0 ? 0 : cost[variable] - matrix.dot(price, variable);
        }
        double largest = 0;
        for (int row = 0; row < matrix.rows; row++) {
            largest = Math.abs(price[row]) > largest ? Math.abs(price[row]) : largest;
        }
        return largest;
    }
}

package dev.forecut.solver.simplex;

import dev.forecut.solver.Sum;
import java.util.Arrays;

/**
 * A program that minimises c·x over Ax = 0 and bounds on x, with a basis. Each row has a slack, whose bounds are the row's limits, so a
 * large limit never enters a sum. A variable outside the basis is at a bound.
 */
final class Tableau {
    /** The basis is refactorised once it has had more updates than this. */
    private static final int MOST_UPDATES = 100;

    final Matrix matrix;
    final EtaFile inverse;

    /** By variable. */
    double[] cost = {};

    double[] lower = {};
    double[] upper = {};
    double[] value = {};
    double[] reducedCost = {};

    /**
     * The direction in which a variable can leave its bound: 1 is up, -1 is down, and 0 means that it is fixed or
     * basic.
     */
    byte[] direction = {};

    /** The row in which a variable is basic, or -1 if it is nonbasic. */
    int[] rowOf = {};

    /** By row. */
    int[] basic = {};

    int[] slack = {};
    double[] dual = {};

    /** The number of entries in the eta file just after the last refactorisation. */
    private int entriesAfterFactorisation;

    private int pivots;

    Tableau() {
        matrix = new Matrix();
        inverse = new EtaFile();
    }

    Tableau(Tableau other) {
        matrix = other.matrix.copy();
        inverse = other.inverse.copy();
        cost = other.cost.clone();
        lower = other.lower.clone();
        upper = other.upper.clone();
        value = other.value.clone();
        reducedCost = other.reducedCost.clone();
        direction = other.direction.clone();
        rowOf = other.rowOf.clone();
        basic = other.basic.clone();
        slack = other.slack.clone();
        dual = other.dual.clone();
        entriesAfterFactorisation = other.entriesAfterFactorisation;
        pivots = other.pivots;
    }

    /** Adds a row. The caller must then give it a slack with {@link #addSlack}. */
    int addRow() {
        int row = matrix.addRow();
        if (row == basic.length) {
            basic = Arrays.copyOf(basic, row + row / 4 + 16);
            slack = Arrays.copyOf(slack, basic.length);
            dual = Arrays.copyOf(dual, basic.length);
        }
        return row;
    }

    void addSlack(int row, double least, double most) {
        slack[row] = addVariable(Sum.of(row), 0, -most, -least);
        basic[row] = slack[row];
        rowOf[slack[row]] = row;
        direction[slack[row]] = 0;
    }

    int addVariable(Sum column, double costPerUnit, double least, double most) {
        int variable = matrix.addColumn(column);
        if (variable == cost.length) {
            cost = Arrays.copyOf(cost, variable + variable / 4 + 16);
            lower = Arrays.copyOf(lower, cost.length);
            upper = Arrays.copyOf(upper, cost.length);
            value = Arrays.copyOf(value, cost.length);
            reducedCost = Arrays.copyOf(reducedCost, cost.length);
            direction = Arrays.copyOf(direction, cost.length);
            rowOf = Arrays.copyOf(rowOf, cost.length);
        }
        cost[variable] = costPerUnit;
        reducedCost[variable] = costPerUnit - matrix.dot(dual, variable);
        rowOf[variable] = -1;
        setBounds(variable, least, most);
        return variable;
    }

    void setBounds(int variable, double least, double most) {
        lower[variable] = least;
        upper[variable] = most;
        if (rowOf[variable] < 0) {
            setNonbasic(variable, direction[variable] < 0);
        }
    }

    /** Makes a variable nonbasic at the bound that is asked for, or at the other if that one is infinite. */
    void setNonbasic(int variable, boolean atUpper) {
        boolean isUp =
                atUpper ? upper[variable] < Double.POSITIVE_INFINITY : lower[variable] == Double.NEGATIVE_INFINITY;
        rowOf[variable] = -1;
        value[variable] = isUp ? upper[variable] : lower[variable];
        direction[variable] = (byte) (lower[variable] == upper[variable] ? 0 : isUp ? -1 : 1);
    }

    /**
     * Replaces a row's basic variable by the entering one, and appends an eta. It takes the pivot column, and leaves that zeroed.
     */
    void changeBasis(int entering, int row, boolean leavesAtUpper, SparseVector column) {
        for (int index = 0; index < column.count; index++) {
            if (column.places[index] != row) {
                inverse.add(column.places[index], column.values[column.places[index]]);
            }
        }
        inverse.close(row, column.values[row]);
        column.clear();
        setNonbasic(basic[row], leavesAtUpper);
        basic[row] = entering;
        rowOf[entering] = row;
        direction[entering] = 0;
        reducedCost[entering] = 0;
        pivots++;
    }

    /** Whether the eta file has grown so long that refactorising the basis saves time. */
    boolean needsRefactorisation() {
        return pivots > MOST_UPDATES || inverse.entries() > 2 * entriesAfterFactorisation + matrix.rows;
    }

    /** Factorises the basis afresh. Slacks replace any columns that are linearly dependent on the others. */
    void refactorise() {
        factorise(basic);
    }

    private void factorise(int[] wanted) {
        int[] columns = LuFactorisation.factorise(matrix, wanted, inverse);
        for (int row = 0; row < columns.length; row++) {
            setNonbasic(basic[row], false);
        }
        for (int row = 0; row < columns.length; row++) {
            basic[row] = columns[row] < 0 ? slack[row] : columns[row];
            rowOf[basic[row]] = row;
            direction[basic[row]] = 0;
        }
        entriesAfterFactorisation = inverse.entries();
        pivots = 0;
    }

    /**
     * Takes the rows whose variables are all fixed out of the steps to come. Their slacks are freed and take the place of those variables in
     * the basis, or else every row of the inverse would reach back into them. The duals of the other rows stay as they are, as far as a fixed slack's cost can see to that.
     */
    void dropSettledRows() {
        boolean[] isLive = new boolean[matrix.rows];
        for (int variable = 0; variable < matrix.columns; variable++) {
            if (lower[variable] < upper[variable]) {
                for (int row : matrix.rowsOf[variable]) {
                    isLive[row] = true;
                }
            }
        }
        int[] kept = new int[matrix.rows];
        for (int place = 0; place < kept.length; place++) {
            int variable = basic[place];
            boolean isSettled = false;
            for (int row : matrix.rowsOf[variable]) {
                isSettled |= !isLive[row];
            }
            kept[place] = isSettled ? LuFactorisation.NO_COLUMN : variable;
        }
        factorise(kept);
        for (int row = 0; row < matrix.rows; row++) {
            if (!isLive[row]) {
                cost[slack[row]] = 0;
                setBounds(slack[row], Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
            } else if (rowOf[slack[row]] >= 0 && lower[slack[row]] == upper[slack[row]]) {
                cost[slack[row]] = dual[row];
            }
        }
    }

    /** Replaces the basis by that of all slacks, for a cold start. */
    void resetToSlackBasis() {
        for (int row = 0; row < matrix.rows; row++) {
            setNonbasic(basic[row], false);
        }
        System.arraycopy(slack, 0, basic, 0, matrix.rows);
        refactorise();
        computeDuals();
    }

    /** Works out the values in the basis from those outside it. */
    void computeBasicValues() {
        double[] rightHandSide = new double[matrix.rows];
        for (int variable = 0; variable < matrix.columns; variable++) {
            if (value[variable] != 0 && rowOf[variable] < 0) {
                matrix.addTo(rightHandSide, variable, -value[variable]);
            }
        }
        inverse.ftran(rightHandSide, 0);
        for (int row = 0; row < rightHandSide.length; row++) {
            value[basic[row]] = rightHandSide[row];
        }
    }

    /**
     * Works out the rows' duals, and the reduced cost of each variable that can move. Gives the largest absolute dual.
     */
    double computeDuals() {
        for (int row = 0; row < matrix.rows; row++) {
            dual[row] = cost[basic[row]];
        }
        inverse.btran(dual);
        for (int variable = 0; variable < matrix.columns; variable++) {
            reducedCost[variable] = direction[variable] == 0 ? 0 : cost[variable] - matrix.dot(dual, variable);
        }
        double largest = 0;
        for (int row = 0; row < matrix.rows; row++) {
            largest = Math.abs(dual[row]) > largest ? Math.abs(dual[row]) : largest;
        }
        return largest;
    }
}

package dev.forecut.solver.simplex;

import dev.forecut.solver.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * The steps of one solve. The dual method first restores the bounds, steered by the reduced costs from before the changes. The primal
 * method then restores optimality under the true costs. Both use Harris's ratio test. A step is about linear in the rows and columns.
 */
final class Pivoting {
    private static final double TOLERANCE = 1e-7;

    /** The rounding in a sum, as a share of its largest term. */
    private static final double ROUNDING = 1e-13;

    /** The same for a price, which has been through the whole inverse. */
    private static final double PRICE_ROUNDING = 1e-12;

    private static final double LEAST_PIVOT = 1e-9;

    /** A bound that nothing can restore may be passed by this much, since earlier values were fixed with their rounding. */
    private static final double SLIP = 1e-5;

    /** After this many steps in a row that gain nothing, variables enter at random, which ends a cycle. */
    private static final int STALL = 200;

    private final Tableau tableau;
    private final Matrix matrix;
    private final LiveRows live = new LiveRows();
    private final SplittableRandom random = new SplittableRandom(1);

    /** The entering column, and its rows that are not 0. */
    private double[] column = {};

    private int[] columnRows = {};
    private int columnCount;

    /** The leaving row, and its variables that are not 0. */
    private double[] row = {};

    private int[] rowVariables = {};
    private int rowCount;
    private double[] rowPrices = {};

    /** The rows whose values may be out of bounds. */
    private int[] suspects = {};

    private boolean[] isSuspect = {};
    private int suspectCount;

    private int stepsLeft;

    Pivoting(Tableau tableau) {
        this.tableau = tableau;
        matrix = tableau.matrix;
    }

    private void makeRoom() {
        if (column.length < tableau.basic.length || row.length < tableau.cost.length) {
            column = new double[tableau.basic.length];
            columnRows = new int[column.length];
            rowPrices = new double[column.length];
            row = new double[tableau.cost.length];
            rowVariables = new int[row.length + 1];
            suspects = new int[column.length];
            isSuspect = new boolean[column.length];
        }
    }

    /** Puts a variable in the basis in place of a row's slack. */
    void seat(int variable, int at) {
        makeRoom();
        findColumn(variable);
        tableau.exchange(variable, at, false, column, columnRows, columnCount);
    }

    /** False if it found no optimum within a count of steps. */
    boolean optimise() {
        makeRoom();
        stepsLeft = 1_000 + 20 * (matrix.rows + matrix.columns);
        tableau.findValues();
        live.fill(tableau);
        while (restoreBounds()) {
            int before = stepsLeft;
            if (!lowerCost(TOLERANCE + PRICE_ROUNDING * tableau.findPrices())) {
                return false;
            }
            if (before == stepsLeft) {
                return true;
            }
        }
        return false;
    }

    private boolean restoreBounds() {
        suspectAll();

        for (int at = worstRow(); at >= 0; at = worstRow()) {

            int leaving = tableau.basic[at];
            boolean isAbove = tableau.value[leaving] > tableau.upper[leaving];
            double excess = tableau.value[leaving] - (isAbove ? tableau.upper : tableau.lower)[leaving];
            findRow(at);
            int entering = cheapestMend(isAbove ? 1 : -1);

            if (--stepsLeft < 0 || (entering < 0 && Math.abs(excess) > SLIP + ROUNDING * largestValue())) {
                return false;
            }
            if (entering < 0) {
                (isAbove ? tableau.upper : tableau.lower)[leaving] = tableau.value[leaving];
                clearRow();
            } else {
                // A step of 0 could cycle, so a reduced cost that is 0 or has the wrong sign is taken as barely right.
                double least = TOLERANCE * (0.1 + 0.1 * random.nextDouble());
                tableau.reducedCost[entering] =
                        tableau.way[entering] * Math.max(least, tableau.way[entering] * tableau.reducedCost[entering]);
                findColumn(entering);
                suspectColumn();
                if (!pivot(entering, at, excess / column[at], isAbove)) {
                    return false;
                }
            }
        }
        return true;
    }

    private double largestValue() {
        return Arrays.stream(tableau.value).map(Math::abs).max().orElse(0) * matrix.rows;
    }

    private void suspectAll() {
        suspectCount = matrix.rows;
        for (int at = 0; at < matrix.rows; at++) {
            suspects[at] = at;
            isSuspect[at] = true;
        }
    }

    /** For the rows that the entering column moves. */
    private void suspectColumn() {
        for (int index = 0; index < columnCount; index++) {
            if (!isSuspect[columnRows[index]]) {
                isSuspect[columnRows[index]] = true;
                suspects[suspectCount++] = columnRows[index];
            }
        }
    }

    private int worstRow() {
        int worst = -1;
        double most = 0;
        int kept = 0;
        for (int index = 0; index < suspectCount; index++) {
            int at = suspects[index];
            int variable = tableau.basic[at];
            double value = tableau.value[variable];
            double excess =
                    value < tableau.lower[variable] ? tableau.lower[variable] - value : value - tableau.upper[variable];
            isSuspect[at] = excess > TOLERANCE && excess > ROUNDING * Math.abs(value);
            if (isSuspect[at]) {
                suspects[kept++] = at;
                if (excess > most) {
                    most = excess;
                    worst = at;
                }
            }
        }
        suspectCount = kept;
        return worst;
    }

    /** Of the variables that move the leaving one towards its bound at about the least cost, the one that moves it most. */
    private int cheapestMend(int sign) {
        double limit = Double.POSITIVE_INFINITY;
        int near = 0;
        for (int index = 0; index < rowCount; index++) {
            int variable = rowVariables[index];
            double way = tableau.way[variable];
            double rate = sign * way * row[variable];
            double cost = way * tableau.reducedCost[variable];
            // Few pass this test, so it is one branch that the processor can predict.
            if (Math.min(rate - LEAST_PIVOT, limit * rate - cost) > 0) {
                limit = Math.min(limit, eased(cost) / rate);
                rowVariables[index] = rowVariables[near];
                rowVariables[near++] = variable;
            }
        }
        int best = -1;
        double largest = 0;
        for (int index = 0; index < near; index++) {
            int variable = rowVariables[index];
            double rate = Math.abs(row[variable]);
            if (rate > largest && tableau.way[variable] * tableau.reducedCost[variable] <= limit * rate) {
                largest = rate;
                best = variable;
            }
        }
        return best;
    }

    /** What the ratio tests allow of an amount. Beside a large one, the tolerance alone would be lost in rounding. */
    private static double eased(double amount) {
        return Math.max(0, amount) * (1 + ROUNDING) + TOLERANCE / 2;
    }

    private boolean lowerCost(double tolerance) {
        int stalled = 0;

        for (int entering = bestGain(tolerance, false);
                entering >= 0;
                entering = bestGain(tolerance, stalled > STALL)) {
            int way = tableau.way[entering];
            findColumn(entering);

            int at = firstToBlock(way);
            double range = tableau.upper[entering] - tableau.lower[entering];
            double step = at < 0 ? range : Math.min(range, Math.max(0, room(at, way)) / Math.abs(column[at]));
            if (--stepsLeft < 0 || step == Double.POSITIVE_INFINITY) {
                return false;
            }
            stalled = step > TOLERANCE ? 0 : stalled + 1;
            if (step == range) {
                move(entering, way * step);
                tableau.rest(entering, way > 0);
                Arrays.fill(column, 0);
            } else {
                findRow(at);
                if (!pivot(entering, at, way * step, way * column[at] < 0)) {
                    return false;
                }
            }
        }
        return true;
    }

    private int bestGain(double tolerance, boolean atRandom) {
        int best = -1;
        double most = tolerance;
        for (int variable = 0; variable < matrix.columns; variable++) {
            double gain = -tableau.way[variable] * tableau.reducedCost[variable];
            if (gain > tolerance) {
                gain = atRandom ? tolerance + random.nextDouble() : gain;
                best = gain > most ? variable : best;
                most = Math.max(most, gain);
            }
        }
        return best;
    }

    /** Of the rows that reach a bound about first, the one that moves fastest. */
    private int firstToBlock(int way) {
        double limit = Double.POSITIVE_INFINITY;
        for (int index = 0; index < columnCount; index++) {
            double rate = Math.abs(column[columnRows[index]]);
            double room = eased(room(columnRows[index], way));
            limit = rate > LEAST_PIVOT && room < limit * rate ? room / rate : limit;
        }
        int best = -1;
        double largest = LEAST_PIVOT;
        for (int index = 0; index < columnCount && limit < Double.POSITIVE_INFINITY; index++) {
            double rate = Math.abs(column[columnRows[index]]);
            if (rate > largest && room(columnRows[index], way) <= limit * rate) {
                largest = rate;
                best = columnRows[index];
            }
        }
        return best;
    }

    /** How far a row's variable can go while the entering one goes its way. */
    private double room(int at, int way) {
        int variable = tableau.basic[at];
        return way * column[at] > 0
                ? tableau.value[variable] - tableau.lower[variable]
                : tableau.upper[variable] - tableau.value[variable];
    }

    private void move(int entering, double step) {
        tableau.value[entering] += step;
        for (int index = 0; index < columnCount; index++) {
            tableau.value[tableau.basic[columnRows[index]]] -= step * column[columnRows[index]];
        }
    }

    /** False if the row and the column disagree on the pivot, which shows that the inverse has lost its accuracy. */
    private boolean pivot(int entering, int at, double step, boolean leavesAtUpper) {
        if (!(Math.abs(column[at] - row[entering]) < 1e-4 * Math.abs(column[at]))) {
            return false;
        }
        move(entering, step);
        double shift = tableau.reducedCost[entering] / column[at];
        for (int index = 0; index < rowCount; index++) {
            tableau.reducedCost[rowVariables[index]] -= shift * row[rowVariables[index]];
        }
        tableau.reducedCost[tableau.basic[at]] = -shift;
        clearRow();
        tableau.exchange(entering, at, leavesAtUpper, column, columnRows, columnCount);
        if (tableau.isWorn()) {
            Deadline.stopIfInterrupted();
            tableau.invert();
            tableau.findValues();
            suspectAll();
        }
        return true;
    }

    private void findColumn(int variable) {
        matrix.addTo(column, variable, 1);
        tableau.inverse.solve(column, 0);
        columnCount = 0;
        for (int at = 0; at < matrix.rows; at++) {
            if (column[at] != 0) {
                if (Math.abs(column[at]) > Etas.ZERO) {
                    columnRows[columnCount++] = at;
                } else {
                    column[at] = 0;
                }
            }
        }
    }

    private void findRow(int at) {
        rowPrices[at] = 1;
        tableau.inverse.solveTransposed(rowPrices);
        for (int other = 0; other < matrix.rows; other++) {
            double price = rowPrices[other];
            if (price != 0) {
                rowPrices[other] = 0;
                if (Math.abs(price) > Etas.ZERO) {
                    rowCount = live.addRow(other, price, row, rowVariables, rowCount);
                }
            }
        }
    }

    private void clearRow() {
        for (int index = 0; index < rowCount; index++) {
            row[rowVariables[index]] = 0;
        }
        rowCount = 0;
    }
}

package dev.forecut.solver.simplex;

import dev.forecut.solver.Deadline;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Runs one solve of the bounded revised simplex method. The dual simplex first restores primal feasibility, using the
 * reduced costs from before the changes. The primal simplex then restores optimality under the true costs. Both use
 * Harris's ratio test. An iteration takes time about linear in the nonzeros of its pivot row and column.
 */
final class RevisedSimplex {
    private static final double TOLERANCE = 1e-7;

    /** The rounding in a sum, as a share of its largest term. */
    private static final double ROUNDING = 1e-13;

    /**
     * The rounding in a dual value, as a share of the largest. It is greater because a dual passes through the whole
     * inverse.
     */
    private static final double DUAL_ROUNDING = 1e-12;

    private static final double PIVOT_TOLERANCE = 1e-9;

    /**
     * If no pivot can remove an infeasibility this small, the bound is shifted. Values that were fixed earlier carry
     * rounding errors.
     */
    private static final double MOST_BOUND_SHIFT = 1e-5;

    /** After this many degenerate steps in a row, the entering variable is chosen at random, which ends cycling. */
    private static final int MOST_DEGENERATE_STEPS = 200;

    private final Tableau tableau;
    private final Matrix matrix;
    private final LiveRows live = new LiveRows();
    private final SplittableRandom random = new SplittableRandom(1);

    private final HypersparseSolver inverse;
    private final Improvers improvers;
    private final SparseVector pivotColumn = new SparseVector();
    private final SparseVector inverseRow = new SparseVector();

    /** The pivot row as a dense vector. The indexes of its nonzeros follow. */
    private double[] row = {};

    private int[] rowVariables = {};
    private int rowCount;

    /** The candidates to leave the basis, which are the rows whose basic variables may be out of bounds. */
    private int[] candidateRows = {};

    private boolean[] isCandidate = {};
    private int candidateCount;

    private int stepsLeft;

    RevisedSimplex(Tableau tableau) {
        this.tableau = tableau;
        matrix = tableau.matrix;
        inverse = new HypersparseSolver(tableau.inverse);
        improvers = new Improvers(tableau);
    }

    private void ensureCapacity() {
        if (candidateRows.length < tableau.basic.length || row.length < tableau.cost.length) {
            pivotColumn.ensureCapacity(tableau.basic.length);
            inverseRow.ensureCapacity(tableau.basic.length);
            row = new double[tableau.cost.length];
            rowVariables = new int[row.length + 1];
            candidateRows = new int[tableau.basic.length];
            isCandidate = new boolean[candidateRows.length];
        }
    }

    /** Puts a variable in the basis in place of a row's slack. */
    void pivotIn(int variable, int at) {
        ensureCapacity();
        computePivotColumn(variable);
        tableau.changeBasis(variable, at, false, pivotColumn);
    }

    /** Solves the program. Gives false if it found no optimum within the iteration limit. */
    boolean optimise() {
        ensureCapacity();
        stepsLeft = 1_000 + 20 * (matrix.rows + matrix.columns);
        tableau.computeBasicValues();
        live.fill(tableau);
        while (dualSimplex()) {
            int before = stepsLeft;
            if (!primalSimplex(TOLERANCE + DUAL_ROUNDING * tableau.computeDuals())) {
                return false;
            }
            if (before == stepsLeft) {
                return true;
            }
        }
        return false;
    }

    private boolean dualSimplex() {
        markAllRows();

        for (int at = chooseLeavingRow(); at >= 0; at = chooseLeavingRow()) {

            int leaving = tableau.basic[at];
            boolean isAbove = tableau.value[leaving] > tableau.upper[leaving];
            double infeasibility = tableau.value[leaving] - (isAbove ? tableau.upper : tableau.lower)[leaving];
            computePivotRow(at);
            int entering = dualRatioTest(isAbove ? 1 : -1);

            if (--stepsLeft < 0
                    || (entering < 0 && Math.abs(infeasibility) > MOST_BOUND_SHIFT + ROUNDING * largestValue())) {
                return false;
            }
            if (entering < 0) {
                (isAbove ? tableau.upper : tableau.lower)[leaving] = tableau.value[leaving];
                clearPivotRow();
            } else {
                // A dual step of 0 could cycle, so a reduced cost that is 0 or has the wrong sign is perturbed.
                double least = TOLERANCE * (0.1 + 0.1 * random.nextDouble());
                tableau.reducedCost[entering] = tableau.direction[entering]
                        * Math.max(least, tableau.direction[entering] * tableau.reducedCost[entering]);
                computePivotColumn(entering);
                markPivotColumnRows();
                if (!pivot(entering, at, infeasibility / pivotColumn.values[at], isAbove)) {
                    return false;
                }
            }
        }
        return true;
    }

    private double largestValue() {
        return Arrays.stream(tableau.value).map(Math::abs).max().orElse(0) * matrix.rows;
    }

    private void markAllRows() {
        candidateCount = matrix.rows;
        for (int at = 0; at < matrix.rows; at++) {
            candidateRows[at] = at;
            isCandidate[at] = true;
        }
    }

    /** Makes a candidate of each row whose basic variable changes with the entering one. */
    private void markPivotColumnRows() {
        for (int index = 0; index < pivotColumn.count; index++) {
            if (!isCandidate[pivotColumn.places[index]]) {
                isCandidate[pivotColumn.places[index]] = true;
                candidateRows[candidateCount++] = pivotColumn.places[index];
            }
        }
    }

    /** Gives the row with the largest primal infeasibility, or -1 if all are feasible. */
    private int chooseLeavingRow() {
        int worst = -1;
        double most = 0;
        int kept = 0;
        for (int index = 0; index < candidateCount; index++) {
            int at = candidateRows[index];
            int variable = tableau.basic[at];
            double value = tableau.value[variable];
            double infeasibility =
                    value < tableau.lower[variable] ? tableau.lower[variable] - value : value - tableau.upper[variable];
            isCandidate[at] = infeasibility > TOLERANCE && infeasibility > ROUNDING * Math.abs(value);
            if (isCandidate[at]) {
                candidateRows[kept++] = at;
                if (infeasibility > most) {
                    most = infeasibility;
                    worst = at;
                }
            }
        }
        candidateCount = kept;
        return worst;
    }

    /**
     * Chooses the entering variable by Harris's two passes: among those whose ratio is nearly the least, it takes the
     * largest pivot. Gives -1 if there is none.
     */
    private int dualRatioTest(int sign) {
        double limit = Double.POSITIVE_INFINITY;
        int near = 0;
        for (int index = 0; index < rowCount; index++) {
            int variable = rowVariables[index];
            double direction = tableau.direction[variable];
            double rate = sign * direction * row[variable];
            double cost = direction * tableau.reducedCost[variable];
            // Few pass this test, so it is one branch that the processor can predict.
            if (Math.min(rate - PIVOT_TOLERANCE, limit * rate - cost) > 0) {
                limit = Math.min(limit, harrisRelaxed(cost) / rate);
                rowVariables[index] = rowVariables[near];
                rowVariables[near++] = variable;
            }
        }
        int best = -1;
        double largest = 0;
        for (int index = 0; index < near; index++) {
            int variable = rowVariables[index];
            double rate = Math.abs(row[variable]);
            if (rate > largest && tableau.direction[variable] * tableau.reducedCost[variable] <= limit * rate) {
                largest = rate;
                best = variable;
            }
        }
        return best;
    }

    /**
     * Relaxes the numerator of a ratio by the tolerance. The relative part keeps that from being lost in rounding when
     * the numerator is large.
     */
    private static double harrisRelaxed(double amount) {
        return Math.max(0, amount) * (1 + ROUNDING) + TOLERANCE / 2;
    }

    private boolean primalSimplex(double tolerance) {
        int degenerateSteps = 0;

        improvers.findAll(tolerance);
        for (int entering = improvers.best();
                entering >= 0;
                entering = degenerateSteps > MOST_DEGENERATE_STEPS ? improvers.any(random) : improvers.best()) {
            int direction = tableau.direction[entering];
            computePivotColumn(entering);

            int at = primalRatioTest(direction);
            double range = tableau.upper[entering] - tableau.lower[entering];
            double step = at < 0
                    ? range
                    : Math.min(range, Math.max(0, distanceToBound(at, direction)) / Math.abs(pivotColumn.values[at]));
            if (--stepsLeft < 0 || step == Double.POSITIVE_INFINITY) {
                return false;
            }
            degenerateSteps = step > TOLERANCE ? 0 : degenerateSteps + 1;
            if (step == range) {
                updateValues(entering, direction * step);
                tableau.setNonbasic(entering, direction > 0);
                pivotColumn.clear();
            } else {
                computePivotRow(at);
                int repriced = rowCount;
                int leaving = tableau.basic[at];
                if (!pivot(entering, at, direction * step, direction * pivotColumn.values[at] < 0)) {
                    return false;
                }
                improvers.consider(leaving);
                for (int index = 0; index < repriced; index++) {
                    improvers.consider(rowVariables[index]);
                }
            }
        }
        return true;
    }

    /**
     * Chooses the leaving row by Harris's two passes: among those whose ratio is nearly the least, it takes the largest
     * pivot. Gives -1 if no row limits the step.
     */
    private int primalRatioTest(int direction) {
        double limit = Double.POSITIVE_INFINITY;
        for (int index = 0; index < pivotColumn.count; index++) {
            double rate = Math.abs(pivotColumn.values[pivotColumn.places[index]]);
            double distanceToBound = harrisRelaxed(distanceToBound(pivotColumn.places[index], direction));
            limit = rate > PIVOT_TOLERANCE && distanceToBound < limit * rate ? distanceToBound / rate : limit;
        }
        int best = -1;
        double largest = PIVOT_TOLERANCE;
        for (int index = 0; index < pivotColumn.count && limit < Double.POSITIVE_INFINITY; index++) {
            double rate = Math.abs(pivotColumn.values[pivotColumn.places[index]]);
            if (rate > largest && distanceToBound(pivotColumn.places[index], direction) <= limit * rate) {
                largest = rate;
                best = pivotColumn.places[index];
            }
        }
        return best;
    }

    /**
     * Gives the distance from a row's basic variable to the bound that it approaches as the entering variable moves.
     */
    private double distanceToBound(int at, int direction) {
        int variable = tableau.basic[at];
        return direction * pivotColumn.values[at] > 0
                ? tableau.value[variable] - tableau.lower[variable]
                : tableau.upper[variable] - tableau.value[variable];
    }

    private void updateValues(int entering, double step) {
        tableau.value[entering] += step;
        for (int index = 0; index < pivotColumn.count; index++) {
            tableau.value[tableau.basic[pivotColumn.places[index]]] -=
                    step * pivotColumn.values[pivotColumn.places[index]];
        }
    }

    /**
     * Updates the values, the reduced costs and the basis. Gives false if the row and the column disagree on the pivot
     * element, which shows that the inverse has lost its accuracy.
     */
    private boolean pivot(int entering, int at, double step, boolean leavesAtUpper) {
        if (!(Math.abs(pivotColumn.values[at] - row[entering]) < 1e-4 * Math.abs(pivotColumn.values[at]))) {
            return false;
        }
        updateValues(entering, step);
        double shift = tableau.reducedCost[entering] / pivotColumn.values[at];
        for (int index = 0; index < rowCount; index++) {
            tableau.reducedCost[rowVariables[index]] -= shift * row[rowVariables[index]];
        }
        tableau.reducedCost[tableau.basic[at]] = -shift;
        clearPivotRow();
        tableau.changeBasis(entering, at, leavesAtUpper, pivotColumn);
        if (tableau.needsRefactorisation()) {
            Deadline.stopIfInterrupted();
            tableau.refactorise();
            tableau.computeBasicValues();
            markAllRows();
        }
        return true;
    }

    private void computePivotColumn(int variable) {
        inverse.ftran(matrix.rowsOf[variable], matrix.columnValues[variable], pivotColumn);
    }

    private void computePivotRow(int at) {
        inverse.btran(at, inverseRow);
        for (int index = 0; index < inverseRow.count; index++) {
            int other = inverseRow.places[index];
            rowCount = live.addRow(other, inverseRow.values[other], row, rowVariables, rowCount);
        }
        inverseRow.clear();
    }

    private void clearPivotRow() {
        for (int index = 0; index < rowCount; index++) {
            row[rowVariables[index]] = 0;
        }
        rowCount = 0;
    }
}

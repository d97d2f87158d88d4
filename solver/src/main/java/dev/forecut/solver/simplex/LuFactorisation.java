package dev.forecut.solver.simplex;

import java.util.Arrays;

/**
 * Factorises a basis into an eta file, and gives each of its columns a pivot row. A basis of flows is nearly
 * triangular, so column and row singletons are pivoted on first, in linear time. The small nucleus that remains is
 * eliminated with threshold pivoting, in time quadratic in its size.
 */
final class LuFactorisation {
    /** Stands for a place of the basis that is empty. */
    static final int NO_COLUMN = -1;

    private static final int[] NO_ROWS = {};
    private static final double PIVOT_TOLERANCE = 1e-10;

    /** A pivot is at least this share of the largest candidate in its column. */
    private static final double PIVOT_THRESHOLD = 0.1;

    private final Matrix matrix;
    private final int size;
    private final int[] basis;
    private final EtaFile inverse;

    /** The upper triangular factor. Its etas are applied last, and in reverse order. */
    private final EtaFile upper = new EtaFile();

    /** By row: its column, or -1. */
    private final int[] columnAt;

    /** The places in the basis that have an entry in each row. */
    private final int[] rowStart;

    private final int[] places;

    /** The nonzeros that remain in each row, and at each place in the basis. A place that has its pivot counts -1. */
    private final int[] rowCount;

    private final int[] placeCount;

    private LuFactorisation(Matrix matrix, int[] basis, EtaFile inverse) {
        this.matrix = matrix;
        this.basis = basis;
        this.inverse = inverse;
        size = matrix.rows;
        columnAt = new int[size];
        Arrays.fill(columnAt, -1);
        rowCount = new int[size];
        placeCount = new int[size];
        rowStart = new int[size + 1];
        for (int place = 0; place < size; place++) {
            placeCount[place] = basis[place] == NO_COLUMN ? -1 : rowsAt(place).length;
            for (int row : rowsAt(place)) {
                rowCount[row]++;
            }
        }
        for (int row = 0; row < size; row++) {
            rowStart[row + 1] = rowStart[row] + rowCount[row];
        }
        places = new int[rowStart[size]];
        int[] next = rowStart.clone();
        for (int place = 0; place < size; place++) {
            for (int row : rowsAt(place)) {
                places[next[row]++] = place;
            }
        }
    }

    private int[] rowsAt(int place) {
        return basis[place] == NO_COLUMN ? NO_ROWS : matrix.rowsOf[basis[place]];
    }

    /** Fills in the inverse, and gives the column of each row. Columns that depend on others are left out, and a row without one gets -1. */
    static int[] factorise(Matrix matrix, int[] basis, EtaFile inverse) {
        inverse.clear();
        LuFactorisation lu = new LuFactorisation(matrix, basis, inverse);
        lu.pivotColumnSingletons();
        lu.pivotRowSingletons();
        lu.factoriseNucleus();
        inverse.appendReversed(lu.upper);
        return lu.columnAt;
    }

    private void pivotColumnSingletons() {
        int[] queue = new int[size];
        int end = 0;
        for (int place = 0; place < size; place++) {
            if (placeCount[place] == 1) {
                queue[end++] = place;
            }
        }
        for (int next = 0; next < end; next++) {
            int place = queue[next];
            int row = -1;
            for (int each : matrix.rowsOf[basis[place]]) {
                row = columnAt[each] < 0 ? each : row;
            }
            if (row >= 0) {
                pivot(place, row, upper);
                for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
                    if (placeCount[places[entry]] > 0 && --placeCount[places[entry]] == 1) {
                        queue[end++] = places[entry];
                    }
                }
            }
        }
    }

    private void pivotRowSingletons() {
        int[] queue = new int[size];
        int end = 0;
        for (int row = 0; row < size; row++) {
            if (columnAt[row] < 0 && rowCount[row] == 1) {
                queue[end++] = row;
            }
        }
        for (int next = 0; next < end; next++) {
            int row = queue[next];
            int place = -1;
            for (int entry = rowStart[row]; entry < rowStart[row + 1]; entry++) {
                place = placeCount[places[entry]] >= 0 ? places[entry] : place;
            }
            if (place >= 0) {
                pivot(place, row, inverse);
                for (int other : matrix.rowsOf[basis[place]]) {
                    if (columnAt[other] < 0 && --rowCount[other] == 1) {
                        queue[end++] = other;
                    }
                }
            }
        }
    }

    private void pivot(int place, int row, EtaFile into) {
        int[] rows = matrix.rowsOf[basis[place]];
        double[] values = matrix.columnValues[basis[place]];
        double pivot = 0;
        for (int term = 0; term < rows.length; term++) {
            if (rows[term] == row) {
                pivot = values[term];
            } else {
                into.add(rows[term], values[term]);
            }
        }
        into.close(row, pivot);
        columnAt[row] = basis[place];
        placeCount[place] = -1;
    }

    /**
     * Eliminates the nucleus. It takes the shortest columns first, and pivots each on the row that has the fewest
     * entries left.
     */
    private void factoriseNucleus() {
        int[] open = new int[size];
        long[] order = new long[size];
        int count = 0;
        int left = 0;
        for (int index = 0; index < size; index++) {
            if (columnAt[index] < 0) {
                open[count++] = index;
            }
            if (placeCount[index] >= 0) {
                order[left++] = (long) placeCount[index] << Integer.SIZE | index;
            }
        }
        open = Arrays.copyOf(open, count);
        Arrays.sort(order, 0, left);
        int firstEta = inverse.count();
        double[] dense = new double[size];
        for (int next = 0; next < left; next++) {
            int column = basis[(int) order[next]];
            matrix.addTo(dense, column, 1);
            inverse.ftran(dense, firstEta);
            int row = pivotRow(dense, open);
            double pivot = row < 0 ? 0 : dense[row];
            for (int other : open) {
                moveToFactor(dense, other, row, pivot);
            }
            for (int other : matrix.rowsOf[column]) {
                moveToFactor(dense, other, row, pivot);
                rowCount[other]--;
            }
            if (row >= 0) {
                inverse.close(row, 1);
                upper.close(row, pivot);
                columnAt[row] = column;
            }
        }
    }

    /** Moves an entry to the lower factor, or to the upper one if its row has a pivot. */
    private void moveToFactor(double[] dense, int row, int pivotRow, double pivot) {
        if (dense[row] != 0) {
            if (pivotRow >= 0 && row != pivotRow && Math.abs(dense[row]) > EtaFile.ZERO) {
                (columnAt[row] < 0 ? inverse : upper).add(row, columnAt[row] < 0 ? dense[row] / pivot : dense[row]);
            }
            dense[row] = 0;
        }
    }

    private int pivotRow(double[] dense, int[] open) {
        double largest = 0;
        for (int row : open) {
            if (dense[row] != 0 && columnAt[row] < 0) {
                largest = Math.max(largest, Math.abs(dense[row]));
            }
        }
        double least = Math.max(PIVOT_TOLERANCE, PIVOT_THRESHOLD * largest);
        int best = -1;
        for (int row : open) {
            if (Math.abs(dense[row]) >= least && columnAt[row] < 0 && (best < 0 || rowCount[row] < rowCount[best])) {
                best = row;
            }
        }
        return best;
    }
}

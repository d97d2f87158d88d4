package dev.forecut.solver.simplex;

import java.util.Arrays;

/**
 * Applies an {@link EtaFile} to a vector with few nonzeros, as Hall and McKinnon (2005) propose for bases that are nearly networks. It visits only
 * the etas that those nonzeros reach, in their usual order, so its results are exactly those of the dense transformations.
 */
final class HypersparseSolver {
    private static final int END = -1;

    private final EtaFile file;

    /** The file's factorisation that the lists are of, and how many of its etas they hold. */
    private int version = -1;

    private int listed;

    /** By row, the last eta that pivots on it; and by eta, the one before that does. */
    private int[] lastPivot = {};

    private int[] earlierPivot = {};

    /** By row, its last entry in any eta; and by entry, the one before in that row, and its eta. */
    private int[] lastEntry = {};

    private int[] earlierEntry = {};
    private int[] etaOf = {};

    /** A bit for each eta that is still to be applied. */
    private long[] due = {};

    HypersparseSolver(EtaFile file) {
        this.file = file;
    }

    /** Multiplies a column of the matrix by the inverse, into a vector that is zero. */
    void ftran(int[] rows, double[] entries, SparseVector result) {
        catchUp(result.values.length);
        double[] column = result.values;
        for (int term = 0; term < rows.length; term++) {
            column[rows[term]] += entries[term];
            result.touch(rows[term]);
            markPivotsAfter(rows[term], END);
        }
        int[] row = file.row;
        double[] value = file.value;
        for (int word = 0; word * Long.SIZE < listed; word++) {
            while (due[word] != 0) {
                int eta = word * Long.SIZE + Long.numberOfTrailingZeros(due[word]);
                due[word] &= due[word] - 1;
                int at = file.pivotRow[eta];
                double amount = Math.abs(column[at]) < EtaFile.ZERO ? 0 : column[at] * file.pivotInverse[eta];
                column[at] = amount;
                for (int entry = file.start[eta], end = amount == 0 ? 0 : file.start[eta + 1]; entry < end; entry++) {
                    column[row[entry]] -= value[entry] * amount;
                    if (result.touch(row[entry])) {
                        markPivotsAfter(row[entry], eta);
                    }
                }
            }
        }
        result.list();
    }

    private void markPivotsAfter(int row, int after) {
        for (int eta = lastPivot[row]; eta > after; eta = earlierPivot[eta]) {
            due[eta >>> 6] |= 1L << eta;
        }
    }

    /** Gives one row of the inverse, in a vector that is zero. */
    void btran(int unitRow, SparseVector result) {
        catchUp(result.values.length);
        double[] vector = result.values;
        vector[unitRow] = 1;
        result.touch(unitRow);
        markUsersBefore(unitRow, listed);
        int[] row = file.row;
        double[] value = file.value;
        for (int word = listed >>> 6; word >= 0; word--) {
            while (due[word] != 0) {
                int eta = word * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(due[word]);
                due[word] &= ~(1L << eta);
                int at = file.pivotRow[eta];
                double sum = vector[at];
                for (int entry = file.start[eta + 1] - 1, first = file.start[eta]; entry >= first; entry--) {
                    sum -= value[entry] * vector[row[entry]];
                }
                vector[at] = sum * file.pivotInverse[eta];
                if (sum != 0 && result.touch(at)) {
                    markUsersBefore(at, eta);
                }
            }
        }
        result.list();
    }

    private void markUsersBefore(int row, int before) {
        for (int eta = lastPivot[row]; eta != END; eta = earlierPivot[eta]) {
            due[eta >>> 6] |= eta < before ? 1L << eta : 0;
        }
        for (int entry = lastEntry[row]; entry != END; entry = earlierEntry[entry]) {
            int eta = etaOf[entry];
            due[eta >>> 6] |= eta < before ? 1L << eta : 0;
        }
    }

    /** Adds the file's new etas to the lists, or begins them again after a refactorisation. */
    private void catchUp(int rows) {
        if (version != file.version || lastPivot.length < rows) {
            version = file.version;
            listed = 0;
            lastPivot = lastPivot.length < rows ? new int[rows] : lastPivot;
            lastEntry = lastEntry.length < rows ? new int[rows] : lastEntry;
            Arrays.fill(lastPivot, END);
            Arrays.fill(lastEntry, END);
        }
        if (earlierPivot.length < file.pivotRow.length) {
            earlierPivot = Arrays.copyOf(earlierPivot, file.pivotRow.length);
            due = new long[earlierPivot.length / Long.SIZE + 1];
        }
        if (etaOf.length < file.row.length) {
            etaOf = Arrays.copyOf(etaOf, file.row.length);
            earlierEntry = Arrays.copyOf(earlierEntry, etaOf.length);
        }
        for (; listed < file.count(); listed++) {
            earlierPivot[listed] = lastPivot[file.pivotRow[listed]];
            lastPivot[file.pivotRow[listed]] = listed;
            for (int entry = file.start[listed]; entry < file.start[listed + 1]; entry++) {
                etaOf[entry] = listed;
                earlierEntry[entry] = lastEntry[file.row[entry]];
                lastEntry[file.row[entry]] = entry;
            }
        }
    }
}

package dev.forecut.solver.simplex;

import java.util.Arrays;

/** The inverse of a basis, as a product of matrices that each differ from the identity in one column. Applying it is linear in their entries. */
final class EtaFile {
    /** The drop tolerance: an entry smaller than this is treated as 0. */
    static final double ZERO = 1e-13;

    private int count;
    int[] pivotRow = new int[64];
    double[] pivotInverse = new double[64];
    int[] start = new int[65];
    private int entries;
    int[] row = new int[256];
    double[] value = new double[256];

    /** Counts how often it has been cleared. */
    int version;

    EtaFile copy() {
        EtaFile copy = new EtaFile();
        copy.count = count;
        copy.pivotRow = pivotRow.clone();
        copy.pivotInverse = pivotInverse.clone();
        copy.start = start.clone();
        copy.entries = entries;
        copy.row = row.clone();
        copy.value = value.clone();
        return copy;
    }

    void clear() {
        version++;
        count = 0;
        entries = 0;
    }

    int count() {
        return count;
    }

    int entries() {
        return entries;
    }

    /** Adds an entry to the column that {@link #close} will end. */
    void add(int at, double entry) {
        if (entries == row.length) {
            row = Arrays.copyOf(row, 2 * entries);
            value = Arrays.copyOf(value, 2 * entries);
        }
        row[entries] = at;
        value[entries++] = entry;
    }

    void close(int at, double pivot) {
        if (pivot == 1 && entries == start[count]) {
            return;
        }
        if (count == pivotRow.length) {
            pivotRow = Arrays.copyOf(pivotRow, 2 * count);
            pivotInverse = Arrays.copyOf(pivotInverse, 2 * count);
            start = Arrays.copyOf(start, 2 * count + 1);
        }
        pivotRow[count] = at;
        pivotInverse[count++] = 1 / pivot;
        start[count] = entries;
    }

    /** Appends another product's columns, the last first. */
    void appendReversed(EtaFile other) {
        for (int eta = other.count - 1; eta >= 0; eta--) {
            for (int entry = other.start[eta]; entry < other.start[eta + 1]; entry++) {
                add(other.row[entry], other.value[entry]);
            }
            close(other.pivotRow[eta], 1 / other.pivotInverse[eta]);
        }
    }

    /** The forward transformation (FTRAN) multiplies a column by the etas from {@code first} on, in place. */
    void ftran(double[] column, int first) {
        for (int eta = first; eta < count; eta++) {
            int at = pivotRow[eta];
            double amount = column[at];
            if (amount != 0) {
                amount = Math.abs(amount) < ZERO ? 0 : amount * pivotInverse[eta];
                column[at] = amount;
                int end = start[eta + 1];
                for (int entry = start[eta]; entry < end; entry++) {
                    column[row[entry]] -= value[entry] * amount;
                }
            }
        }
    }

    /** The backward transformation (BTRAN) multiplies a row by the inverse, in place. */
    void btran(double[] vector) {
        int entry = entries;
        for (int eta = count - 1; eta >= 0; eta--) {
            int at = pivotRow[eta];
            double sum = vector[at];
            for (int first = start[eta]; entry > first; ) {
                entry--;
                sum -= value[entry] * vector[row[entry]];
            }
            vector[at] = sum * pivotInverse[eta];
        }
    }
}

package dev.forecut.solver.simplex;

import dev.forecut.solver.Sum;
import java.util.Arrays;

/** A sparse matrix by columns, which can grow. A column is never changed, so copies share theirs. */
final class Matrix {
    int columns;
    int rows;
    int[][] rowsOf = new int[16][];
    double[][] columnValues = new double[16][];
    int[] rowLength = new int[16];

    Matrix copy() {
        Matrix copy = new Matrix();
        copy.columns = columns;
        copy.rows = rows;
        copy.rowsOf = rowsOf.clone();
        copy.columnValues = columnValues.clone();
        copy.rowLength = rowLength.clone();
        return copy;
    }

    int addRow() {
        if (rows == rowLength.length) {
            rowLength = Arrays.copyOf(rowLength, 2 * rows);
        }
        return rows++;
    }

    /** The column's terms name rows, each once. */
    int addColumn(Sum column) {
        if (columns == rowsOf.length) {
            rowsOf = Arrays.copyOf(rowsOf, 2 * columns);
            columnValues = Arrays.copyOf(columnValues, 2 * columns);
        }
        rowsOf[columns] = new int[column.size()];
        columnValues[columns] = new double[column.size()];
        for (int term = 0; term < column.size(); term++) {
            int row = column.variable(term);
            rowsOf[columns][term] = row;
            columnValues[columns][term] = column.coefficient(term);
            rowLength[row]++;
        }
        return columns++;
    }

    /** Adds a multiple of a column to a dense one. */
    void addTo(double[] dense, int column, double times) {
        int[] at = rowsOf[column];
        double[] values = columnValues[column];
        for (int term = 0; term < at.length; term++) {
            dense[at[term]] += times * values[term];
        }
    }

    double dot(double[] dense, int column) {
        int[] at = rowsOf[column];
        double[] values = columnValues[column];
        double sum = 0;
        for (int term = 0; term < at.length; term++) {
            sum += dense[at[term]] * values[term];
        }
        return sum;
    }
}

package dev.forecut.solver.simplex;

/** A row-wise copy of the matrix without the fixed variables, which are the majority once half a year is past. */
final class LiveRows {
    private int[] start = {};
    private int[] end = {};
    private int[] variables = {};
    private double[] values = {};

    void fill(Tableau tableau) {
        Matrix matrix = tableau.matrix;
        if (start.length < matrix.rows) {
            start = new int[tableau.basic.length];
            end = new int[start.length];
        }
        int entries = 0;
        for (int row = 0; row < matrix.rows; row++) {
            start[row] = entries;
            end[row] = entries;
            entries += matrix.rowLength[row];
        }
        if (variables.length < entries) {
            variables = new int[entries + entries / 4];
            values = new double[variables.length];
        }
        for (int variable = 0; variable < matrix.columns; variable++) {
            if (tableau.lower[variable] < tableau.upper[variable]) {
                int[] rows = matrix.rowsOf[variable];
                for (int term = 0; term < rows.length; term++) {
                    variables[end[rows[term]]] = variable;
                    values[end[rows[term]]++] = matrix.columnValues[variable][term];
                }
            }
        }
    }

    /** Adds a multiple of a row to a dense one. Lists each variable that it meets first, and gives the list's new length. */
    int addRow(int row, double times, double[] dense, int[] listed, int length) {
        int count = length;
        for (int entry = start[row]; entry < end[row]; entry++) {
            int variable = variables[entry];
            double before = dense[variable];
            double sum = before + times * values[entry];
            listed[count] = variable;
            count += before == 0 ? 1 : 0;
            // A sum that cancels is kept just off 0, so that its variable is not listed twice.
            dense[variable] = sum == 0 ? 1e-100 : sum;
        }
        return count;
    }
}

package dev.forecut.solver;

import java.util.Arrays;

/** A weighted sum of variables. */
public final class Sum {
    private int[] variables = new int[4];
    private double[] coefficients = new double[4];
    private int size;

    public static Sum of(int variable) {
        return new Sum().plus(variable);
    }

    public Sum plus(int variable) {
        return plus(1, variable);
    }

    public Sum minus(int variable) {
        return plus(-1, variable);
    }

    public Sum plus(double coefficient, int variable) {
        if (coefficient == 0) {
            return this;
        }
        if (size == variables.length) {
            variables = Arrays.copyOf(variables, 2 * size);
            coefficients = Arrays.copyOf(coefficients, 2 * size);
        }
        variables[size] = variable;
        coefficients[size++] = coefficient;
        return this;
    }

    public Sum plus(double factor, Sum other) {
        for (int term = 0; term < other.size; term++) {
            plus(factor * other.coefficients[term], other.variables[term]);
        }
        return this;
    }

    /** A copy for variables that are numbered on from {@code first}. */
    public Sum shifted(int first) {
        Sum shifted = new Sum();
        for (int term = 0; term < size; term++) {
            shifted.plus(coefficients[term], first + variables[term]);
        }
        return shifted;
    }

    public int size() {
        return size;
    }

    public int variable(int term) {
        return variables[term];
    }

    public double coefficient(int term) {
        return coefficients[term];
    }

    /** A copy with one term for each variable, as solvers require. */
    public Sum merged() {
        long[] order = new long[size];
        Arrays.setAll(order, term -> (long) variables[term] << Integer.SIZE | term);
        Arrays.sort(order);
        Sum merged = new Sum();
        int next = 0;
        while (next < size) {
            int variable = variables[(int) order[next]];
            double coefficient = 0;
            while (next < size && variables[(int) order[next]] == variable) {
                coefficient += coefficients[(int) order[next++]];
            }
            merged.plus(coefficient, variable);
        }
        return merged;
    }
}

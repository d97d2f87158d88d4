package dev.forecut.solver.simplex;

import java.util.SplittableRandom;

/** The variables whose reduced costs say that they should enter the basis. A pivot changes few reduced costs, so no step of the primal simplex scans them all. */
final class Improvers {
    private final Tableau tableau;
    private double tolerance;

    /** Those that may improve. Any that no longer does is dropped when one is chosen. */
    private int[] variables = {};

    private boolean[] isListed = {};
    private int count;

    Improvers(Tableau tableau) {
        this.tableau = tableau;
    }

    /** Lists all that gain more than a tolerance for each unit. */
    void findAll(double leastGain) {
        tolerance = leastGain;
        if (variables.length < tableau.cost.length) {
            variables = new int[tableau.cost.length];
            isListed = new boolean[variables.length];
        }
        while (count > 0) {
            isListed[variables[--count]] = false;
        }
        for (int variable = 0; variable < tableau.matrix.columns; variable++) {
            consider(variable);
        }
    }

    /** For a variable whose reduced cost or direction has changed. */
    void consider(int variable) {
        if (gain(variable) > tolerance && !isListed[variable]) {
            isListed[variable] = true;
            variables[count++] = variable;
        }
    }

    private double gain(int variable) {
        return -tableau.direction[variable] * tableau.reducedCost[variable];
    }

    /** By Dantzig's rule, the first of those that gain most. Gives -1 if none improves. */
    int best() {
        int best = -1;
        double most = tolerance;
        int kept = 0;
        for (int index = 0; index < count; index++) {
            int variable = variables[index];
            double gain = gain(variable);
            isListed[variable] = gain > tolerance;
            if (gain > tolerance) {
                variables[kept++] = variable;
                best = gain > most || (gain == most && variable < best) ? variable : best;
                most = Math.max(most, gain);
            }
        }
        count = kept;
        return best;
    }

    /** Gives -1 if none improves. */
    int any(SplittableRandom random) {
        return best() < 0 ? -1 : variables[random.nextInt(count)];
    }
}

package dev.forecut.solver;

import java.util.BitSet;
import java.util.List;

/**
 * A model inside a back end, to be changed and solved again from where the last solve ended. It holds native memory until it
 * is closed, and belongs to the thread that loaded it.
 */
public interface LoadedModel extends AutoCloseable {
    /** How a model without integers is solved. */
    enum Algorithm {
        /** Best after bounds have changed. */
        DUAL_SIMPLEX,
        /** Best after variables were added. */
        PRIMAL_SIMPLEX,
        /** Best for the first solve of a large model. It ends on a basis too. */
        INTERIOR_POINT;

        private static final int MOST_VARIABLES_FOR_SIMPLEX = 4_000;

        public static Algorithm forFirstSolveOf(LinearModel model) {
            return model.variables().size() > MOST_VARIABLES_FOR_SIMPLEX ? INTERIOR_POINT : DUAL_SIMPLEX;
        }
    }

    Solution solve(Limits limits, Algorithm algorithm);

    /** Gives the next solve of a model with integers a start, with a value for every variable. */
    void startFrom(double[] values);

    /** Adds continuous variables, numbered on from the last. The terms of each column name constraints. */
    void addVariables(List<LinearModel.Variable> variables, List<Sum> columns);

    /** Adds a constraint, numbered on from the last. */
    void addConstraint(LinearModel.Constraint constraint);

    /** Removes variables. Those that remain are numbered again, in the same order. */
    void removeVariables(BitSet variables);

    void setBounds(int variable, double lower, double upper);

    @Override
    void close();
}

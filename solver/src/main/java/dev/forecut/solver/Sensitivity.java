package dev.forecut.solver;

import java.util.List;
import java.util.Set;

/**
 * Solves a linear program again with one of its named limits changed. A dual gives that result only where the optimum is not degenerate,
 * and only for a small enough change. Each solve goes on from the last basis, so it takes a few steps. It belongs to one thread.
 */
public final class Sensitivity implements AutoCloseable {
    private final LinearModel model;
    private final LoadedModel loaded;
    private final Solution optimum;
    private int variables;

    /** The model has no integers. */
    public Sensitivity(Solver solver, LinearModel model) {
        this.model = model;
        variables = model.variables().size();
        loaded = solver.load(model);
        try {
            optimum = loaded.solve(Limits.NONE, LoadedModel.Algorithm.forFirstSolveOf(model));
        } catch (RuntimeException failure) {
            loaded.close();
            throw failure;
        }
    }

    /** Of the model as it is. */
    public Solution optimum() {
        return optimum;
    }

    /** The optimum with some limits each raised by an amount, which may be negative. */
    public Solution withMore(Set<? extends LimitKeys.Key> keys, double amount) {
        Sum column = new Sum().plus(-1, model.keys().inRows(keys, optimum));
        double inConstant = model.keys().inConstant(keys);
        List<Integer> bounded = model.keys().boundBy(keys);
        loaded.addVariables(
                List.of(new LinearModel.Variable("more", amount, amount, inConstant, false)), List.of(column));
        int more = variables++;
        raiseBounds(bounded, amount);
        Solution changed = loaded.solve(Limits.NONE, LoadedModel.Algorithm.DUAL_SIMPLEX);
        loaded.setBounds(more, 0, 0);
        raiseBounds(bounded, 0);
        return changed;
    }

    private void raiseBounds(List<Integer> bounded, double amount) {
        for (int index : bounded) {
            LinearModel.Variable variable = model.variables().get(index);
            loaded.setBounds(index, variable.lower(), variable.upper() + amount);
        }
    }

    @Override
    public void close() {
        loaded.close();
    }
}

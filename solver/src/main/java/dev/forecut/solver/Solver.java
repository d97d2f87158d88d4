package dev.forecut.solver;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** A back end. It may be used by several threads at once. */
public interface Solver extends Serializable {
    /** As in {@code --solver}. */
    String name();

    String version();

    LoadedModel load(LinearModel model);

    /** Solves the model once, from a start that has a value for every variable if one is given. */
    default Solution solve(LinearModel model, Limits limits, double @Nullable [] start) {
        try (LoadedModel loaded = load(model)) {
            if (start != null) {
                loaded.startFrom(start);
            }
            return loaded.solve(limits, LoadedModel.Algorithm.forFirstSolveOf(model));
        }
    }

    default Solution solve(LinearModel model, Limits limits) {
        return solve(model, limits, null);
    }
}

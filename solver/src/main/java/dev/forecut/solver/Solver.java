package dev.forecut.solver;

import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A back end. It may be used by several threads at once, and holds no native memory between calls. */
public interface Solver extends Serializable {
    /** As in {@code --solver}. */
    String name();

    String version();

    /** Solves the model, from a start that has a value for every variable if one is given. */
    Solution solve(LinearModel model, Limits limits, double @Nullable [] start);

    default Solution solve(LinearModel model, Limits limits) {
        return solve(model, limits, null);
    }

    /** Writes the model to a file whose name ends in {@code .mps}. */
    void writeMps(LinearModel model, Path file);
}

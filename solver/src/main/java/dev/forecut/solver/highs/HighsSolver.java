package dev.forecut.solver.highs;

import dev.forecut.solver.Limits;
import dev.forecut.solver.LinearModel;
import dev.forecut.solver.Solution;
import dev.forecut.solver.Solver;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** HiGHS, which needs no installation or licence. */
public final class HighsSolver implements Solver {
    @Override
    public String name() {
        return "highs";
    }

    @Override
    public String version() {
        HighsLibrary.load();
        return HighsLibrary.version();
    }

    @Override
    public Solution solve(LinearModel model, Limits limits, double @Nullable [] start) {
        if (model.variables().isEmpty()) {
            // HiGHS calls such a model empty, whatever its constraints say.
            LinearModel padded = model.copy();
            padded.continuous("padding", 0, 0);
            return solve(padded, limits, null);
        }
        try (HighsInstance highs = new HighsInstance(model)) {
            highs.passModel();
            return highs.solve(limits, start);
        }
    }

    @Override
    public void writeMps(LinearModel model, Path file) {
        try (HighsInstance highs = new HighsInstance(model)) {
            highs.passModel();
            highs.writeMps(file);
        }
    }
}

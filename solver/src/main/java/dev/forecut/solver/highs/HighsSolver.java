package dev.forecut.solver.highs;

import dev.forecut.solver.LinearModel;
import dev.forecut.solver.LoadedModel;
import dev.forecut.solver.Solver;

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
    public LoadedModel load(LinearModel model) {
        return HighsModel.load(model);
    }
}

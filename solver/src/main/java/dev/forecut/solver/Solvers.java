package dev.forecut.solver;

import dev.forecut.solver.gurobi.GurobiSolver;
import dev.forecut.solver.highs.HighsSolver;
import java.util.function.Consumer;

/** Chooses the back end. */
public final class Solvers {
    /** The system property that lets a back end mute C's standard output for the whole process. A host program's is left alone. */
    public static final String MUTE_NATIVE_OUTPUT = "forecut.muteNativeOutput";

    /** As in {@code --solver}. */
    public enum Choice {
        AUTO,
        GUROBI,
        HIGHS
    }

    private Solvers() {}

    /**
     * Opens a back end. {@code AUTO} prefers Gurobi, and otherwise gives {@code onFallback} one line that says why not.
     *
     * @throws SolverException if the back end that was asked for is not available
     */
    public static Solver open(Choice choice, Consumer<String> onFallback) {
        if (choice == Choice.HIGHS) {
            return new HighsSolver();
        }
        try {
            return gurobi();
        } catch (SolverException unavailable) {
            if (choice == Choice.GUROBI) {
                throw new SolverException(
                        "Gurobi cannot be used: " + unavailable.getMessage()
                                + ". Install Gurobi with a licence and set GUROBI_HOME, or use --solver highs.",
                        unavailable);
            }
            onFallback.accept("Using HiGHS, because " + unavailable.getMessage() + ".");
            return new HighsSolver();
        }
    }

    private static Solver gurobi() {
        try {
            Class.forName("com.gurobi.gurobi.GRBEnv", false, Solvers.class.getClassLoader());
            return GurobiSolver.licensed();
        } catch (ClassNotFoundException absent) {
            throw new SolverException("Gurobi's gurobi.jar was not found", absent);
        } catch (LinkageError broken) {
            throw new SolverException("Gurobi's native library did not load (" + broken.getMessage() + ")", broken);
        }
    }
}

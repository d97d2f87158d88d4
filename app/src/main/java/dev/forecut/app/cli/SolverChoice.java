package dev.forecut.app.cli;

import dev.forecut.solver.Solver;
import dev.forecut.solver.SolverException;
import dev.forecut.solver.Solvers;
import picocli.CommandLine.Option;

/** The flag that chooses the back end. */
final class SolverChoice {
    @Option(
            names = "--solver",
            paramLabel = "auto|gurobi|highs",
            order = 60,
            description = "Default: auto, which takes Gurobi if it is there and licensed.")
    private Solvers.Choice choice = Solvers.Choice.AUTO;

    Solver open(Terminal terminal) {
        try {
            return Solvers.open(choice, terminal::note);
        } catch (SolverException unavailable) {
            throw terminal.misuse(String.valueOf(unavailable.getMessage()));
        }
    }
}

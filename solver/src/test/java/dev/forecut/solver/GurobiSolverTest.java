package dev.forecut.solver;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;

class GurobiSolverTest extends SolverContract {
    private Solver solver;

    @BeforeEach
    void needsALicence() {
        List<String> reasons = new ArrayList<>();
        solver = Solvers.open(Solvers.Choice.AUTO, reasons::add);
        assumeTrue(reasons.isEmpty(), () -> "Gurobi's contract tests are skipped. " + reasons.get(0));
    }

    @Override
    Solver solver() {
        return solver;
    }
}

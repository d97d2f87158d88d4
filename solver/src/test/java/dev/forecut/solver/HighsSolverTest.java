package dev.forecut.solver;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class HighsSolverTest extends SolverContract {
    @Override
    Solver solver() {
        return Solvers.open(Solvers.Choice.HIGHS, line -> {});
    }

    @Test
    void isTheBundledVersion() {
        assertThat(solver().version()).isEqualTo("1.12.0");
    }
}

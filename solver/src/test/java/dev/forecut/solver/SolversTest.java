package dev.forecut.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Gurobi's real jar is on this module's test class path, so these meet its real licence check. */
class SolversTest {
    private final List<String> lines = new ArrayList<>();
    private Solver automatic;

    @BeforeEach
    void needsAMachineWithoutALicence() {
        automatic = Solvers.open(Solvers.Choice.AUTO, lines::add);
        assumeTrue(!automatic.name().equals("gurobi"), "This machine has a Gurobi licence.");
    }

    @Test
    void fallsBackToHighsWithOneLine() {
        assertThat(automatic.name()).isEqualTo("highs");
        assertThat(lines)
                .singleElement()
                .asString()
                .contains("Using HiGHS", "no valid licence", "10009")
                .doesNotContain("\n");
        System.out.println("Gurobi's contract tests are skipped. " + lines.get(0));
    }

    @Test
    void refusesGurobiByName() {
        assertThatThrownBy(() -> Solvers.open(Solvers.Choice.GUROBI, lines::add))
                .isInstanceOf(SolverException.class)
                .hasMessageContainingAll("no valid licence", "--solver highs");
    }
}

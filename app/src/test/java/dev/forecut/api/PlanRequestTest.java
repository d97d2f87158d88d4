package dev.forecut.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import dev.forecut.io.CaseText;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** M1 begins on A. A and B lie 40 km apart, and each has 300 m³ that earn 50. A move between them costs 450. */
class PlanRequestTest {
    @TempDir
    private Path folder;

    private ProcurementCase woods;

    @BeforeEach
    void readCase() {
        woods = Forecut.readCase(CaseText.company()
                .table("volumes", "block,product,volume_m3|A,logs,300|B,logs,300")
                .writeTo(folder.resolve("case")));
    }

    private Path sequence(String rows) {
        return new CaseText()
                .table("mine", "machine,block,volume_m3,locked|" + rows)
                .writeTo(folder)
                .resolve("mine.csv");
    }

    @Test
    void aSequenceGivesItsStaysItsFindingsAndItsMoves() {
        HarvestPlan plan = Forecut.workablePlan(woods)
                .sequence(sequence("M1,B,,yes|M1,A,350,"))
                .run();

        assertThat(plan.netProfit()).isCloseTo(600 * 50 - 900, within(0.01));
        assertThat(plan.netProfitChange()).isEmpty();
        assertThat(plan.sequence())
                .containsExactly(
                        new CrewStay("M1", "B", 300, "P1", "P1", true),
                        new CrewStay("M1", "A", 350, "P1", "P1", false));
        assertThat(plan.findings())
                .extracting(PlanFinding::rule, PlanFinding::block, PlanFinding::amount, PlanFinding::unit)
                .containsExactly(tuple("not_done", "A", 50.0, "m3"));
        assertThat(Forecut.anticipate(plan).moveKm()).isEqualTo(80);
    }

    @Test
    void anEditIsPricedAgainstAFolderThatTheApiWrote() {
        Path earlier = folder.resolve("earlier");
        Forecut.workablePlan(woods).run(earlier);
        assertThat(earlier.resolve("report.html")).exists();

        assertThat(Forecut.workablePlan(woods.near(earlier, 0))
                        .sequence(sequence("M1,B,,|M1,A,,"))
                        .run()
                        .netProfitChange())
                .hasValueCloseTo(-450.0, within(0.01));
    }

    @Test
    void improvingKeepsALockedRow() {
        HarvestPlan plan = Forecut.workablePlan(woods)
                .sequence(sequence("M1,B,,yes"))
                .improve("M1")
                .run();
        assertThat(plan.sequence())
                .extracting(CrewStay::block, CrewStay::locked)
                .containsExactly(tuple("A", false), tuple("B", true));
    }

    @Test
    void mistakesAreRefused() {
        PlanRequest request = Forecut.workablePlan(woods);
        assertThatThrownBy(() -> request.sequence(sequence("M1,Z,,")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("row 2, column block");
        assertThatThrownBy(() -> request.improve("M9")).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> request.improve().run()).isInstanceOf(IllegalStateException.class);
    }
}

package dev.forecut.tactical.dive;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forecut.core.scenario.Conditions;
import dev.forecut.io.CaseText;
import dev.forecut.solver.Deadline;
import dev.forecut.solver.Limits;
import dev.forecut.solver.highs.HighsSolver;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecisionsTest {
    /** The one block can be visited in each of two periods, and a visit cuts at least 400 m³. */
    @ParameterizedTest
    @CsvSource({"799, false", "800, true"})
    void aSecondVisitStaysFreeOnlyIfTheBlockHasWoodForBoth(int standingM3, boolean staysFree) {
        Conditions conditions = CaseText.company()
                .yaml("rules: {min_visit_m3: 400}")
                .table("periods", "period,days|P1,10|P2,10")
                .table("volumes", "block,product,volume_m3|A,logs," + standingM3)
                .asStated();
        try (Relaxation relaxation = new Relaxation(
                conditions,
                0,
                new HighsSolver(),
                Limits.NONE,
                new Deadline(Double.POSITIVE_INFINITY),
                DiveTuning.DEFAULT.columns())) {
            assertThat(relaxation.openings).hasSize(2);
            Decisions decisions = new Decisions(relaxation, conditions);

            decisions.choose(0, Decision.MADE);
            assertThat(decisions.isFree(1)).isEqualTo(staysFree);

            decisions.choose(0, Decision.FREE);
            assertThat(decisions.isFree(1)).isTrue();
        }
    }
}
